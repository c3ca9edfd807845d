package org.pwv.core.pwv.lndu;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.pwv.lndu.mean.BeatSamples;
import org.pwv.core.pwv.lndu.mean.MeanBeatFit;
import org.pwv.core.pwv.lndu.mean.MeanBeatFit.Placed;
import org.pwv.core.pwv.lndu.mean.UpstrokeCode;
import org.pwv.core.pwv.lndu.pairing.BeatMatch.Pair;
import org.pwv.core.pwv.lndu.pairing.LoopSide;
import org.pwv.core.pwv.lndu.pairing.Recorded;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.pwv.lndu.pairing.TracedRun;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;

/**
 * The mean-beat procedure. One beat is too noisy to show its foot, so each stands in its loops as
 * the subject's mean beat at its own time and size. A beat whose onset the user has moved stands
 * with its own samples.
 */
final class MeanBeatFitter implements LoopFitter {
  /** A beat that is this many times larger or smaller than the mean beat was traced wrongly. */
  private static final double WIDEST_GAIN = 3;

  /** A narrower artery of an adult is no aorta, and blood may flow in it all through diastole. */
  private static final double NARROWEST_AORTA_MM = 15;

  /**
   * Simulated ascending aortas of up to 12 m/s stay below this excess, and this reflected share.
   */
  private static final double GREATEST_AORTIC_EXCESS = 0.72;

  private static final double GREATEST_AORTIC_SHARE = 0.3;

  private final double profileFactor;
  private final UnsmoothedColumns unsmoothed;
  private final BeatPool diameters;
  private final BeatPool velocities;
  private final Map<TracedBeat, Placed> placed = new HashMap<>();
  private final Map<Double, MeanBeatFit> refits = new HashMap<>();
  private @Nullable MeanBeatFit meanFit;
  private boolean isAorta;
  private Status status = Status.OK;

  /** There is at least one pair. */
  MeanBeatFitter(List<TracedRun> runs, List<Pair> pairs, double profileFactor) {
    this.profileFactor = profileFactor;
    Set<TracedBeat> paired =
        pairs.stream().flatMap(p -> Stream.of(p.diameter(), p.velocity())).collect(toSet());
    var scale =
        new CycleScale(Numbers.median(paired.stream().mapToDouble(TracedBeat::cycleS).toArray()));
    unsmoothed = UnsmoothedColumns.of(runs);
    diameters =
        new BeatPool(LoopSide.DIAMETER, runs, paired, scale, unsmoothed.areUsed(LoopSide.DIAMETER));
    velocities =
        new BeatPool(LoopSide.VELOCITY, runs, paired, scale, unsmoothed.areUsed(LoopSide.VELOCITY));
    try {
      average(pairs, paired, scale);
    } catch (UnmeasurableException e) {
      status = e.status();
    }
  }

  Optional<MeanBeatFit> meanFit() {
    return Optional.ofNullable(meanFit);
  }

  @Override
  public Wave wave(TracedBeat beat, OptionalDouble movedOnsetS) throws UnmeasurableException {
    Signal own = pool(beat).signal(beat);
    Placed place = placed.get(beat);
    if (place == null || movedOnsetS.isPresent()) {
      return new Wave(
          beat, own, movedOnsetS.orElse(Double.NaN), beat.status(), movedOnsetS.isPresent());
    }
    if (!isUsual(place.gain())) {
      throw UnmeasurableException.because(
          UpstrokeCode.UNLIKE_MEAN_BEAT,
          "the upstroke is unlike the mean beat's; check the tracing");
    }
    Signal mean = place.mean();
    double[] values =
        Arrays.stream(mean.values()).map(value -> place.offset() + place.gain() * value).toArray();
    return new Wave(beat, mean.withValues(values), place.onsetS(), beat.status(), false);
  }

  @Override
  public Loop.Fit fit(AlignedBeats beats, OptionalDouble durationS) throws UnmeasurableException {
    Placed diameter = placed.get(beats.diameter().beat());
    if (meanFit == null || diameter == null) {
      throw new UnmeasurableException(
          status.isUsable()
              ? Status.refused(UpstrokeCode.NO_UPSTROKE, "no beat has both its upstrokes")
              : status);
    }
    double untilS = durationS.orElse(meanFit.durationS());
    int points = beats.loop().pointsIn(untilS);
    var onsets =
        new MeanBeatFit.Onsets(
            beats.diameter().measured(),
            beats.diameterStartS(),
            beats.velocity().measured(),
            beats.velocityStartS());
    MeanBeatFit fit = durationS.isPresent() ? refit(meanFit, untilS) : meanFit;
    return Loop.Fit.of(fit.line(onsets, diameter.gain()), points, untilS, profileFactor);
  }

