package org.pwv.core.io.table;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.io.table.cells.RawRow;

/**
 * Keeps what a survey reads, so that later passes need not parse the file again. It gives up at the
 * first cell that is neither a label nor a plain number, and when its share of the heap is spent.
 */
final class HeldRows {
  private static final int CELLS_PER_BLOCK = 1 << 14;
  private static final int SHARE_OF_HEAP = 16;
  private static final int BYTES_PER_LABEL = 64;

  private final int width;
  private final int rowsPerBlock;
  private final List<double[]> blocks = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final int[] labelAbove;
  private long bytesLeft = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP;
  private double[] block = new double[0];
  private int filled;
  private int rowCount;

  HeldRows(int width) {
    this.width = Math.max(1, width);
    rowsPerBlock = CELLS_PER_BLOCK / this.width;
    labelAbove = new int[width];
  }

  /** Whether every cell so far is held. */
  boolean isWhole() {
    return bytesLeft >= 0;
  }

  int rowCount() {
    return rowCount;
  }

  /** Takes each cell of each row in turn. A label is held as its place in the list of labels. */
  void add(RawRow row, int column, ColumnSurvey survey, ColumnSurvey.Content content) {
    if (filled == block.length) {
      block = new double[rowsPerBlock * width];
      blocks.add(block);
      bytesLeft -= (long) Double.BYTES * block.length;
      filled = 0;
    }
    switch (content) {
      case NOTHING -> block[filled++] = Double.NaN;
      case NEW_LABEL -> block[filled++] = addLabel(row, column);
      case LAST_LABEL -> block[filled++] = labelAbove[column];
      case PLAIN_NUMBER -> block[filled++] = survey.number(row);
      case OTHER -> bytesLeft = -1;
    }
    rowCount += column == 0 ? 1 : 0;
    if (!isWhole()) {
      blocks.clear();
      labels.clear();
    }
  }

  private int addLabel(RawRow row, int column) {
    labelAbove[column] = labels.size();
    labels.add(row.text(column));
    bytesLeft -= BYTES_PER_LABEL + 2L * row.length(column);
    return labelAbove[column];
  }

  /** Fills in a row's cells, with NaN for an empty one. */
  void copyRow(int index, double[] cells) {
    System.arraycopy(
        blocks.get(index / rowsPerBlock), index % rowsPerBlock * width, cells, 0, width);
  }

  int width() {
    return width;
  }

  String label(double place) {
    return labels.get((int) place);
  }
}
