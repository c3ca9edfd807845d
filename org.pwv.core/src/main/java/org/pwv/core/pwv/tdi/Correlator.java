package org.pwv.core.pwv.tdi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Fft;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SignalCode;
import org.pwv.core.signal.Stretch;

/** Cross-correlates every pair of lines, over one pulse or several. */
final class Correlator {
  private static final double LONGEST_DELAY_S = 0.1;
  private static final int MOST_POINTS = 1 << 21;

  /** What a very fast scanner records above this is noise. */
  private static final double WALL_BAND_HZ = 120;

  /** The share of the Nyquist frequency above which content warns of aliasing. */
  private static final double TOP_OF_BAND = 0.7;

  /** The spectra of one pulse, by line. A line that is flat or has a gap is absent. */
  record Pulse(SortedMap<Integer, Spectrum> lines) {}

  /** A line's spectrum, and its sum of squares. */
  record Spectrum(double[] bins, double energy) {}

  private final WallVelocities velocities;
  private final Interpolation interpolation;
  private final PulseWindows windows;
  private final int mostLagFrames;
  private final int length;

  Correlator(WallVelocities velocities, Interpolation interpolation, PulseWindows windows)
      throws UnmeasurableException {
    this.velocities = velocities;
    this.interpolation = interpolation;
    this.windows = windows;
    mostLagFrames =
        (int) Math.ceil(windows.cycle().durationS(LONGEST_DELAY_S) * velocities.frameRateHz());
    length =
        Fft.fastLength(
            windows.windows().stream().mapToInt(Stretch::size).max().orElse(0) + mostLagFrames + 1);
    if ((long) length * interpolation.factorBefore() > MOST_POINTS) {
      throw UnmeasurableException.because(
          SignalCode.UNUSABLE_TIMES,
          "%.0f frames/s is too many for this interpolation; use the split one, or fewer frames",
          velocities.frameRateHz());
    }
  }

  /** A first slowness in s/m, from windows that stand still. A bad line cannot move a median. */
  double roughSlowness() {
    List<PairDelay> pairs =
        delays(windows.windows().stream().map(window -> pulse(window, 0)).toList());
    double usualMm = Numbers.median(pairs.stream().mapToDouble(PairDelay::distanceMm).toArray());
    double slowness =
        Numbers.median(
            pairs.stream()
                .filter(p -> p.distanceMm() >= usualMm)
                .mapToDouble(p -> p.delayMs() / p.distanceMm())
                .toArray());
    return Double.isNaN(slowness) ? 0 : slowness;
  }

  /** The pulse in a window that travels along the lines with the given slowness. */
  Pulse pulse(Stretch window, double slowness) {
    double[] positions = velocities.positionsMm();
    double reachMm = (positions[positions.length - 1] - positions[0]) / 2;
    double margin =
        Math.min(
            Math.abs(slowness) * reachMm / 1000 * velocities.frameRateHz(), window.size() / 8.0);
    var spectra = new TreeMap<Integer, Spectrum>();
    for (int index = 0; index < positions.length; index++) {
      Signal line = velocities.lines().get(index);
      double shift =
          Math.copySign(margin, slowness) * ((positions[index] - positions[0]) / reachMm - 1);
      double[] raw = window.of(line.values());
      double[] cut =
          Filters.lowPass(
                  line.withValues(windows.cut(line, window, shift, margin)),
                  windows.cycle().frequencyHz(WALL_BAND_HZ))
              .values();
      double energy = Arrays.stream(cut).map(v -> v * v).sum();
      if (energy > 0 && Numbers.max(raw) > Numbers.min(raw)) {
        spectra.put(index, new Spectrum(Fft.spectrum(cut, length), energy));
      }
    }
    return new Pulse(spectra);
  }

  /** The delay of each pair, from its correlation summed over the pulses that hold both lines. */
  List<PairDelay> delays(List<Pulse> pulses) {
    double[] positions = velocities.positionsMm();
    List<PairDelay> pairs = new ArrayList<>();
    for (int first = 0; first < positions.length; first++) {
      Cancelling.check();
      for (int second = first + 1; second < positions.length; second++) {
        Spectrum cross = cross(pulses, first, second);
        if (cross.energy > 0) {
          Interpolation.Peak peak = interpolation.peak(cross.bins, mostLagFrames);
          double delayMs = 1000 * peak.lagFrames() / velocities.frameRateHz();
          double correlation = Math.min(1, peak.height() / cross.energy);
          pairs.add(
              new PairDelay(
                  first, second, positions[second] - positions[first], delayMs, correlation));
        }
      }
    }
    return pairs;
  }

