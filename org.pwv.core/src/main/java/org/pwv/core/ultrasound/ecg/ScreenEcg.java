package org.pwv.core.ultrasound.ecg;

import java.util.Arrays;
import java.util.Optional;
import org.pwv.core.beats.RPeaks;
import org.pwv.core.beats.Rhythm;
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
  private static final double LEAST_SCORE = 0.62;
  private static final double SURE_SCORE = 0.8;

  /** A valve or a grain of speckle can mimic a few complexes, though not flawlessly. */
  private static final int CONVINCING_PEAKS = 6;

  private static final double FLAWLESS_SCORE = 0.92;

  /** Looks for the ECG on a strip that has a time scale. */
  public static Optional<ScreenEcg> find(Strip strip) {
    ScreenEcg best = null;
    double bestScore = LEAST_SCORE;
    for (LineColour pen : LineColour.survey(strip.pixels())) {
      Stretch[] strokes = DrawnLine.follow(strip.pixels(), pen);
      double[] rows = DrawnLine.rows(strokes);
      double level = Numbers.median(rows);
      double[] heights = Arrays.stream(rows).map(row -> level - row).toArray();
      var ecg = new ScreenEcg(new Signal(0, strip.secondsPerColumn(), heights), strokes);
      double score =
          ecg.score(pen.isGrey() && pen.row() >= strip.dataTop() && pen.row() < strip.dataBottom());
      if (score > bestScore) {
        best = ecg;
        bestScore = score;
      }
      if (score > SURE_SCORE) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Up to 1 for an unbroken line with like complexes at a steady rate. Speckle has none of these.
   */
  private double score(boolean couldBeEcho) {
    double continuity = DrawnLine.continuity(strokes);
    double heightPx = Numbers.max(signal.values()) - Numbers.min(signal.values());
    if (continuity < LEAST_CONTINUITY || heightPx < LEAST_HEIGHT_PX || DrawnLine.isAxis(strokes)) {
      return 0;
    }
    double[] peaksS = RPeaks.adaptive(signal);
    double likeness = Math.max(0, QrsCheck.likeness(signal, peaksS));
    double drawn = Math.sqrt(continuity) * (2 + DrawnLine.inkedTravel(strokes)) / 3;
    double score = likeness * likeness * drawn * (2 + Rhythm.regularShare(peaksS)) / 3;
    return couldBeEcho && peaksS.length < CONVINCING_PEAKS && score < FLAWLESS_SCORE ? 0 : score;
  }
}
