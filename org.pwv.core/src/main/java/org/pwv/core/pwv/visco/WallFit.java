package org.pwv.core.pwv.visco;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;

/**
 * The Kelvin-Voigt wall that fits one beat (Raj Kiran et al.).
 *
 * @param eta the viscosity, in mmHg s/mm
 * @param viscousShare the greatest viscous pressure over the pulse pressure, with the sign of eta
 * @param betaRef the stiffness index from the measured extremes alone
 * @param chordPwvMPerS the plain Bramwell-Hill speed from those extremes
 * @param areaBefore of the pressure-diameter loop, in mmHg mm
 * @param r2 the share of the elastic pressure's variance that the exponential explains
 * @param linearR2 the share that a straight line explains
 */
public record WallFit(
    double eta,
    double viscousShare,
    ElasticWall wall,
    PwvCurve curve,
    double betaRef,
    double chordPwvMPerS,
    double diastolicMmHg,
    double systolicMmHg,
    double areaBefore,
    double areaAfter,
    double r2,
    double linearR2,
    double rmsErrorMmHg) {

  /** The search for eta spans viscous pressures of up to this many pulse pressures, either way. */
  private static final double SEARCH_SHARE = 2;

  static WallFit of(PressureLoop loop, ViscoOptions options) {
    double[] pressure = loop.pressureMmHg();
    double[] diameter = loop.diameterMm();
    double diastolicMmHg = leastBeforePeak(pressure);
    double systolicMmHg = Numbers.max(pressure);
    double diastolicMm = leastBeforePeak(diameter);
    double systolicMm = Numbers.max(diameter);
    double pulseMmHg = systolicMmHg - diastolicMmHg;
    double wholeEta = pulseMmHg / Numbers.max(loop.rateMmPerS());

    var area = new LoopArea(loop);
    double reach = SEARCH_SHARE * wholeEta;
    double eta =
        DifferentialEvolution.minimise(
            area::at, -reach, reach, area.etaOfZeroSignedArea(), options.seed());
    double[] elastic = loop.elasticPressureMmHg(eta);
    ElasticWall wall = ElasticWall.fit(diameter, elastic, diastolicMm, systolicMm);

    double errors =
        Numbers.sumOfSquares(
            Numbers.difference(elastic, Arrays.stream(diameter).map(wall::pressureMmHg).toArray()));
    double mean = Numbers.mean(elastic);
    return new WallFit(
        eta,
        eta / wholeEta,
        wall,
        PwvCurve.of(wall, options.densityKgPerM3()),
        FastMath.log(systolicMmHg / diastolicMmHg) / (systolicMm / diastolicMm - 1),
        ElasticWall.bramwellHill(
            diastolicMm, pulseMmHg / (systolicMm - diastolicMm), options.densityKgPerM3()),
        diastolicMmHg,
        systolicMmHg,
        area.at(0),
        area.at(eta),
        1 - errors / Numbers.sumOfSquares(Arrays.stream(elastic).map(p -> p - mean).toArray()),
        LineFit.of(diameter, elastic).r2(),
        Math.sqrt(errors / elastic.length));
  }

  public double diastolicPwvMPerS() {
    return curve.diastolicMPerS();
  }

  /** The trough at the loop's end is the next beat's diastole. */
  private static double leastBeforePeak(double[] values) {
    return values[Numbers.argMin(values, 0, Numbers.argMax(values, 0, values.length) + 1)];
  }
}