  /**
   * The share of the delays' information that lies just below the Nyquist frequency. Where it is
   * large, more lies above and is aliased. Noise that differs between lines cancels.
   */
  double topOfBandShare(List<Pulse> pulses, List<PairDelay> pairs) {
    double top = 0;
    double all = 0;
    for (PairDelay pair : pairs) {
      double[] cross = cross(pulses, pair.first(), pair.second()).bins;
      double[] ramp = phaseRamp(pair);
      all += bend(cross, ramp, 0);
      top += bend(cross, ramp, (int) (TOP_OF_BAND * length / 2));
    }
    return top / all;
  }

  /**
   * Splits the delays of several pulses into one term a pulse, whose mean is the joint delay. Each
   * term is a Newton step on that pulse's correlation with the mean curvature, so that a pulse
   * scatters by just as much as it sways the joint peak.
   */
  List<List<PairDelay>> contributions(List<Pulse> pulses, List<PairDelay> joint) {
    List<List<PairDelay>> terms =
        Stream.<List<PairDelay>>generate(ArrayList::new).limit(pulses.size()).toList();
    double msPerRadian = 1000.0 * length / (2 * Math.PI * velocities.frameRateHz());
    for (PairDelay pair : joint) {
      double[] ramp = phaseRamp(pair);
      List<Spectrum> crosses =
          pulses.stream().map(p -> cross(List.of(p), pair.first(), pair.second())).toList();
      double meanBend =
          crosses.stream()
              .filter(c -> c.energy > 0)
              .mapToDouble(c -> bend(c.bins, ramp, 0))
              .average()
              .orElseThrow();
      for (int i = 0; i < pulses.size(); i++) {
        if (crosses.get(i).energy > 0) {
          double delayMs =
              pair.delayMs() + msPerRadian * slope(crosses.get(i).bins, ramp) / meanBend;
          terms.get(i).add(pair.withDelayMs(delayMs));
        }
      }
    }
    return terms;
  }

  /** The complex factors that take a pair's delay out of its cross-spectrum. */
  private double[] phaseRamp(PairDelay pair) {
    double turn = 2 * Math.PI * pair.delayMs() / 1000 * velocities.frameRateHz() / length;
    double cos = FastMath.cos(turn);
    double sin = FastMath.sin(turn);
    double[] ramp = new double[length];
    ramp[0] = 1;
    for (int i = 2; i < length; i += 2) {
      ramp[i] = ramp[i - 2] * cos - ramp[i - 1] * sin;
      ramp[i + 1] = ramp[i - 2] * sin + ramp[i - 1] * cos;
    }
    return ramp;
  }

  /** The correlation's slope at the ramp's delay. */
  private static double slope(double[] cross, double[] ramp) {
    double sum = 0;
    for (int k = 0; k < ramp.length / 2; k++) {
      sum -= (cross[2 * k] * ramp[2 * k + 1] + cross[2 * k + 1] * ramp[2 * k]) * k;
    }
    return sum;
  }

  /** Its downward curvature there, from the given bin up. */
  private static double bend(double[] cross, double[] ramp, int firstBin) {
    double sum = 0;
    for (int k = firstBin; k < ramp.length / 2; k++) {
      sum += (cross[2 * k] * ramp[2 * k] - cross[2 * k + 1] * ramp[2 * k + 1]) * k * k;
    }
    return sum;
  }

  private Spectrum cross(List<Pulse> pulses, int first, int second) {
    double[] sum = new double[2 * length];
    double energy = 0;
    for (Pulse pulse : pulses) {
      Map<Integer, Spectrum> lines = pulse.lines;
      Spectrum earlier = lines.get(first);
      Spectrum later = lines.get(second);
      if (earlier != null && later != null) {
        double[] cross = Fft.crossSpectrum(earlier.bins, later.bins);
        for (int i = 0; i < sum.length; i++) {
          sum[i] += cross[i];
        }
        energy += Math.sqrt(earlier.energy * later.energy);
      }
    }
    return new Spectrum(sum, energy);
  }
}
