package org.pwv.core.ultrasound.ecg;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pwv.core.Cancelling;
import org.pwv.core.beats.MedianBeat;
import org.pwv.core.beats.QrsCheck;
import org.pwv.core.beats.RPeaks;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.recording.EcgLine;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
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
  static final double LEAST_HEIGHT_PX = 3;

  /** Between the scores of ECGs and of all other lines, on real and simulated screens. */
  private static final double LEAST_SCORE = 0.62;

  /** No other line needs following after a coloured one with this score. */
  private static final double SURE_SCORE = 0.8;

  /** A valve or a grain of speckle can mimic a few complexes, though not flawlessly. */
  private static final int CONVINCING_PEAKS = 6;

  private static final double FLAWLESS_SCORE = 0.92;

  /** Like marks in a few places leave a mean cycle of over this many usual ones. No rhythm does. */
  private static final double LONGEST_MEAN_CYCLE = 1.5;

  /** An ECG has a complex in every cycle, though a third of them may be hidden. */
  private static final double LEAST_SHARE_OF_BEATS = 0.67;

  /** A filled peak that takes more of the strip's rows than this is one of flow. */
  private static final double TALLEST_SHARE = 0.25;

  /** The waves of a line that has no spikes must be this alike. */
  private static final double LIKENESS_IF_WIDE = 0.9;

  /** See {@link StripLight#flowNear}. Noise, and an ECG's own peaks, give less than the first. */
  private static final double OUTSKIRTS_OF_FLOW = 0.45;

  private static final double THICK_OF_FLOW = 0.7;

  /** Real ECGs on the background reach 0.65 even in print; walls and rims, about 0.3. */
  private static final double LEAST_CLEARNESS = 0.6;

  /** The ECG on a strip that has a time scale. It searches unless the strip holds the outcome. */
  public static Optional<ScreenEcg> find(Strip strip) {
    EcgLine line = strip.ecgLine();
    if (line == null) {
      return search(strip);
    }
    var peaks = new RPeaks(line.heightsPx(), line.peaksS(), line.slowing());
    return line.isFound() ? Optional.of(new ScreenEcg(peaks, line.strokes())) : Optional.empty();
  }

  /** The strokes of what {@link #find} gives, or none. */
  public static Stretch[] strokesOn(Strip strip) {
    return find(strip).map(ScreenEcg::strokes).orElse(new Stretch[0]);
  }

  /** The strip with the outcome of the search. One without a time scale cannot be searched. */
  public static Strip searched(Strip strip) {
    return strip.secondsPerColumn() > 0
        ? strip.withEcgLine(find(strip).map(ScreenEcg::line).orElse(EcgLine.NONE))
        : strip;
  }

  private EcgLine line() {
    return new EcgLine(strokes, peaks.ecg(), peaks.timesS(), peaks.slowing());
  }

  private static Optional<ScreenEcg> search(Strip strip) {
    ScreenEcg best = null;
    double bestRank = 0;
    StripLight light = StripLight.of(strip);
    for (LineColour colour : LineColourSurvey.of(strip)) {
      Cancelling.check();
      Optional<ScreenEcg> line = drawnBy(colour, strip);
      double score = line.map(ecg -> ecg.score(colour, light)).orElse(0.0);
      double rank = score > LEAST_SCORE ? score * line.orElseThrow().preference(light) : 0;
      if (rank > bestRank) {
        best = line.orElseThrow();
        bestRank = rank;
      }
      if (rank > (LineColour.isGrey(colour.rgb()) ? FLAWLESS_SCORE : SURE_SCORE)) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The line of a colour, unless it is broken, flat or an axis. */
  static Optional<ScreenEcg> drawnBy(LineColour colour, Strip strip) {
    Stretch[] followed = DrawnLine.follow(strip.pixels(), colour);
    Stretch[] strokes = colour.isGrey() ? LineShape.withoutStreaks(followed) : followed;
    if (LineShape.continuity(strokes) < LEAST_CONTINUITY || LineShape.isAxis(strokes)) {
      return Optional.empty();
    }
    double[] heightsPx = LineShape.heightsPx(strokes);
    if (Numbers.max(heightsPx) - Numbers.min(heightsPx) < LEAST_HEIGHT_PX) {
      return Optional.empty();
    }
    return Optional.of(LinePeaks.find(strokes, colour, strip));
  }

  /**
   * Up to 1 for an unbroken line with like complexes at a steady rate. Speckle has none of these.
   */
  double score(LineColour colour, StripLight light) {
    Strip strip = light.strip();
    double[] peaksS = peaks.timesS();
    QrsCheck check = peaks.check();
    if (!check.areAlike()
        || !Rhythm.isPossible(Rhythm.usualCycleS(peaksS))
        || complexHeightPx() < LEAST_HEIGHT_PX) {
      return 0;
    }
    double meanCycleS = Numbers.mean(Rhythm.intervalsS(peaksS));
    if (colour.isGrey() && meanCycleS > LONGEST_MEAN_CYCLE * Rhythm.usualCycleS(peaksS)) {
      return 0;
    }
    if (peaksS.length < CONVINCING_PEAKS
        && peaksS.length + 1 < LEAST_SHARE_OF_BEATS * shownCycles(strip)) {
      return 0;
    }
    var ground = PeakGround.of(strip.pixels(), this, light.black());
    double row = Numbers.median(LineShape.rows(strokes));
    boolean isOnData = row > strip.dataTop() && row < strip.dataBottom();
    boolean looksLikeData = colour.isGrey() || colour.isTintOf(strip);
    // On an M-mode no scanner draws anything that follows the echoes.
    if ((looksLikeData || strip.mode() == Mode.DOPPLER) && followsEchoes(strip, ground, isOnData)) {
      return 0;
    }
    double flowNear = isOnData ? light.flowNear(row) : 0;
    // A paced or blocked heart has wide complexes. So has flow, but not in a colour of its own.
    if (!check.areSpikes() && (looksLikeData || flowNear > OUTSKIRTS_OF_FLOW || !areAllAlike())) {
      return 0;
    }
    boolean standsClear =
        (ground.isDark() && light.isBeyondFlow(row - usualTipPx() / 2))
            || (flowNear < OUTSKIRTS_OF_FLOW && light.clearness(strokes) > LEAST_CLEARNESS);
    boolean couldBeEcho = isOnData && looksLikeData && !standsClear;
    double drawn =
        Math.sqrt(LineShape.continuity(strokes)) * (2 + LineShape.inkedTravel(strokes)) / 3;
    // An uneven rhythm counts against a line only where something else could have drawn it.
    double steady =
        couldBeEcho || flowNear > THICK_OF_FLOW ? (2 + Rhythm.regularShare(peaksS)) / 3 : 1;
    // Any two steps from a frame to its lettering are alike, but they are jumped and not drawn.
    double proven = peaksS.length > 2 ? 1 : Math.sqrt(LineShape.inkedTravel(strokes));
    double narrow = check.areSpikes() ? 1 : SURE_SCORE;
    double score = check.likeness() * check.likeness() * drawn * steady * proven * narrow;
    // The rim of a spectrum has a peak in every beat, so there their number proves nothing.
    boolean mustBeFlawless =
        couldBeEcho && (peaksS.length < CONVINCING_PEAKS || flowNear > OUTSKIRTS_OF_FLOW);
    return mustBeFlawless && score < FLAWLESS_SCORE ? 0 : score;
  }

  /** Whether this is an outline of the data, or the scanner's trace of them. */
  private boolean followsEchoes(Strip strip, PeakGround ground, boolean isOnData) {
    boolean isTall = complexHeightPx() > TALLEST_SHARE * (strip.dataBottom() - strip.dataTop());
    return ground.isOutlineOfData()
        || (isOnData && ((ground.isFilled() && isTall) || PeakGround.risesWithEchoes(strip, this)));
  }

  /**
   * Of two passable lines the likelier lacks no complex, keeps time, and keeps clear of the
   * baseline.
   */
  private double preference(StripLight light) {
    double complete = Math.min(1, (peaks.timesS().length + 1) / shownCycles(light.strip()));
    // A single cycle shows neither that it is steady nor that it is not.
    double steady =
        (2 + (peaks.timesS().length > 2 ? Rhythm.regularShare(peaks.timesS()) : 0.7)) / 3;
    boolean isInFlow = light.flowNear(Numbers.median(LineShape.rows(strokes))) > THICK_OF_FLOW;
    return Math.sqrt(complete) * steady * (isInFlow ? SURE_SCORE : 1);
  }

  private double shownCycles(Strip strip) {
    long columns = Arrays.stream(strokes).filter(stroke -> stroke.size() > 0).count();
    return columns * strip.secondsPerColumn() / Rhythm.usualCycleS(peaks.timesS());
  }

  /** Beside a blunt complex, a T wave passes for one too. */
  private boolean areAllAlike() {
    MedianBeat complexes = LinePeaks.complexes(peaks);
    return IntStream.range(0, peaks.timesS().length)
        .noneMatch(i -> complexes.likeness(i) < LIKENESS_IF_WIDE);
  }

  /** Positive where the complexes point up. */
  private double usualTipPx() {
    double[] shape = LinePeaks.complexes(peaks).shape();
    return shape[shape.length / 2];
  }

  double complexHeightPx() {
    double[] shape = LinePeaks.complexes(peaks).shape();
    return Numbers.max(shape) - Numbers.min(shape);
  }
}
