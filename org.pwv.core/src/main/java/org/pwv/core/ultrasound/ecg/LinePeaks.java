package org.pwv.core.ultrasound.ecg;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pwv.core.beats.MedianBeat;
import org.pwv.core.beats.RPeaks;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.signal.Stretch;

/** Finds the R peaks of a drawn line, and leaves out what only touches or crosses it. */
final class LinePeaks {
  /** A valve's click or a cursor is no wider than this, and a human QRS complex mostly is. */
  private static final double WIDEST_SPUR_S = 0.025;

  private static final int WIDEST_TICK_PX = 3;
  private static final double LEAST_T_WAVE_PX = 0.9;

  /** Holds a QRS complex on either side of its peak. */
  private static final double AROUND_PEAK_S = 0.08;

  /** A click correlates less with a complex, even with one that points its way. */
  private static final double LIKENESS_OF_COMPLEX = 0.85;

  private static final double LEAST_LIKENESS_IF_BROKEN = 0.6;

  private static final double PAUSE_CYCLES = 1.5;

  /** Fills gaps, and keeps even a mouse's complexes. */
  private static final SmoothingSpline FILLER = new SmoothingSpline(160);

  private LinePeaks() {}

  /** At a slow sweep a complex is as thin as a spur. So a spur goes only if others differ. */
  static ScreenEcg find(Stretch[] followed, LineColour colour, Strip strip) {
    double secondsPerColumn = strip.secondsPerColumn();
    int widestPx = (int) Math.max(WIDEST_TICK_PX, WIDEST_SPUR_S / secondsPerColumn);
    List<Stretch> echoes =
        LineShape.spurs(followed, widestPx).stream()
            .filter(
                spur -> colour.isGrey() && growsBrighter(spur, followed, colour, strip.pixels()))
            .toList();
    Stretch[] strokes = LineShape.without(echoes, followed);
    List<Stretch> spurs = LineShape.spurs(strokes, widestPx);
    ScreenEcg bare = of(LineShape.without(spurs, strokes), secondsPerColumn);
    if (spurs.isEmpty()) {
      return bare;
    }
    if (!bare.peaks().check().passes() || bare.complexHeightPx() < ScreenEcg.LEAST_HEIGHT_PX) {
      ScreenEcg whole = of(strokes, secondsPerColumn);
      return hasTWaves(bare.peaks().ecg(), whole.peaks().timesS()) ? whole : bare;
    }
    MedianBeat usual = complexes(bare.peaks());
    Signal whole = FILLER.smooth(bare.peaks().ecg().withValues(LineShape.heightsPx(strokes)));
    double reachS = AROUND_PEAK_S / bare.peaks().slowing();
    List<Stretch> foreign =
        spurs.stream()
            .filter(
                spur ->
                    usual.bestLikeness(whole, whole.timeS(spur.from()) - reachS, reachS / 2)
                        < LIKENESS_OF_COMPLEX)
            .toList();
    return foreign.size() == spurs.size()
        ? bare
        : of(LineShape.without(foreign, strokes), secondsPerColumn);
  }

  /** A drawn line is no brighter where it is steep. An echo is, toward its source. */
  private static boolean growsBrighter(
      Stretch spur, Stretch[] strokes, LineColour colour, Raster image) {
    return IntStream.range(spur.from(), spur.to())
        .anyMatch(
            column ->
                strokes[column].size() > 0
                    && IntStream.of(strokes[column].from() - 1, strokes[column].to())
                        .filter(row -> row >= 0 && row < image.height())
                        .anyMatch(row -> Raster.luma(image.at(column, row)) > colour.brightest()));
  }

  /** Between its ticks a ruler is level. */
  private static boolean hasTWaves(Signal line, double[] peaksS) {
    if (peaksS.length < 2) {
      return false;
    }
    double cycleS = Rhythm.usualCycleS(peaksS);
    double[] between =
        MedianBeat.of(FILLER.smooth(line), peaksS, 0.15 * cycleS, 0.85 * cycleS).shape();
    return Numbers.max(between) - Numbers.min(between) >= LEAST_T_WAVE_PX;
  }

  static MedianBeat complexes(RPeaks peaks) {
    double reachS = AROUND_PEAK_S / peaks.slowing();
    return MedianBeat.of(FILLER.smooth(peaks.ecg()), peaks.timesS(), -reachS, reachS);
  }

  /** Text and echoes can lead the line astray. Such a peak is broken, unlike and out of time. */
  private static ScreenEcg of(Stretch[] strokes, double secondsPerColumn) {
    var ecg = new Signal(0, secondsPerColumn, LineShape.heightsPx(strokes));
    RPeaks peaks = RPeaks.of(ecg);
    double[] timesS = peaks.timesS();
    if (timesS.length <= 2) {
      return new ScreenEcg(peaks, strokes);
    }
    MedianBeat complexes = complexes(peaks);
    int reach = (int) (AROUND_PEAK_S / peaks.slowing() / ecg.stepS());
    IntPredicate isSound =
        i ->
            complexes.likeness(i) >= LEAST_LIKENESS_IF_BROKEN
                || isUnbroken(strokes, (int) ecg.indexAt(timesS[i]), reach);
    double[] soundS =
        IntStream.range(0, timesS.length).filter(isSound).mapToDouble(i -> timesS[i]).toArray();
    double cycleS = Numbers.quantile(Rhythm.intervalsS(soundS), 0.25);
    double[] keptS =
        IntStream.range(0, timesS.length)
            .filter(i -> isSound.test(i) || isOnTime(timesS, i) || fillsPause(timesS, i, cycleS))
            .mapToDouble(i -> timesS[i])
            .toArray();
    return new ScreenEcg(new RPeaks(ecg, keptS, peaks.slowing()), strokes);
  }

  /** An ectopic beat is unlike the others too, but the heart pauses after it. */
  private static boolean fillsPause(double[] timesS, int peak, double cycleS) {
    return peak > 0
        && peak < timesS.length - 1
        && timesS[peak + 1] - timesS[peak - 1] > PAUSE_CYCLES * cycleS;
  }

  private static boolean isOnTime(double[] timesS, int peak) {
    double cycleS = Rhythm.usualCycleS(timesS);
    return peak > 0
        && peak < timesS.length - 1
        && Rhythm.areAlike(timesS[peak] - timesS[peak - 1], cycleS)
        && Rhythm.areAlike(timesS[peak + 1] - timesS[peak], cycleS);
  }

  private static boolean isUnbroken(Stretch[] strokes, int column, int reach) {
    return LineShape.isUnbroken(
        Arrays.copyOfRange(
            strokes, Math.max(0, column - reach), Math.min(strokes.length, column + reach + 1)));
  }
}
