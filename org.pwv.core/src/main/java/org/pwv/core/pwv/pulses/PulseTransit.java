package org.pwv.core.pwv.pulses;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;

/**
 * The transit of the pulse between two sites.
 *
 * @param beats in order of time; the proximal site's first where they were recorded in turn
 * @param isSequential whether each site was timed from its own ECG
 * @param rateChangePerMinute from the proximal to the distal recording; NaN for one recording
 * @param status what holds for every rule
 */
public record PulseTransit(
    TwoSites sites,
    List<TimedBeat> beats,
    boolean isSequential,
    double ratePerMinute,
    double rateChangePerMinute,
    Status status) {

  /** From two pulses on one clock. A single averaged beat is taken to repeat. */
  public static PulseTransit together(Signal proximal, Signal distal) throws UnmeasurableException {
    return SimultaneousPulses.measure(proximal, distal);
  }

  /** From two recordings, each with an ECG on its own clock. */
  public static PulseTransit inTurn(
      Signal proximal, Signal proximalEcg, Signal distal, Signal distalEcg)
      throws UnmeasurableException {
    return SequentialPulses.measure(proximal, proximalEcg, distal, distalEcg);
  }

  public PulseDelay delay(FootRule rule) {
    PulseDelay delay =
        isSequential
            ? PulseDelay.ofArrivals(keptS(rule, true), keptS(rule, false))
            : PulseDelay.ofPairs(transitsS(rule));
    return new PulseDelay(
        delay.transitS(),
        delay.beatSdS(),
        delay.noiseShare(),
        Status.all(List.of(status, delay.status())));
  }

  /**
   * Each beat's transit time, and NaN where it is not used. Of sites recorded in turn, each distal
   * beat is set against the proximal mean.
   */
  public double[] transitsS(FootRule rule) {
    if (!isSequential) {
      return TimedBeat.keptDelaysS(beats, rule, sites.proximal().slowing());
    }
    double[] proximalS = keptS(rule, true);
    double meanS = Numbers.mean(proximalS);
    return DoubleStream.concat(
            Arrays.stream(proximalS).map(s -> Double.NaN),
            Arrays.stream(keptS(rule, false)).map(s -> s - meanS))
        .toArray();
  }

  private double[] keptS(FootRule rule, boolean proximal) {
    return TimedBeat.keptDelaysS(
        beats.stream().filter(beat -> beat.proximal().isPresent() == proximal).toList(),
        rule,
        sites.proximal().slowing());
  }

  static Status summary(TwoSites sites, List<TimedBeat> beats) {
    return Status.summary(beats.stream().map(TimedBeat::status).toList(), "beats")
        .and(sites.samplingStatus());
  }
}
