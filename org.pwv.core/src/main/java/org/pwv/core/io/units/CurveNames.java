package org.pwv.core.io.units;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises the names of curves, in a heading, a cell or a file's name. */
public final class CurveNames {
  private static final Set<String> SITES =
      Set.of(
          ("carotid femoral brachial radial tibial popliteal ankle finger toe aorta aortic cca"
                  + " proximal distal pleth ppg")
              .split(" ", 0));
  private static final Set<String> BESIDE_A_SITE =
      Set.of(
          "artery common abdominal left right pulse wave waveform tonometry tonometer signal curve"
              .split(" ", 0));
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:\\p{L}{0,4}|subject|patient|participant|volunteer|control|mouse|animal)[ _-]?\\d{1,6}\\p{L}?");

  private CurveNames() {}

  /** Whether a name is that of a signal, of a site, or of both: "AAo", "carotid pulse (V)". */
  public static boolean isCurve(String name) {
    Header header = Header.parse(name);
    if (header.quantity().isPresent()) {
      return header.quantity().get().isSignal();
    }
    List<String> rest =
        header.words().stream()
            .filter(word -> !SITES.contains(word) && !BESIDE_A_SITE.contains(word))
            .toList();
    return header.words().stream().anyMatch(SITES::contains)
        && (rest.isEmpty() || Quantity.named(rest).filter(Quantity::isSignal).isPresent());
  }

  /** Whether a name is that of the ascending or the descending aorta. */
  public static boolean isFlowSite(String name) {
    Header header = Header.parse(name);
    return header.is(Quantity.FLOW_ASCENDING) || header.is(Quantity.FLOW_DESCENDING);
  }

  /** Whether text is a code such as A01 or "subject 7", and so too short to be a name. */
  public static boolean isCode(String text) {
    return CODE.matcher(text).matches();
  }
}