  private MeanBeatFit refit(MeanBeatFit usual, double durationS) throws UnmeasurableException {
    MeanBeatFit fit = refits.get(durationS);
    if (fit == null) {
      fit = usual.lasting(durationS);
      refits.put(durationS, fit);
    }
    return fit;
  }

  @Override
  public Status status(List<PairedLoop> loops) {
    return meanFit == null
        ? Status.OK
        : Status.sum(
            List.of(
                meanFit.status(),
                reflectionStatus(meanFit, PairedLoop.typicalReflection(loops)),
                unsmoothed.status()));
  }

  /** The fit allows for the reflections of a proximal aorta, and for no others. */
  private Status reflectionStatus(MeanBeatFit fit, double excess) {
    String cause;
    if (!isAorta) {
      cause = "the artery is too narrow for an adult's aorta";
    } else if (excess > GREATEST_AORTIC_EXCESS || fit.reflectedShare() > GREATEST_AORTIC_SHARE) {
      cause = "they come earlier or stronger than in an ascending aorta";
    } else if (excess < 0 && Reflection.isHarmful(excess)) {
      cause = "diameter already falls when velocity peaks";
    } else {
      return Status.OK;
    }
    return Status.OK.caution(
        UpstrokeCode.EARLY_REFLECTIONS, "reflections probably bias the result, as " + cause);
  }

  private void average(List<Pair> pairs, Set<TracedBeat> paired, CycleScale scale)
      throws UnmeasurableException {
    boolean isOnOneClock = pairs.stream().allMatch(pair -> pair.recorded() == Recorded.TOGETHER);
    List<Pair> whole =
        pairs.stream()
            .filter(pair -> diameters.has(pair.diameter()) && velocities.has(pair.velocity()))
            .toList();
    if (whole.isEmpty()) {
      return;
    }
    List<TracedBeat> ofVelocity =
        isOnOneClock ? whole.stream().map(Pair::velocity).toList() : velocities.beats();
    List<TracedBeat> ofDiameter =
        isOnOneClock ? whole.stream().map(Pair::diameter).toList() : diameters.beats();
    List<TracedBeat> diameterClocks = isOnOneClock ? ofVelocity : ofDiameter;
    List<Signal> lnDiameter = fromStarts(ofDiameter, diameterClocks);
    isAorta = FastMath.exp(Numbers.median(lnDiameter.get(0).values())) > NARROWEST_AORTA_MM;
    var samples =
        new BeatSamples(
            lnDiameter,
            fromStarts(ofVelocity, ofVelocity),
            isOnOneClock,
            isAorta && velocities.isTraced());
    MeanBeatFit fit = MeanBeatFit.of(samples, scale);
    place(ofDiameter, diameterClocks, fit::diameterBeat, paired, -1);
    place(ofVelocity, ofVelocity, fit::velocityBeat, paired, 1);
    meanFit = fit;
  }

  /** Each beat, with its time counted from the start of its partner in the other list. */
  private List<Signal> fromStarts(List<TracedBeat> beats, List<TracedBeat> clocks)
      throws UnmeasurableException {
    var signals = new ArrayList<Signal>();
    for (int i = 0; i < beats.size(); i++) {
      signals.add(later(pool(beats.get(i)).signal(beats.get(i)), -clocks.get(i).startS()));
    }
    return signals;
  }

  /**
   * The paired beats' sizes are scaled so that the mean of their loops is the speed of the mean
   * beats, which rests on all the beats.
   *
   * @param power how the speed goes with the size of this waveform
   */
  private void place(
      List<TracedBeat> beats,
      List<TracedBeat> clocks,
      IntFunction<Placed> fitted,
      Set<TracedBeat> paired,
      int power) {
    double[] effects = new double[beats.size()];
    Arrays.setAll(
        effects,
        i ->
            paired.contains(beats.get(i)) && isUsual(fitted.apply(i).gain())
                ? FastMath.pow(fitted.apply(i).gain(), power)
                : Double.NaN);
    double usual = FastMath.pow(Numbers.mean(effects), power);
    for (int i = 0; i < beats.size(); i++) {
      Placed beat = fitted.apply(i);
      double startS = clocks.get(i).startS();
      double gain = beat.gain() / usual;
      // The beat keeps its level at the onset.
      double offset = beat.offset() + (beat.gain() - gain) * beat.mean().valueAt(beat.onsetS());
      placed.put(
          beats.get(i),
          new Placed(later(beat.mean(), startS), startS + beat.onsetS(), offset, gain));
    }
  }

  private static boolean isUsual(double gain) {
    return gain > 1 / WIDEST_GAIN && gain < WIDEST_GAIN;
  }

  private static Signal later(Signal signal, double byS) {
    return new Signal(signal.startS() + byS, signal.stepS(), signal.values());
  }

  private BeatPool pool(TracedBeat beat) {
    return beat.side() == LoopSide.DIAMETER ? diameters : velocities;
  }
}
