package org.pwv.core.pwv.visco;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pwv.core.beats.PulseFeet;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/** Pressure in mmHg and diameter in mm, on one clock. */
public record Waveforms(Signal pressure, Signal diameter) {
  private static final double TROUGH_BEFORE_FOOT_S = 0.12;
  private static final double SHORTEST_CYCLE_S = 0.35;
  private static final double LONGEST_TWO_CYCLES_S = 4;

  /**
   * A shorter record is a piece of a person's beat, unless its artery is as narrow as a rabbit's.
   */
  private static final double SMALL_ANIMAL_MM = 4;

  /** How far, as a share of the pulse, the ends of a periodic record may miss each other. */
  private static final double SEAM_SHARE = 0.1;

  /**
   * Both filtered without phase and over the same stretches, since any lag looks like viscosity.
   */
  Waveforms conditioned(ViscoOptions options, CycleScale cycle) {
    double cutoffHz = options.lowPassHz(cycle);
    Signal smooth = Filters.lowPass(withGapsOf(pressure, diameter), cutoffHz);
    double[] onTime = new double[smooth.size()];
    for (int i = 0; i < onTime.length; i++) {
      double index = i + options.pressureLagS() / smooth.stepS();
      onTime[i] =
          index < 0 || index > onTime.length - 1
              ? Double.NaN
              : Numbers.interpolate(smooth.values(), index);
    }
    Signal shared = withGapsOf(diameter, pressure);
    return new Waveforms(
        smooth.withValues(onTime),
        options.filterDiameter() ? Filters.lowPass(shared, cutoffHz) : shared);
  }

  /** The beats, with or without gaps. They are found in the diameter, which viscosity smooths. */
  List<PressureLoop> loops(CycleScale cycle) {
    double[] rate = Filters.derivative(diameter).values();
    int[] troughs =
        PulseFeet.upstrokes(diameter).stream()
            .mapToInt(upstroke -> trough(upstroke, cycle))
            .toArray();
    List<PressureLoop> loops = new ArrayList<>();
    for (int i = 1; i < troughs.length; i++) {
      var beat = new Stretch(troughs[i - 1], troughs[i]);
      loops.add(
          new PressureLoop(
              pressure.timeS(beat.from()),
              pressure.timeS(beat.to()),
              beat.of(pressure.values()),
              beat.of(diameter.values()),
              beat.of(rate)));
    }
    return loops;
  }

  /** The usual time from one upstroke to the next; empty with fewer than two. */
  Optional<CycleScale> cycle() {
    double cycleS =
        Numbers.median(
            PulseFeet.cycles(diameter).stream().mapToDouble(PulseFeet.Cycle::durationS).toArray());
    return Double.isNaN(cycleS) ? Optional.empty() : Optional.of(new CycleScale(cycleS));
  }

  /** Whether this is a cycle or two that end where they began, as an averaged beat does. */
  boolean isPeriodic() {
    double durationS = pressure.size() * pressure.stepS();
    return (durationS >= SHORTEST_CYCLE_S || Numbers.median(diameter.values()) < SMALL_ANIMAL_MM)
        && durationS <= LONGEST_TWO_CYCLES_S
        && endsMeet(pressure.values())
        && endsMeet(diameter.values());
  }

  /** The record with a copy of itself on either side. */
  Waveforms repeated() {
    boolean endsOnItsStart = endsOnItsStart(pressure) && endsOnItsStart(diameter);
    int period = pressure.size() - (endsOnItsStart ? 1 : 0);
    return new Waveforms(repeated(pressure, period), repeated(diameter, period));
  }

  private static Signal repeated(Signal signal, int period) {
    double[] values = new double[3 * period];
    Arrays.setAll(values, i -> signal.values()[i % period]);
    return new Signal(signal.timeS(-period), signal.stepS(), values);
  }

  private static boolean endsOnItsStart(Signal signal) {
    double[] values = signal.values();
    return Math.abs(values[values.length - 1] - values[0]) < 0.25 * Math.abs(values[1] - values[0]);
  }

  private static boolean endsMeet(double[] values) {
    int last = values.length - 1;
    double step =
        Math.min(Math.abs(values[1] - values[0]), Math.abs(values[last] - values[last - 1]));
    return Math.abs(values[last] - values[0])
        <= SEAM_SHARE * (Numbers.max(values) - Numbers.min(values)) + 1.5 * step;
  }

  /** The earlier of the two signals' troughs, so that the beat holds both diastolic values. */
  private int trough(PulseFeet.Upstroke upstroke, CycleScale cycle) {
    int from =
        (int)
            Math.max(0, diameter.indexAt(upstroke.footS() - cycle.durationS(TROUGH_BEFORE_FOOT_S)));
    int to = (int) diameter.indexAt(upstroke.steepestS()) + 1;
    return Math.min(
        Numbers.argMin(pressure.values(), from, to), Numbers.argMin(diameter.values(), from, to));
  }

  private static Signal withGapsOf(Signal signal, Signal other) {
    double[] values = new double[signal.size()];
    Arrays.setAll(values, i -> Double.isNaN(other.values()[i]) ? Double.NaN : signal.values()[i]);
    return signal.withValues(values);
  }
}
