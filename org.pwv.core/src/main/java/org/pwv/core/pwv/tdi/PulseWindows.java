package org.pwv.core.pwv.tdi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.beats.PulseFeet;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * Cuts a record into whole pulses. A cut through a pulse is an edge that every line shares, and it
 * pulls every delay toward zero, so the cuts fall in late diastole and are tapered.
 *
 * @param cycle scales the times below, which are a person's
 */
record PulseWindows(CycleScale cycle, List<Stretch> windows) {
  private static final double LEAD_S = 0.12;
  private static final double SHORTEST_LEAD_S = 0.05;
  private static final double TAPER_S = 0.04;
  private static final double LONGEST_S = 1.2;
  private static final double SYSTOLE_AND_NOTCH_S = 0.5;
  private static final double RISE_S = 0.1;
  private static final double QUICK_RISE_S = 0.015;

  /** A window with more pull on the delay than this has an end inside a pulse. */
  private static final double MOST_PULL = 0.25;

  /** So much of a short beat, at most, lies before the foot, and must follow it. */
  private static final double LEAD_SHARE = 0.18;

  private static final double NEEDED_SHARE = 0.7;

  /** The frames of each pulse that was recorded from before its foot until after its notch. */
  static PulseWindows find(Signal velocity) {
    double[] feetS =
        PulseFeet.upstrokes(distension(velocity)).stream()
            .mapToDouble(PulseFeet.Upstroke::footS)
            .toArray();
    double[] periodsS =
        IntStream.range(1, feetS.length).mapToDouble(i -> feetS[i] - feetS[i - 1]).toArray();
    var cycle = new CycleScale(periodsS.length == 0 ? LONGEST_S : Numbers.median(periodsS));
    var found = new PulseWindows(cycle, new ArrayList<>());
    double longestS = cycle.durationS(LONGEST_S);
    double periodS = Math.min(longestS, cycle.cycleS());
    double leadS = Math.min(cycle.durationS(LEAD_S), LEAD_SHARE * periodS);
    double neededS = Math.min(cycle.durationS(SYSTOLE_AND_NOTCH_S), NEEDED_SHARE * periodS);
    List<Stretch> recorded = Stretch.betweenGaps(velocity.values());
    for (int i = 0; i < feetS.length; i++) {
      double endS =
          Math.min(i + 1 < feetS.length ? feetS[i + 1] : feetS[i] + periodS, feetS[i] + longestS);
      int from = frameAt(velocity, feetS[i] - leadS);
      int to = frameAt(velocity, endS - leadS);
      int latestStart = frameAt(velocity, feetS[i] - cycle.durationS(SHORTEST_LEAD_S));
      int earliestEnd = Math.min(to, frameAt(velocity, feetS[i] + neededS));
      recorded.stream()
          .filter(part -> part.from() <= latestStart && part.to() >= earliestEnd)
          .map(part -> new Stretch(Math.max(from, part.from()), Math.min(to, part.to())))
          .filter(window -> window.size() >= 3 * found.taperFrames(velocity))
          .filter(window -> Math.abs(found.pull(velocity, window)) <= MOST_PULL)
          .forEach(found.windows::add);
    }
    return found;
  }

  /**
   * A line's pulse, less the straight line between its diastolic ends, and tapered there. A window
   * that stood still would be a feature that all lines share, so it travels with the wave.
   *
   * @param shiftFrames how much later than the middle line this one sees the pulse
   * @param marginFrames the greatest shift of any line
   */
  double[] cut(Signal line, Stretch window, double shiftFrames, double marginFrames) {
    double[] pulse = window.of(line.values());
    int taper = taperFrames(line);
    double start = marginFrames + shiftFrames - 0.5;
    double end = pulse.length - marginFrames + shiftFrames - 0.5;
    double first = levelAround(pulse, start + taper / 2.0, taper);
    double last = levelAround(pulse, end - taper / 2.0, taper);
    for (int i = 0; i < pulse.length; i++) {
      double baseline = first + (last - first) * (i - start - taper / 2.0) / (end - start - taper);
      pulse[i] = (pulse[i] - baseline) * ramp(Math.min(i - start, end - i) / taper);
    }
    return pulse;
  }

  /** How far the cut pulse seems to move when only its window does, as a share of that move. */
  private double pull(Signal line, Stretch window) {
    double[] moved = Numbers.difference(cut(line, window, -0.5, 0.5), cut(line, window, 0.5, 0.5));
    double[] slope = Filters.derivative(new Signal(0, 1, cut(line, window, 0, 0.5))).values();
    return IntStream.range(0, slope.length).mapToDouble(i -> moved[i] * slope[i]).sum()
        / Arrays.stream(slope).map(s -> s * s).sum();
  }

  /** The mean under a raised cosine of that width. */
  private static double levelAround(double[] values, double centre, int width) {
    double sum = 0;
    double total = 0;
    for (int i = (int) Math.max(0, centre - width);
        i < Math.min(values.length, centre + width);
        i++) {
      double weight = ramp(1 - 2 * Math.abs(i - centre) / width);
      sum += weight * values[i];
      total += weight;
    }
    return sum / total;
  }

  /** Rises smoothly from 0 to 1 as its argument does. */
  static double ramp(double share) {
    return share >= 1 ? 1 : 0.5 - 0.5 * FastMath.cos(Math.PI * Math.max(0, share));
  }

  /** The integral of the velocity, turned so that its quicker move, the upstroke, rises. */
  private static Signal distension(Signal velocity) {
    double[] values = velocity.values();
    double offset = Numbers.mean(values);
    double[] distension = new double[values.length];
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      double step = (values[i] - offset) * velocity.stepS();
      distension[i] = sum + step / 2;
      sum += Double.isNaN(step) ? 0 : step;
    }
    double skew = skewOfRises(distension, RISE_S / velocity.stepS());
    // Over a person's upstroke a mouse's heart beats once, so the quicker rises are heard too.
    double quickSkew = skewOfRises(distension, QUICK_RISE_S / velocity.stepS());
    skew = Math.abs(quickSkew) > Math.abs(skew) ? quickSkew : skew;
    return velocity.withValues(
        skew < 0 ? Arrays.stream(distension).map(d -> -d).toArray() : distension);
  }

  /** The mean cube of the change over so many frames. */
  private static double skewOfRises(double[] values, double frames) {
    int reach = (int) Math.max(1, Math.round(frames));
    return Numbers.mean(
        IntStream.range(reach, values.length)
            .mapToDouble(i -> values[i] - values[i - reach])
            .map(rise -> rise * rise * rise)
            .toArray());
  }

  private int taperFrames(Signal line) {
    return (int) Math.max(3, cycle.durationS(TAPER_S) / line.stepS());
  }

  private static int frameAt(Signal signal, double timeS) {
    return (int) Math.round(signal.indexAt(timeS));
  }
}
