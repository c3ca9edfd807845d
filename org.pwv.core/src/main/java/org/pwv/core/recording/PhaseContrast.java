package org.pwv.core.recording;

/**
 * One beat of through-plane velocity in one MR slice. Images are by frame, then row by row.
 *
 * @param timesS ascending, from the trigger
 * @param magnitudes not negative, in the scanner's units
 * @param phases a short's whole range is one turn, from minus the VENC to plus the VENC
 * @param vencCmPerS NaN when the header does not state it
 */
public record PhaseContrast(
    Grid grid, double[] timesS, short[][] magnitudes, short[][] phases, double vencCmPerS) {
  public static final double RADIANS_PER_LEVEL = Math.PI / 32768;

  /**
   * The slice's pixels.
   *
   * @param backPerColumn how far toward the patient's back a step to the right leads, as a cosine;
   *     NaN when unknown
   * @param backPerRow the same for a step down
   */
  public record Grid(
      int width,
      int height,
      double mmPerColumn,
      double mmPerRow,
      double backPerColumn,
      double backPerRow) {
    public int size() {
      return width * height;
    }
  }

  public int frameCount() {
    return timesS.length;
  }

  public double durationS() {
    return (timesS[frameCount() - 1] - timesS[0]) * frameCount() / (frameCount() - 1);
  }

  /** From -π to π. */
  public double phase(int frame, int pixel) {
    return phases[frame][pixel] * RADIANS_PER_LEVEL;
  }
}
