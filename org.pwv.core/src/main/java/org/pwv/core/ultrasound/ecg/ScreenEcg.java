package org.pwv.core.ultrasound.ecg;

import java.util.stream.IntStream;
import java.util.function.IntPredicate;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.beats.MedianBeat;
import java.util.Arrays;
import java.util.Optional;
import org.pwv.core.Cancelling;
import org.pwv.core.beats.QrsCheck;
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
 * @param peaks with the line's height above its median, in pixels; NaN where it is hidden
 * @param strokes the rows that it covers in each column
 */
public record ScreenEcg(RPeaks peaks, Stretch[] strokes) {
  /** Text and speckle join up less. */
  private static final double LEAST_CONTINUITY = 0.45;

  /** Less is the jitter of a straight line. */
  private static final double LEAST_HEIGHT_PX = 3;

  /** Between the scores of ECGs and of all other lines, on real and simulated screens. */
  private static final double LEAST_SCORE = 0.62;

  /** No other line needs following after this. */
  private static final double SURE_SCORE = 0.85;

  /** A valve or a grain of speckle can mimic a few complexes, though not flawlessly. */
  private static final int CONVINCING_PEAKS = 6;

  private static final double FLAWLESS_SCORE = 0.92;

  /** A valve's click is over within this time, and a human QRS complex is not. */
  private static final double WIDEST_SPUR_S = 0.025;

  /** Holds a QRS complex on either side of its peak. */
  private static final double AROUND_PEAK_S = 0.08;

  private static final double LEAST_LIKENESS_IF_BROKEN = 0.6;

  /** Fills gaps, and keeps even a mouse's complexes. */
  private static final SmoothingSpline FILLER = new SmoothingSpline(160);

  /** Looks for the ECG on a strip that has a time scale. */
  public static Optional<ScreenEcg> find(Strip strip) {
    ScreenEcg best = null;
    double bestScore = LEAST_SCORE;
    for (Pen pen : PenSurvey.of(strip.pixels())) {
      Cancelling.check();
      Optional<ScreenEcg> line = drawnBy(pen, strip);
      double score = line.map(ecg -> ecg.score(pen, strip)).orElse(0.0);
      if (score > bestScore) {
        best = line.orElseThrow();
        bestScore = score;
      }
      if (score > SURE_SCORE) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The pen's line, unless it is broken, flat or an axis. */
  static Optional<ScreenEcg> drawnBy(Pen pen, Strip strip) {
    Stretch[] strokes = LineShape.withoutSpurs(DrawnLine.follow(strip.pixels(), pen), (int) (WIDEST_SPUR_S / strip.secondsPerColumn()));
    double[] rows = LineShape.rows(strokes);
    double level = Numbers.median(rows);
    double[] heights = Arrays.stream(rows).map(row -> level - row).toArray();
    if (LineShape.continuity(strokes) < LEAST_CONTINUITY
        || Numbers.max(rows) - Numbers.min(rows) < LEAST_HEIGHT_PX
        || LineShape.isAxis(strokes)
        || LineShape.isLevelWithTicks(heights)) {
      return Optional.empty();
    }
    RPeaks peaks = RPeaks.of(new Signal(0, strip.secondsPerColumn(), heights));
    return Optional.of(new ScreenEcg(withoutDetours(peaks, strokes), strokes));
  }

  /** Text and echoes can lead the line astray. Such a peak is broken, and unlike the others. */
  private static RPeaks withoutDetours(RPeaks peaks, Stretch[] strokes) {
    Signal ecg = peaks.ecg();
    double[] timesS = peaks.timesS();
    if (timesS.length <= 2) {
      return peaks;
    }
    double reachS = AROUND_PEAK_S / peaks.slowing();
    var complexes = MedianBeat.of(FILLER.smooth(ecg), timesS, -reachS, reachS);
    IntPredicate isUnbroken =
        i -> {
          int from = (int) Math.max(0, ecg.indexAt(timesS[i] - reachS));
          int to = (int) Math.min(strokes.length, ecg.indexAt(timesS[i] + reachS) + 1);
          return LineShape.isUnbroken(Arrays.copyOfRange(strokes, from, to));
        };
    double[] keptS =
        IntStream.range(0, timesS.length)
            .filter(i -> complexes.likeness(i) >= LEAST_LIKENESS_IF_BROKEN || isUnbroken.test(i))
            .mapToDouble(i -> timesS[i])
            .toArray();
    return new RPeaks(ecg, keptS, peaks.slowing());
  }

  /**
   * Up to 1 for an unbroken line with like complexes at a steady rate. Speckle has none of these.
   */
  double score(Pen pen, Strip strip) {
    double[] peaksS = peaks.timesS();
    QrsCheck check = peaks.check();
    if (!check.passes() || !Rhythm.isPossible(Rhythm.usualCycleS(peaksS))) {
      return 0;
    }
    var ground = PeakGround.of(strip.pixels(), this);
    if (ground.isOutlineOfData()) {
      return 0;
    }
    double row = Numbers.median(LineShape.rows(strokes));
    boolean couldBeEcho =
        pen.isGrey() && row > strip.dataTop() && row < strip.dataBottom() && !ground.isDark();
    double drawn =
        Math.sqrt(LineShape.continuity(strokes)) * (2 + LineShape.inkedTravel(strokes)) / 3;
    // An uneven rhythm counts against a line only where something else could have drawn it.
    double steady = couldBeEcho ? (2 + Rhythm.regularShare(peaksS)) / 3 : 1;
    double score = check.likeness() * check.likeness() * drawn * steady;
    return couldBeEcho && peaksS.length < CONVINCING_PEAKS && score < FLAWLESS_SCORE ? 0 : score;
  }
}
