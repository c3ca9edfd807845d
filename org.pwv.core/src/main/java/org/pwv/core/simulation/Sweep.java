package org.pwv.core.simulation;

/** Which columns of the whole strip each frame shows, and where. */
final class Sweep {
  private static final int ERASE_BAR_COLUMNS = 8;

  final int frameCount;
  final double secondsPerColumn;
  final double frameRateHz;
  final int visibleColumns;
  private final int width;
  private final boolean scrolling;
  private final int startX;

  Sweep(Scanner scanner, double secondsPerColumn, long seed) {
    this.secondsPerColumn = secondsPerColumn;
    frameRateHz = scanner.frameRateHz;
    frameCount = (int) Math.max(1, Math.round(scanner.durationS * frameRateHz));
    scrolling = scanner.scrolling;
    width = scanner.layout.strip().width();
    visibleColumns = scrolling ? width : width - ERASE_BAR_COLUMNS;
    startX = Seeds.random(seed, "sweep").nextInt(width);
  }

  int oldestColumn(int frame) {
    return (int) Math.round(frame / frameRateHz / secondsPerColumn);
  }

  /** Where in the strip's box the oldest column stands. Later ones follow, and wrap around. */
  int oldestX(int frame) {
    return scrolling ? 0 : (startX + oldestColumn(frame)) % width;
  }

  int columns() {
    return oldestColumn(frameCount - 1) + visibleColumns;
  }

  double durationS() {
    return columns() * secondsPerColumn;
  }
}
