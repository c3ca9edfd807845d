package org.pwv.core.ultrasound.mmode.spaces;

/**
 * How much the edges around a place of a mean beat differ from those a step on in the next column.
 * Hundreds of paths ask about the same places, so the differences are summed down a column once.
 */
final class StepMismatch {
  private final CoarseEchoes edges;
  private final int reach;

  /** By column and step; none until they are asked for. */
  private final int[][][] sums;

  StepMismatch(CoarseEchoes edges) {
    this.edges = edges;
    reach = 3 * edges.echoRows();
    sums = new int[edges.size()][2 * edges.rows()][];
  }

  /** The mean difference, in grey levels. The last column leads on to the first. */
  double at(int column, int row, int step) {
    int from = Math.max(row - reach, Math.max(0, -step));
    int to = Math.min(row + reach + 1, edges.rows() - Math.max(0, step));
    if (to <= from) {
      return CoarseEchoes.NO_EDGE;
    }
    int[][] ofSteps = sums[column];
    int place = edges.rows() + step;
    if (ofSteps[place] == null) {
      ofSteps[place] = summed(column, step);
    }
    return (double) (ofSteps[place][to] - ofSteps[place][from]) / (to - from);
  }

  private int[] summed(int column, int step) {
    int[] before = edges.columns()[column];
    int[] after = edges.columns()[(column + 1) % edges.size()];
    int[] summed = new int[before.length + 1];
    for (int row = Math.max(0, -step); row < before.length - Math.max(0, step); row++) {
      summed[row + 1] = summed[row] + Math.abs(before[row] - after[row + step]);
    }
    return summed;
  }
}
