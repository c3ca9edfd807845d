package org.pwv.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.TissueScanner;
import org.pwv.steps.framework.columns.Columns;

/** The targets on our own simulations, under the conditions that each method assumes. */
final class SimulatedTargets {
  /** A carotid at the settings of Persson et al., in a record that ends during an upstroke. */
  private record Scan(Artery artery, double scanVelocityMPerS, long seed) {
    TissueScanner scanner() {
      double[] rPeaksS = artery.pulse(7, seed).rPeaksS();
      return new TissueScanner()
          .scanVelocityMPerS(scanVelocityMPerS)
          .durationS(rPeaksS[rPeaksS.length - 1] + 0.12);
    }
  }

  private SimulatedTargets() {}

  static void report(ValidationPage page) {
    List<Check> checks = new ArrayList<>();
    checks.add(ScreenTrials.check());
    checks.addAll(ArteryTrials.checks());
    checks.addAll(SpectrumTrials.checks());
    checks.add(
        Check.allWithin(
            4,
            "`tdi` from tables with 0.3% noise",
            "5 to 12 m/s",
            tissueDoppler(SimulatedTargets::fromTable)));
    checks.add(
        Check.allWithin(
            10,
            "`tdi` from colour loops",
            "5 to 12 m/s",
            tissueDoppler(SimulatedTargets::fromColourLoop)));
    checks.addAll(viscoelasticWalls());
    checks.addAll(papersSubject());
    page.putChecks("simulated targets", checks);
  }

  private static Errors tissueDoppler(ToDoubleFunction<Scan> estimator) {
    Errors errors = Errors.NONE;
    for (double pwv : new double[] {5, 6.5, 8, 10, 12}) {
      for (double scanVelocity : new double[] {17.2, -17.2}) {
        var scan = new Scan(Artery.carotid(pwv), scanVelocity, errors.percents().length);
        errors = errors.plus(Errors.of(estimator.applyAsDouble(scan), pwv));
      }
    }
    return errors;
  }

  private static double fromTable(Scan scan) {
    var walls = scan.scanner().noise(0.003).wallVelocities(scan.artery(), scan.seed());
    Rows table = Rows.of(Columns.TIME_S, Columns.POSITION_MM, Columns.WALL_VELOCITY_MM_PER_S);
    for (int line = 0; line < walls.lines().size(); line++) {
      Signal velocity = walls.lines().get(line);
      for (int i = 0; i < velocity.size(); i++) {
        table.add(velocity.timeS(i), walls.positionsMm()[line], velocity.values()[i]);
      }
    }
    return Node.named("tdi-pwv")
        .with("scan-velocity", scan.scanVelocityMPerS())
        .run(table)
        .table("pwv")
        .pwv(Method.TDI);
  }

  private static double fromColourLoop(Scan scan) {
    return Scratch.use(
        folder -> {
          scan.scanner()
              .colourLoop(scan.artery(), scan.seed())
              .dicom()
              .write(folder.resolve("loop"));
          return Chains.tissueDoppler(folder, scan.scanVelocityMPerS()).pwv(Method.TDI);
        });
  }

  private static List<Check> viscoelasticWalls() {
    Errors eta = Errors.NONE;
    Errors beta = Errors.NONE;
    Errors pwv = Errors.NONE;
    for (double viscosity : new double[] {1, 2, 3, 4.5}) {
      Outputs cohort =
          Family.PRESSURE
              .simulator()
              .with("lowest-pwv", 3.5)
              .with("highest-pwv", 8)
              .with("viscosity", viscosity)
              .with("seed", (int) viscosity)
              .run();
      Rows estimates = Family.PRESSURE.estimate(cohort);
      Rows truth = cohort.table("truth");
      eta = eta.plus(Errors.of(Method.VISCO_BH, "eta_mmhg_s_per_mm", estimates, truth));
      beta = beta.plus(Errors.of(Method.VISCO_BH, "beta", estimates, truth));
      pwv = pwv.plus(Errors.of(Method.VISCO_BH, estimates, truth));
    }
    return List.of(
        Check.allWithin(4, "`visco-bh` η, with 2% noise", "1 to 4.5 mmHg·s/mm", eta),
        Check.allWithin(4, "`visco-bh` β, with 2% noise", "each wall's own", beta),
        Check.allWithin(4, "`visco-bh` PWV, with 2% noise", "3.5 to 8 m/s", pwv));
  }

  /** The subject of Raj Kiran et al., whose β is 3.84 at 85/60 mmHg. */
  private static List<Check> papersSubject() {
    double beta = 3.84;
    double speed =
        Math.sqrt(beta * 60 * Artery.PASCALS_PER_MMHG / (2 * Artery.BLOOD_DENSITY_KG_PER_M3));
    Artery unit =
        Artery.withPwv(speed)
            .diameterMm(6)
            .diastolicMmHg(60)
            .reflection(0.2)
            .strokeVariation(0)
            .viscosityMmHgSPerMm(1.6);
    Pulse trial = unit.pulse(3, 1);
    // ln(D/Dd) is proportional to the peak velocity, so one trial finds the one that gives 85 mmHg.
    double reached =
        StrictMath.log(Numbers.max(trial.sample(1000, trial::diameterMm).values()) / 6);
    double wanted = StrictMath.log1p(StrictMath.log(85.0 / 60) / beta);
    Pulse pulse = unit.peakVelocityMPerS(wanted / reached).pulse(10, 1);
    Rows table = Rows.of(Columns.TIME_S, Columns.PRESSURE_MMHG, Columns.DIAMETER_MM);
    for (double time : pulse.sample(1000, pulse::diameterMm).timesS()) {
      table.add(time, pulse.pressureMmHg(time), pulse.diameterMm(time));
    }
    Rows result = Family.pwv("visco-bh-pwv", table).where("method", Method.VISCO_BH.label());
    return List.of(
        Check.within(
            1,
            "`visco-bh`, β 3.84 at 85/60 mmHg: diastolic (m/s)",
            3.81,
            result.number("pwv_m_per_s"),
            2),
        Check.within(
            1,
            "`visco-bh`, β 3.84 at 85/60 mmHg: systolic (m/s)",
            4.73,
            result.number("pwv_systolic_m_per_s"),
            2));
  }
}
