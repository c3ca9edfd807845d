package org.pwv.core.ultrasound.tissue;

/**
 * The straight band of a loop's grid in which one wall is sought.
 *
 * @param innerRowAtZero its row nearest the lumen, in column zero
 * @param slope in rows a column
 * @param outward the step away from the lumen: -1 for the near wall and 1 for the far one
 */
public record WallRegion(double innerRowAtZero, double slope, int rows, int outward) {
  public double innerRow(double column) {
    return innerRowAtZero + slope * column;
  }

  public double outerRow(double column) {
    return innerRow(column) + outward * (rows - 1);
  }
}
