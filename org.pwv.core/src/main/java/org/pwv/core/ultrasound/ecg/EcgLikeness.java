package org.pwv.core.ultrasound.ecg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.beats.MedianBeat;
import org.pwv.core.beats.QrsCheck;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;

/** Tells an ECG from walls, rims of flow, frames and the scanner's other traces. */
final class EcgLikeness {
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

  /** A single cycle shows neither that the rhythm is steady nor that it is not. */
  private static final double REGULAR_SHARE_OF_ONE = 0.7;

  /** What is left to a line with wide complexes, or in the thick of the flow. */
  private static final double SECOND_CHOICE = 0.8;

  private final ScreenEcg line;
  private final LineColour colour;
  private final StripLight light;
  private final Strip strip;
  private final double[] peaksS;
  private final double row;
  private final boolean isOnData;

  EcgLikeness(ScreenEcg line, LineColour colour, StripLight light) {
    this.line = line;
    this.colour = colour;
    this.light = light;
    strip = light.strip();
    peaksS = line.peaks().timesS();
    row = Numbers.median(LineShape.rows(line.strokes()));
    isOnData = row > strip.dataTop() && row < strip.dataBottom();
  }

  /** Whether no other line needs following after one of this rank. */
  static boolean isSure(double rank, LineColour colour) {
    return rank > (LineColour.isGrey(colour.rgb()) ? FLAWLESS_SCORE : SURE_SCORE);
  }

  /**
   * Zero for what is no ECG. Of two passable lines the likelier lacks no complex, keeps time, and
   * keeps clear of the baseline.
   */
  double rank() {
    double score = score();
    if (!(score > LEAST_SCORE)) {
      return 0;
    }
    double complete = Math.min(1, (peaksS.length + 1) / shownCycles());
    double regular = peaksS.length > 2 ? Rhythm.regularShare(peaksS) : REGULAR_SHARE_OF_ONE;
    double placed = light.flowNear(row) > THICK_OF_FLOW ? SECOND_CHOICE : 1;
    return score * Math.sqrt(complete) * (2 + regular) / 3 * placed;
  }

  /** Up to 1 for an unbroken line with like complexes at a steady rate. */
  private double score() {
    QrsCheck check = line.peaks().check();
    if (!check.areAlike() || !hasHeartRhythm()) {
      return 0;
    }
    boolean looksLikeData = colour.isGrey() || colour.isTintOf(strip);
    double flowNear = isOnData ? light.flowNear(row) : 0;
    boolean isNearFlow = flowNear > OUTSKIRTS_OF_FLOW;
    // A paced or blocked heart has wide complexes. So has flow, but not in a colour of its own.
    if (!check.areSpikes() && (looksLikeData || isNearFlow || !areAllAlike())) {
      return 0;
    }
    var ground = PeakGround.of(strip.pixels(), line, light.black());
    // On an M-mode no scanner draws anything that follows the echoes.
    if ((looksLikeData || strip.mode() == Mode.DOPPLER) && followsEchoes(ground)) {
      return 0;
    }
    boolean couldBeEcho = isOnData && looksLikeData && !standsClear(ground, isNearFlow);
    // An uneven rhythm counts against a line only where something else could have drawn it.
    double steady =
        couldBeEcho || flowNear > THICK_OF_FLOW ? (2 + Rhythm.regularShare(peaksS)) / 3 : 1;
    double narrow = check.areSpikes() ? 1 : SECOND_CHOICE;
    double score = check.likeness() * check.likeness() * wholeness() * steady * narrow;
    // The rim of a spectrum has a peak in every beat, so there their number proves nothing.
    boolean mustBeFlawless = couldBeEcho && (peaksS.length < CONVINCING_PEAKS || isNearFlow);
    return mustBeFlawless && score < FLAWLESS_SCORE ? 0 : score;
  }

  private boolean hasHeartRhythm() {
    double cycleS = Rhythm.usualCycleS(peaksS);
    return Rhythm.isPossible(cycleS)
        && line.complexHeightPx() >= ScreenEcg.LEAST_HEIGHT_PX
        && !(colour.isGrey()
            && Numbers.mean(Rhythm.intervalsS(peaksS)) > LONGEST_MEAN_CYCLE * cycleS)
        && (peaksS.length >= CONVINCING_PEAKS
            || peaksS.length + 1 >= LEAST_SHARE_OF_BEATS * shownCycles());
  }

  /** 1 for a line that is drawn all along, and all the way up and down. */
  private double wholeness() {
    double inked = LineShape.inkedTravel(line.strokes());
    // Any two steps from a frame to its lettering are alike, but they are jumped and not drawn.
    double proven = peaksS.length > 2 ? 1 : Math.sqrt(inked);
    return Math.sqrt(LineShape.continuity(line.strokes())) * (2 + inked) / 3 * proven;
  }

  /** Whether the complexes rise into empty rows, or the whole line lies on the background. */
  private boolean standsClear(PeakGround ground, boolean isNearFlow) {
    double[] complex = LinePeaks.complexes(line.peaks()).shape();
    return (ground.isDark() && light.isBeyondFlow(row - complex[complex.length / 2] / 2))
        || (!isNearFlow && light.clearness(line.strokes()) > LEAST_CLEARNESS);
  }

  /** Whether this is an outline of the data, or the scanner's trace of them. */
  private boolean followsEchoes(PeakGround ground) {
    boolean isTall =
        line.complexHeightPx() > TALLEST_SHARE * (strip.dataBottom() - strip.dataTop());
    return ground.isOutlineOfData()
        || (isOnData && ((ground.isFilled() && isTall) || PeakGround.risesWithEchoes(strip, line)));
  }

  private double shownCycles() {
    long columns = Arrays.stream(line.strokes()).filter(stroke -> stroke.size() > 0).count();
    return columns * strip.secondsPerColumn() / Rhythm.usualCycleS(peaksS);
  }

  /** Beside a blunt complex, a T wave passes for one too. */
  private boolean areAllAlike() {
    MedianBeat complexes = LinePeaks.complexes(line.peaks());
    return IntStream.range(0, peaksS.length)
        .noneMatch(i -> complexes.likeness(i) < LIKENESS_IF_WIDE);
  }
}
