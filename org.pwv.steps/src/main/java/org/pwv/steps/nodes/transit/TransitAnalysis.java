package org.pwv.steps.nodes.transit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.transit.TransitMethod;
import org.pwv.core.pwv.transit.TransitTimes;
import org.pwv.core.stats.Estimate;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Row;

/** Measures one subject and writes its rows, on any thread. */
final class TransitAnalysis {
  private final FlowInput input;
  private final PathLengths lengths;
  private final int framesAveraged;
  private final double highestHz;
  private final SpectrumTable.Detail detail;
  private final List<String> provenance;

  TransitAnalysis(Run run) {
    input = FlowInput.of(run.setup());
    lengths = new PathLengths(run);
    framesAveraged = run.get(WaveletTransitTime.FRAMES_AVERAGED);
    highestHz = run.get(WaveletTransitTime.HIGHEST_FREQUENCY);
    detail = run.get(SpectrumTable.DETAIL);
    provenance = run.provenance();
  }

  void measure(Grouping.Key key, List<Row> rows, boolean charted, Results out)
      throws UnmeasurableException {
    String status = input.status(rows);
    if (!StatusText.isUsable(status)) {
      throw new UnmeasurableException(status);
    }
    FlowInput.Curves curves = input.curves(rows);
    TransitTimes times =
        TransitTimes.of(
            curves.timesS(), curves.ascending(), curves.descending(), framesAveraged, highestHz);
    double frameS = times.beats().get(0).frameS();
    status = checked(status, Columns.TIME_S, 0, frameS / framesAveraged);
    double lengthMm = Double.NaN;
    try {
      lengthMm = lengths.lengthMm(key, rows);
      status = checked(status, Columns.PATH_LENGTH_MM, lengthMm);
    } catch (UnmeasurableException e) {
      status = e.reason();
    }
    List<MethodResult> results = new ArrayList<>();
    for (TransitMethod method : TransitMethod.values()) {
      results.add(result(times, method, lengthMm, status));
    }
    results.forEach(result -> add(key, result, 1000 * frameS, out));
    if (Double.isFinite(MethodResult.of(TransitMethod.WAVELET, results).transitMs())) {
      SpectrumTable.add(out, key, times, detail);
    }
    Optional<String> doubt = firstDoubt(results);
    doubt.ifPresent(text -> out.warn(key.label() + ": " + text));
    if (charted) {
      out.show(() -> TransitCharts.charted(key, results, times));
    } else if (doubt.isPresent()) {
      out.show(() -> TransitCharts.summary(key, results));
    }
  }

  void fail(Grouping.Key key, List<Row> rows, boolean charted, String reason, Results out) {
    for (TransitMethod method : TransitMethod.values()) {
      add(key, MethodResult.failed(method, Double.NaN, reason), Double.NaN, out);
    }
    out.show(() -> TransitCharts.failed(key, reason, input.curves(charted ? rows : List.of())));
  }

  private static MethodResult result(
      TransitTimes times, TransitMethod method, double lengthMm, String sharedStatus) {
    try {
      Estimate transitS = times.transitS(method);
      String status = sharedStatus;
      if (StatusText.isUsable(status)) {
        for (String caution : times.cautions(method)) {
          status = StatusText.caution(status, caution);
        }
        status = checked(status, Columns.PWV_M_PER_S, lengthMm / 1000 / transitS.value());
      }
      return new MethodResult(method, transitS, lengthMm, status);
    } catch (UnmeasurableException e) {
      return MethodResult.failed(method, lengthMm, e.reason());
    }
  }

  private static String checked(String status, Column column, double... values) {
    return Plausible.check(column, values)
        .map(text -> StatusText.caution(status, text))
        .orElse(status);
  }

  private static Optional<String> firstDoubt(List<MethodResult> results) {
    for (MethodResult result : results) {
      String status = result.status();
      if (!status.equals(StatusText.OK)) {
        boolean shared = results.stream().allMatch(other -> other.status().equals(status));
        return Optional.of(
            (shared ? "" : result.method().label() + ": ")
                + (StatusText.isUsable(status) ? StatusText.cautionOf(status) : status));
      }
    }
    return Optional.empty();
  }

  private void add(Grouping.Key key, MethodResult result, double frameMs, Results out) {
    out.add(
        PwvTable.PORT,
        key.cells(),
        PwvTable.cells(result.method().label(), result.pwv(), result.status()),
        result.transitMs(),
        result.lengthMm(),
        framesAveraged,
        frameMs,
        provenance);
  }
}
