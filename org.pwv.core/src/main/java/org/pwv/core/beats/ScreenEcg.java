package org.pwv.core.beats;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * The ECG that a scanner drew on a strip: the thin line, of any colour and in any place, that has
 * QRS complexes.
 *
 * @param signal the line's height above its median, in pixels; NaN where it is hidden
 * @param strokes the rows that it covers in each column
 */
public record ScreenEcg(Signal signal, Stretch[] strokes) {
  private static final double LEAST_CONTINUITY = 0.45;
  private static final double LEAST_HEIGHT_PX = 3;

  /** Looks for the ECG on a strip that has a time scale. */
  public static Optional<ScreenEcg> find(Strip strip) {
    return find(strip, pen -> true);
  }

  /** Looks only among the colours that pass a test, and near enough to cross the data. */
  public static Optional<ScreenEcg> findOnData(Strip strip, IntPredicate colour) {
    int reach = strip.pixels().height() / 8;
    return find(
        strip,
        pen ->
            colour.test(pen.rgb())
                && pen.row() > strip.dataTop() - reach
                && pen.row() < strip.dataBottom() + reach);
  }

  private static Optional<ScreenEcg> find(Strip strip, Predicate<Pen> wanted) {
    for (Pen pen : Pen.survey(strip.pixels()).stream().filter(wanted).toList()) {
      Stretch[] strokes = DrawnLine.follow(strip.pixels(), pen);
      if (DrawnLine.continuity(strokes) >= LEAST_CONTINUITY) {
        double[] rows = DrawnLine.rows(strokes);
        double level = Numbers.median(rows);
        double[] heights = Arrays.stream(rows).map(row -> level - row).toArray();
        var signal = new Signal(0, strip.secondsPerColumn(), heights);
        if (Numbers.max(heights) - Numbers.min(heights) >= LEAST_HEIGHT_PX
            && QrsCheck.passes(signal, RPeaks.adaptive(signal))) {
          return Optional.of(new ScreenEcg(signal, strokes));
        }
      }
    }
    return Optional.empty();
  }
}
