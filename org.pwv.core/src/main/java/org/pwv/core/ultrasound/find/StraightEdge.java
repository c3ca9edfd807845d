package org.pwv.core.ultrasound.find;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Runs;

/**
 * Finds the row at which a spectrum stops as if cut with a knife. It bounds the strip even where a
 * sector or a panel touches it, and so leaves no empty row between them.
 */
record StraightEdge(DrawnMarks ink, RowProfiles rows, Stretch columns) {
  /** In grey levels of a segment's mean: the faintest noise floor that outlasts printing. */
  private static final double FAINTEST_INK = 4;

  /** Beyond the edge, compression leaves under this share of the light inside it. */
  private static final double BRIGHTEST_BEYOND = 0.3;

  /** Up to the edge the light keeps this share, whereas flow fades toward its own. */
  private static final double UNFADED = 0.6;

  /** Panels and a sector hide the rest. The tips of pulses end together in fewer segments. */
  private static final double LEAST_SHARE_OF_WIDTH = 0.4;

  /** Flow goes on beyond the wall filter's gap, which is narrower than this part of a screen. */
  private static final int WIDEST_GAPS_A_SCREEN = 11;

  /** The strip's last row, going from its baseline up (-1) or down (1) as far as another row. */
  OptionalInt between(int baseline, int farthest, int step) {
    int reach = ink.solidReach();
    for (int y = baseline + 3 * reach * step; (farthest - y) * step > 3 * reach; y += step) {
      if (endsAt(y, step) && !isCrossed(y, step) && !resumes(y, step)) {
        return OptionalInt.of(y + step);
      }
    }
    return OptionalInt.empty();
  }

  private boolean endsAt(int y, int step) {
    int blur = ink.stroke() + 1;
    int reach = ink.solidReach();
    int ending = 0;
    for (int segment = 0; segment < RowProfiles.SEGMENTS; segment++) {
      double inside = rows.level(y, segment);
      double deeper = rows.level(y - 2 * reach * step, segment);
      double between = rows.level(y - reach * step, segment);
      double beyond =
          Math.max(
              rows.level(y + (blur + 1) * step, segment),
              rows.level(y + 3 * reach * step, segment));
      double least = Math.min(inside, Math.min(between, deeper));
      ending +=
          least > FAINTEST_INK && inside > UNFADED * deeper && beyond < BRIGHTEST_BEYOND * least
              ? 1
              : 0;
    }
    return ending > LEAST_SHARE_OF_WIDTH * RowProfiles.SEGMENTS;
  }

  private boolean resumes(int y, int step) {
    int gap = ink.height() / WIDEST_GAPS_A_SCREEN;
    return IntStream.of(y + gap / 2 * step, y + gap * step)
        .filter(row -> row >= 0 && row < ink.height())
        .anyMatch(row -> rows.isSpread(row) && rows.isPlainlyStreaked(row));
  }

  /** Pulses cross the level edge of clutter again and again. A sector touches the strip once. */
  private boolean isCrossed(int y, int step) {
    int reach = ink.solidReach();
    int side = columns.size() / 8;
    return Runs.of(
                columns.to(),
                x ->
                    x >= columns.from()
                        && IntStream.rangeClosed(-reach, 3 * reach)
                            .allMatch(i -> ink.isLit(x, y + i * step)),
                side / 2)
            .stream()
            .filter(run -> run.from() > columns.from() + side && run.to() < columns.to() - side)
            .count()
        > 1;
  }
}
