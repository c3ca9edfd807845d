package org.pwv.steps.nodes.visco;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.visco.PwvCurve;
import org.pwv.core.pwv.visco.ViscoBeat;
import org.pwv.core.pwv.visco.ViscoEstimator;
import org.pwv.core.pwv.visco.ViscoOptions;
import org.pwv.core.pwv.visco.ViscoResult;
import org.pwv.core.pwv.visco.WallFit;
import org.pwv.core.stats.Estimate;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** Measures one recording and writes its rows. */
record ViscoJob(
    Grouping.Key key,
    double[] timesS,
    double[] pressureMmHg,
    double[] diameterMm,
    ViscoOptions options,
    List<String> provenance) {

  /** A column that each beat has, and a subject as the mean of its beats. */
  private record Measure(String name, ToDoubleFunction<WallFit> of) {}

  private static final String VISCOELASTIC = "visco-bh";
  private static final String PLAIN = "bramwell-hill";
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
        PwvTable.schema(keys, measures),
        ViscoBhPwv.BEATS,
        keys.plus(
                Columns.BEAT,
                Columns.START_S,
                Columns.END_S,
                Columns.PWV_M_PER_S,
                Column.number("pwv_bramwell_hill_m_per_s"))
            .plus(measures)
            .plus(Columns.STATUS),
        ViscoBhPwv.CURVES,
        keys.plus(
            Column.text("curve"),
            Columns.BEAT,
            Columns.PRESSURE_MMHG,
            Columns.DIAMETER_MM,
            Columns.PWV_M_PER_S));
  }

  void measure(Results out) throws UnmeasurableException {
    ViscoResult result = ViscoEstimator.estimate(timesS, pressureMmHg, diameterMm, options);
    addBeats(out, result);
    String plainStatus = plainStatus(result);
    StatusText.warnUnlessOk(out, key.label(), plainStatus);
    if (!StatusText.isUsable(plainStatus)) {
      addMissing(out, plainStatus);
      out.show(() -> ViscoCharts.section(key, plainStatus, result));
      return;
    }
    String status = viscoelasticStatus(result, plainStatus);
    out.add(
        PwvTable.PORT,
        key.cells(),
        PwvTable.cells(VISCOELASTIC, result.mean(WallFit::diastolicPwvMPerS), status),
        means(result, MEASURES),
        provenance);
    out.add(
        PwvTable.PORT,
        key.cells(),
        PwvTable.cells(PLAIN, result.mean(WallFit::chordPwvMPerS), plainStatus),
        missing(OF_THE_FIT),
        means(result, OF_THE_EXTREMES),
        provenance);
    addCurve(out, "mean", null, result.meanCurve());
    out.show(() -> ViscoCharts.section(key, status, result));
  }

  void fail(String reason, Results out) {
    addMissing(out, reason);
    out.show(() -> ViscoCharts.failure(key, reason, timesS, pressureMmHg, diameterMm));
  }

  private String plainStatus(ViscoResult result) {
    List<String> notes = new ArrayList<>();
    Plausible.check(Columns.PRESSURE_MMHG, pressureMmHg).ifPresent(notes::add);
    Plausible.check(Columns.DIAMETER_MM, diameterMm).ifPresent(notes::add);
    String ofBeats =
        StatusText.summary(result.beats().stream().map(ViscoJob::statusOf).toList(), "beats");
    if (!StatusText.isUsable(ofBeats)) {
      notes.add(0, ofBeats);
      return String.join("; ", notes);
    }
    if (result.periodic()) {
      notes.add("the record was taken as periodic and joined end to start");
    }
    return notes.stream().reduce(ofBeats, StatusText::caution);
  }

  private static String viscoelasticStatus(ViscoResult result, String plainStatus) {
    String status = plainStatus;
    if (result.diameterLeads()) {
      status =
          StatusText.caution(
              status, "the viscosity is negative, so the pressure sensor likely lags");
    }
    return result.isStraighterThanExponential()
        ? StatusText.caution(
            status,
            "a straight line fits better than the exponential, so the rise in PWV is likely overstated")
        : status;
  }

  private void addMissing(Results out, String reason) {
    for (String method : List.of(VISCOELASTIC, PLAIN)) {
      out.add(
          PwvTable.PORT,
          key.cells(),
          PwvTable.cells(method, Estimate.MISSING, reason),
          missing(MEASURES),
          provenance);
    }
  }

  private void addBeats(Results out, ViscoResult result) {
    int number = 0;
    for (ViscoBeat beat : result.beats()) {
      number++;
      out.add(
          ViscoBhPwv.BEATS,
          key.cells(),
          number,
          beat.loop().startS(),
          beat.loop().endS(),
          beat.usedFit().map(WallFit::diastolicPwvMPerS).orElse(Double.NaN),
          beat.usedFit().map(WallFit::chordPwvMPerS).orElse(Double.NaN),
          beat.fit()
              .map(fit -> MEASURES.stream().map(m -> m.of().applyAsDouble(fit)).toList())
              .orElse(missing(MEASURES)),
          statusOf(beat));
      if (beat.usedFit().isPresent()) {
        addCurve(out, "beat", number, beat.usedFit().get().curve());
      }
    }
  }

  static String statusOf(ViscoBeat beat) {
    return beat.fault().isEmpty() ? StatusText.OK : beat.fault();
  }

  private void addCurve(Results out, String kind, @Nullable Integer beat, PwvCurve curve) {
    for (int i = 0; i < curve.pwvMPerS().length; i++) {
      out.add(
          ViscoBhPwv.CURVES,
          key.cells(),
          kind,
          beat,
          curve.pressureMmHg()[i],
          curve.diameterMm()[i],
          curve.pwvMPerS()[i]);
    }
  }

  private static List<Double> means(ViscoResult result, List<Measure> measures) {
    return measures.stream().map(measure -> result.mean(measure.of()).value()).toList();
  }

  private static List<Double> missing(List<Measure> measures) {
    return Collections.nCopies(measures.size(), Double.NaN);
  }
}
