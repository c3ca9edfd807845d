package org.pwv.steps.nodes.visco;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.Trust;
import org.pwv.core.pwv.visco.PwvCurve;
import org.pwv.core.pwv.visco.ViscoBeat;
import org.pwv.core.pwv.visco.ViscoEstimator;
import org.pwv.core.pwv.visco.ViscoOptions;
import org.pwv.core.pwv.visco.ViscoResult;
import org.pwv.core.pwv.visco.WallFit;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/** Measures one recording and writes its rows. */
record ViscoJob(
    Grouping.Key key,
    double[] timesS,
    double[] pressureMmHg,
    double[] diameterMm,
    ViscoOptions options) {

  /** A column that each beat has, and a subject as the mean of its beats. */
  private record Measure(String name, ToDoubleFunction<WallFit> of) {}

  private static final String VISCOELASTIC = "visco-bh";
  private static final String PLAIN = "bramwell-hill";
  private static final Column PLAIN_PWV = Column.number("pwv_bramwell_hill_m_per_s");
  private static final Column CURVE = Column.text("curve");
  private static final List<Measure> OF_THE_FIT =
      List.of(
          new Measure("pwv_systolic_m_per_s", fit -> fit.curve().systolicMPerS()),
          new Measure(
              "pwv_change_m_per_s", fit -> fit.curve().systolicMPerS() - fit.diastolicPwvMPerS()),
          new Measure("eta_mmhg_s_per_mm", WallFit::eta),
          new Measure("beta", fit -> fit.wall().beta()),
          new Measure("area_before_mmhg_mm", WallFit::areaBefore),
          new Measure("area_after_mmhg_mm", WallFit::areaAfter),
          new Measure("r2", WallFit::r2),
          new Measure("r2_linear", WallFit::linearR2),
          new Measure("rms_error_mmhg", WallFit::rmsErrorMmHg));
  private static final List<Measure> OF_THE_EXTREMES =
      List.of(
          new Measure("beta_ref", WallFit::betaRef),
          new Measure("diastolic_mmhg", WallFit::diastolicMmHg),
          new Measure("systolic_mmhg", WallFit::systolicMmHg),
          new Measure("diastolic_diameter_mm", fit -> fit.wall().diastolicMm()),
          new Measure("systolic_diameter_mm", fit -> fit.wall().systolicMm()));
  private static final List<Measure> MEASURES =
      Stream.concat(OF_THE_FIT.stream(), OF_THE_EXTREMES.stream()).toList();

  static Map<Port, Schema> schemas(Schema keys) {
    Column[] measures = MEASURES.stream().map(m -> Column.number(m.name())).toArray(Column[]::new);
    return Map.of(
        PwvTable.PORT,
        PwvTable.schema(
            keys,
            Stream.concat(
                    Stream.of(measures), Stream.of(PwvTable.NOISE_SHARE, PwvTable.INTERVAL_BASIS))
                .toArray(Column[]::new)),
        ViscoBhPwv.BEATS,
        keys.plus(Columns.BEAT, Columns.START_S, Columns.END_S, Columns.PWV_M_PER_S, PLAIN_PWV)
            .plus(measures)
            .plus(StatusColumns.SCHEMA),
        ViscoBhPwv.CURVES,
        keys.plus(
            CURVE, Columns.BEAT, Columns.PRESSURE_MMHG, Columns.DIAMETER_MM, Columns.PWV_M_PER_S));
  }

  void measure(Results out) throws UnmeasurableException {
    ViscoResult result = ViscoEstimator.estimate(timesS, pressureMmHg, diameterMm, options);
    addBeats(out, result);
    Status ofUnits = Plausible.status(Columns.PRESSURE_MMHG, pressureMmHg);
    if (!result.cycle().isSmallAnimal()) {
      ofUnits = ofUnits.and(Plausible.status(Columns.DIAMETER_MM, diameterMm));
    }
    Status plain = Trust.explained(result.plainStatus(), ofUnits);
    Status viscoelastic = Trust.explained(result.viscoelasticStatus(), ofUnits);
    out.warnUnlessOk(key.label(), viscoelastic.isUsable() ? plain : viscoelastic);
    out.add(
        PwvTable.PORT,
        row(VISCOELASTIC, result, WallFit::diastolicPwvMPerS, viscoelastic, MEASURES));
    out.add(PwvTable.PORT, row(PLAIN, result, WallFit::chordPwvMPerS, plain, OF_THE_EXTREMES));
    if (viscoelastic.isUsable()) {
      addCurve(out, "mean", null, result.meanCurve());
    }
    out.show(() -> ViscoCharts.section(key, viscoelastic, result));
  }

  void fail(Status reason, Results out) {
    for (String method : List.of(VISCOELASTIC, PLAIN)) {
      out.add(PwvTable.PORT, key.row().with(PwvTable.cells(method, Estimate.MISSING, reason)));
    }
    out.show(() -> ViscoCharts.failure(key, reason, timesS, pressureMmHg, diameterMm));
  }

  private Cells row(
      String method,
      ViscoResult result,
      ToDoubleFunction<WallFit> speed,
      Status status,
      List<Measure> measures) {
    Estimate pwv = status.isUsable() ? result.mean(speed) : Estimate.MISSING;
    Cells row = key.row().with(PwvTable.cells(method, pwv, status));
    if (status.isUsable()) {
      measures.forEach(measure -> row.set(measure.name(), result.mean(measure.of()).value()));
    }
    return row.set(PwvTable.NOISE_SHARE, result.noiseShare(speed))
        .set(PwvTable.INTERVAL_BASIS, PwvTable.beatToBeat(pwv));
  }

  private void addBeats(Results out, ViscoResult result) {
    int number = 0;
    for (ViscoBeat beat : result.beats()) {
      number++;
      Cells row =
          key.row()
              .set(Columns.BEAT, number)
              .set(Columns.START_S, beat.loop().startS())
              .set(Columns.END_S, beat.loop().endS())
              .status(beat.status());
      beat.fit()
          .ifPresent(fit -> MEASURES.forEach(m -> row.set(m.name(), m.of().applyAsDouble(fit))));
      if (beat.usedFit().isPresent()) {
        WallFit fit = beat.usedFit().get();
        row.set(Columns.PWV_M_PER_S, fit.diastolicPwvMPerS()).set(PLAIN_PWV, fit.chordPwvMPerS());
        addCurve(out, "beat", number, fit.curve());
      }
      out.add(ViscoBhPwv.BEATS, row);
    }
  }

  private void addCurve(Results out, String kind, @Nullable Integer beat, PwvCurve curve) {
    for (int i = 0; i < curve.pwvMPerS().length; i++) {
      out.add(
          ViscoBhPwv.CURVES,
          key.row()
              .set(CURVE, kind)
              .set(Columns.BEAT, beat)
              .set(Columns.PRESSURE_MMHG, curve.pressureMmHg()[i])
              .set(Columns.DIAMETER_MM, curve.diameterMm()[i])
              .set(Columns.PWV_M_PER_S, curve.pwvMPerS()[i]));
    }
  }
}
