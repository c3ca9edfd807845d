package org.pwv.core.tdi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.beats.PulseFeet;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * Cuts a record into whole pulses. A cut through a pulse is an edge that every line shares, and it
 * pulls every delay toward zero, so the cuts fall in late diastole and are tapered.
 */
final class PulseWindows {
  private static final double LEAD_S = 0.12;
  private static final double SHORTEST_LEAD_S = 0.05;
  private static final double TAPER_S = 0.04;
  private static final double LONGEST_S = 1.2;
  private static final double SYSTOLE_AND_NOTCH_S = 0.5;
  private static final double RISE_S = 0.1;

  private PulseWindows() {}

  /** The frames of each pulse that was recorded from before its foot until after its notch. */
  static List<Stretch> find(Signal velocity) {
    double[] feetS =
        PulseFeet.upstrokes(distension(velocity)).stream()
            .mapToDouble(PulseFeet.Upstroke::footS)
            .toArray();
    double[] periodsS =
        IntStream.range(1, feetS.length).mapToDouble(i -> feetS[i] - feetS[i - 1]).toArray();
    double periodS =
        periodsS.length == 0 ? LONGEST_S : Math.min(LONGEST_S, Numbers.median(periodsS));
    double leadS = Math.min(LEAD_S, 0.18 * periodS);
    double neededS = Math.min(SYSTOLE_AND_NOTCH_S, 0.7 * periodS);
    List<Stretch> recorded = Stretch.betweenGaps(velocity.values());
    List<Stretch> windows = new ArrayList<>();
    for (int i = 0; i < feetS.length; i++) {
      double endS =
          Math.min(i + 1 < feetS.length ? feetS[i + 1] : feetS[i] + periodS, feetS[i] + LONGEST_S);
      int from = frameAt(velocity, feetS[i] - leadS);
      int to = frameAt(velocity, endS - leadS);
      int latestStart = frameAt(velocity, feetS[i] - SHORTEST_LEAD_S);
      int earliestEnd = Math.min(to, frameAt(velocity, feetS[i] + neededS));
      recorded.stream()
          .filter(part -> part.from() <= latestStart && part.to() >= earliestEnd)
          .map(part -> new Stretch(Math.max(from, part.from()), Math.min(to, part.to())))
          .filter(window -> window.size() > 2 * taperFrames(velocity))
          .forEach(windows::add);
    }
    return windows;
  }

  /** A line's pulse, less the straight line between its diastolic ends, and tapered there. */
  static double[] cut(Signal line, Stretch window) {
    double[] pulse = window.of(line.values());
    int size = pulse.length;
    int taper = taperFrames(line);
    double first = Numbers.mean(Arrays.copyOf(pulse, taper));
    double last = Numbers.mean(Arrays.copyOfRange(pulse, size - taper, size));
    for (int i = 0; i < size; i++) {
      pulse[i] -= first + (last - first) * (i - (taper - 1) / 2.0) / (size - taper);
    }
    for (int i = 0; i < taper; i++) {
      double weight = 0.5 - 0.5 * FastMath.cos(Math.PI * (i + 0.5) / taper);
      pulse[i] *= weight;
      pulse[size - 1 - i] *= weight;
    }
    return pulse;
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
    int reach = (int) Math.max(1, Math.round(RISE_S / velocity.stepS()));
    double skew =
        Numbers.mean(
            IntStream.range(reach, values.length)
                .mapToDouble(i -> distension[i] - distension[i - reach])
                .map(rise -> rise * rise * rise)
                .toArray());
    return velocity.withValues(
        skew < 0 ? Arrays.stream(distension).map(d -> -d).toArray() : distension);
  }

  private static int taperFrames(Signal line) {
    return (int) Math.max(2, TAPER_S / line.stepS());
  }

  private static int frameAt(Signal signal, double timeS) {
    return (int) Math.round(signal.indexAt(timeS));
  }
}
