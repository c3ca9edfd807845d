package org.pwv.core.ultrasound.mmode.spaces;

import org.pwv.core.signal.Numbers;

/**
 * A path through the mean beat along which bright gives way to dark, going into a space.
 *
 * @param plainness its mean gain less the cost of its movement, as a share of a plain wall's gain
 * @param continuity the gain that it keeps for all but a fifth of the beat, on the same scale
 * @param ownShare its plainness over that of the plainest border that it partly lies on
 */
public record Border(double[] rows, double plainness, double continuity, double ownShare) {
  double rangeRows() {
    return Numbers.max(rows) - Numbers.min(rows);
  }

  /** How plain it is, with its gaps counted twice. */
  public double clarity() {
    return (plainness + continuity) / 2;
  }

  /** The share of the columns in which two borders are within a distance of each other. */
  double shareWithin(double distance, Border other) {
    return shareWithin(distance, rows, other.rows);
  }

  static boolean isWithin(double distance, double[] rows, double[] others) {
    int c = 0;
    while (c < rows.length && Math.abs(rows[c] - others[c]) <= distance) {
      c++;
    }
    return c == rows.length;
  }

  private static double shareWithin(double distance, double[] rows, double[] others) {
    int count = 0;
    for (int c = 0; c < rows.length; c++) {
      count += Math.abs(rows[c] - others[c]) <= distance ? 1 : 0;
    }
    return (double) count / rows.length;
  }
}
