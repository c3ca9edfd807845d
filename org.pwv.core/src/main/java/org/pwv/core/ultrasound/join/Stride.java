package org.pwv.core.ultrasound.join;

/**
 * One step of a chain, with what is needed to take it again in smaller steps.
 *
 * @param shownFrame the frame that was compared, which shows the same as {@code fromFrame}
 * @param start the position of that frame as it was known before the step
 */
record Stride(int shownFrame, int fromFrame, int toFrame, Position start, Move move) {
  /**
   * By how many columns the strip surely outran a prediction; negative if it surely fell behind.
   */
  double surplusOver(double predicted) {
    double surplus = move.columns() - predicted;
    return surplus > 0
        ? Math.max(0, surplus - move.to().earlier() - move.from().later())
        : Math.min(
            0, surplus + (move.columns() > 0 ? move.to().later() + move.from().earlier() : 0));
  }
}
