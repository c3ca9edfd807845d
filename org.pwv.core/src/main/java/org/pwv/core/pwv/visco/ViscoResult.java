package org.pwv.core.pwv.visco;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.pwv.Trust;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;

/**
 * A recording's beats.
 *
 * @param waveforms as they were filtered
 * @param ofRecord the cautions that hold for every beat
 */
public record ViscoResult(
    Waveforms waveforms, List<ViscoBeat> beats, CycleScale cycle, Status ofRecord) {
  /** A viscous pressure below this share of the pulse is more than noise and filtering leave. */
  private static final double LEADING_SHARE = -0.03;

  /** The fits of the beats that are used. */
  public List<WallFit> fits() {
    return beats.stream().flatMap(beat -> beat.usedFit().stream()).toList();
  }

  /** The mean of a quantity over those beats, with Student's interval. */
  public Estimate mean(ToDoubleFunction<WallFit> quantity) {
    return BeatSeries.mean(values(quantity));
  }

  /** The standard error of that mean, as a share of it; NaN for one beat. */
  public double noiseShare(ToDoubleFunction<WallFit> quantity) {
    double[] values = values(quantity);
    return BeatSeries.standardError(values) / Numbers.mean(values);
  }

  /** Of the plain Bramwell-Hill speed. */
  public Status plainStatus() {
    return status(WallFit::chordPwvMPerS);
  }

  /** Of the speed that the fitted wall gives. */
  public Status viscoelasticStatus() {
    Status status = status(WallFit::diastolicPwvMPerS);
    if (mean(WallFit::viscousShare).value() < LEADING_SHARE) {
      status =
          status.caution(
              ViscoCode.NEGATIVE_VISCOSITY,
              "the viscosity is negative, so the pressure sensor likely lags");
    }
    return isStraighterThanExponential()
        ? status.caution(
            ViscoCode.NOT_EXPONENTIAL,
            "a straight line fits better than the exponential, so the rise in PWV is likely overstated")
        : status;
  }

  public PwvCurve meanCurve() {
    return PwvCurve.mean(fits().stream().map(WallFit::curve).toList());
  }

  private double[] values(ToDoubleFunction<WallFit> quantity) {
    return fits().stream().mapToDouble(quantity).toArray();
  }

  private Status status(ToDoubleFunction<WallFit> speed) {
    return Status.summary(beats.stream().map(ViscoBeat::status).toList(), "beats")
        .and(ofRecord)
        .and(Trust.ofNoise(noiseShare(speed)));
  }

  /** Whether a straight line leaves under half the exponential's unexplained variance. */
  boolean isStraighterThanExponential() {
    return 1 - mean(WallFit::linearR2).value() < 0.5 * (1 - mean(WallFit::r2).value());
  }
}
