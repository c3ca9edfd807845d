package org.pwv.steps.nodes.transit;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.pwv.transit.TransitCode;
import org.pwv.core.pwv.transit.TransitMethod;
import org.pwv.core.pwv.transit.TransitResult;
import org.pwv.core.pwv.transit.TransitTimes;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** Measures one subject and writes its rows, on any thread. */
final class TransitAnalysis {
  private static final Column TRANSIT_MS = Column.number("transit_ms");
  private static final Column FRAMES_AVERAGED = Column.integer("frames_averaged");
  private static final Column FRAME_MS = Column.number("frame_ms");

  private static final String BAND_REMEDY =
      "change " + WaveletTransitTime.HIGHEST_FREQUENCY.mention();

  private final FlowInput input;
  private final PathLengths lengths;
  private final Field corrected;
  private final int framesAveraged;
  private final double highestHz;
  private final SpectrumTable.Detail detail;

  TransitAnalysis(Run run) {
    input = FlowInput.of(run.setup());
    lengths = new PathLengths(run);
    corrected = run.setup().schema(FlowInput.FLOW).field(Columns.CORRECTED);
    framesAveraged = run.get(WaveletTransitTime.FRAMES_AVERAGED);
    highestHz = run.get(WaveletTransitTime.HIGHEST_FREQUENCY);
    detail = run.get(SpectrumTable.DETAIL);
  }

  static Schema schema(Schema keys) {
    return PwvTable.schema(
        keys,
        TRANSIT_MS,
        Columns.PATH_LENGTH_MM,
        FRAMES_AVERAGED,
        FRAME_MS,
        PwvTable.NOISE_SHARE,
        PwvTable.INTERVAL_BASIS,
        Columns.CORRECTED);
  }

  void measure(Grouping.Key key, List<Row> rows, boolean charted, Results out)
      throws UnmeasurableException {
    Status ofInput = input.status(rows);
    if (!ofInput.isUsable()) {
      throw new UnmeasurableException(ofInput);
    }
    TransitTimes times = times(input.curves(rows));
    double lengthMm = Double.NaN;
    try {
      lengthMm = lengths.lengthMm(key, rows);
      if (!times.cycle().isSmallAnimal()) {
        ofInput = ofInput.and(Plausible.status(Columns.PATH_LENGTH_MM, new double[] {lengthMm}));
      }
    } catch (UnmeasurableException e) {
      ofInput = e.status();
    }
    Cells ofSubject =
        new Cells()
            .set(Columns.PATH_LENGTH_MM, lengthMm)
            .set(FRAME_MS, 1000 * times.beats().get(0).frameS())
            .set(Columns.CORRECTED, PwvTable.corrected(corrected, rows));
    Map<TransitMethod, TransitResult> results = new EnumMap<>(TransitMethod.class);
    for (TransitMethod method : TransitMethod.values()) {
      TransitResult result = times.result(method).over(lengthMm, ofInput);
      results.put(method, result);
      out.add(PwvTable.PORT, row(key, result).with(ofSubject));
    }
    var shown = new TransitCharts(key, results, lengthMm);
    if (Double.isFinite(shown.of(TransitMethod.WAVELET).transitMs())) {
      SpectrumTable.add(out, key, times, detail);
    }
    warn(key, results.values(), out);
    if (charted) {
      out.show(() -> shown.charted(times));
    } else if (!shown
        .of(TransitMethod.ROBUST)
        .status()
        .withoutCaution(PwvCode.NOISY_DELAY)
        .isOk()) {
      out.show(shown::summary);
    }
  }

  void fail(Grouping.Key key, List<Row> rows, boolean charted, Status reason, Results out) {
    for (TransitMethod method : TransitMethod.values()) {
      out.add(PwvTable.PORT, row(key, TransitResult.refused(method, Double.NaN, reason)));
    }
    out.show(() -> TransitCharts.failed(key, reason, input.curves(charted ? rows : List.of())));
  }

  private TransitTimes times(FlowInput.Curves curves) throws UnmeasurableException {
    try {
      return TransitTimes.of(
          curves.timesS(), curves.ascending(), curves.descending(), framesAveraged, highestHz);
    } catch (UnmeasurableException e) {
      throw new UnmeasurableException(
          e.status().advising(TransitCode.NOT_FLOW_CURVES, FlowInput.FOR_PRESSURES));
    }
  }

  /** One warning a subject, which names the method unless all have it. */
  private static void warn(Grouping.Key key, Collection<TransitResult> results, Results out) {
    for (TransitResult result : results) {
      if (!result.status().isOk()) {
        boolean shared = true;
        for (TransitResult other : results) {
          shared &=
              other.status().isUsable() == result.status().isUsable()
                  && other.status().findings().equals(result.status().findings());
        }
        String method = shared ? "" : ": " + result.method().label();
        out.warnUnlessOk(key.label() + method, result.status());
        return;
      }
    }
  }

  private Cells row(Grouping.Key key, TransitResult result) {
    Status status = result.status();
    if (status.has(TransitCode.BAND_UNSUITABLE)) {
      status = status.advising(TransitCode.BAND_UNSUITABLE, BAND_REMEDY);
    }
    return key.row()
        .with(PwvTable.cells(result.method().label(), result.pwv(), status))
        .set(TRANSIT_MS, result.transitMs())
        .set(FRAMES_AVERAGED, framesAveraged)
        .set(PwvTable.NOISE_SHARE, result.noiseShare())
        .set(PwvTable.INTERVAL_BASIS, PwvTable.beatToBeat(result.pwv()));
  }
}
