package org.pwv.core.io.table.matlab;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.table.channels.Channel;
import us.hebi.matlab.mat.types.Matrix;

/** A row or a column of a matrix. */
record Vector(Matrix matrix, int first, int stride, int length) {
  /** Times that were rounded keep their steps within this share of the mean step. */
  private static final double EVEN_STEP_SHARE = 0.25;

  static List<Vector> columnsOf(Matrix matrix) throws UnmeasurableException {
    int rows = matrix.getNumRows();
    return counted(matrix.getNumCols(), column -> new Vector(matrix, column * rows, 1, rows));
  }

  static List<Vector> rowsOf(Matrix matrix) throws UnmeasurableException {
    int rows = matrix.getNumRows();
    return counted(rows, row -> new Vector(matrix, row, rows, matrix.getNumCols()));
  }

  /** Time runs along the longer side. */
  static List<Vector> signalsOf(Matrix matrix) throws UnmeasurableException {
    return matrix.getNumRows() >= matrix.getNumCols() ? columnsOf(matrix) : rowsOf(matrix);
  }

  private static List<Vector> counted(int count, IntFunction<Vector> vector)
      throws UnmeasurableException {
    if (count > TableLimits.CHANNELS) {
      throw TableLimits.exceeded("signals", TableLimits.CHANNELS);
    }
    return IntStream.range(0, count).mapToObj(vector).toList();
  }

  double at(long index) {
    return matrix.getDouble((int) (first + index * stride));
  }

  double meanStep() {
    return (at(length - 1L) - at(0)) / (length - 1);
  }

  /** Whether it rises in even steps, as times do and no signal does. */
  boolean risesEvenly() {
    double step = meanStep();
    return IntStream.range(1, length)
        .allMatch(i -> Math.abs(at(i) - at(i - 1L) - step) < EVEN_STEP_SHARE * step);
  }

  Channel channel(String title, double rateHz) {
    return new Channel(title, rateHz, length, 0, files -> this::at);
  }
}
