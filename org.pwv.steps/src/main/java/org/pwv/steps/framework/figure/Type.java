package org.pwv.steps.framework.figure;

/**
 * How text is set.
 *
 * @param anchor the share of its width that lies before its place: 0, a half or 1
 * @param readsUpward as the title of an upright axis does
 */
public record Type(double sizePt, boolean isBold, double anchor, boolean readsUpward) {
  /** Journals ask for 7 to 9 points at the printed size. */
  public static final Type PLAIN = new Type(8, false, 0, false);

  public static final Type SMALL = new Type(7, false, 0, false);

  /** Arial's bold letters are this much wider than its plain ones, on average. */
  static final double BOLD_WIDENING = 1.07;

  private static final String ELLIPSIS = "...";

  public Type bold() {
    return new Type(sizePt, true, anchor, readsUpward);
  }

  public Type centred() {
    return new Type(sizePt, isBold, 0.5, readsUpward);
  }

  public Type flushRight() {
    return new Type(sizePt, isBold, 1, readsUpward);
  }

  public Type upward() {
    return new Type(sizePt, isBold, anchor, true);
  }

  public double widthOf(String text) {
    return Lettering.widthEm(text) * sizePt * (isBold ? BOLD_WIDENING : 1);
  }

  /** The text, without its middle if it is too wide: names mostly differ at their ends. */
  public String fit(String text, double roomPt) {
    int[] letters = text.codePoints().toArray();
    String fitted = text;
    for (int kept = letters.length / 2; kept > 0 && widthOf(fitted) > roomPt; kept--) {
      fitted =
          new String(letters, 0, kept)
              + ELLIPSIS
              + new String(letters, letters.length - kept, kept);
    }
    return fitted;
  }
}
