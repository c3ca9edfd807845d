package org.pwv.steps.nodes.strips;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Groups;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** What the two tracer steps share: their ports, their spline, and the round of the recordings. */
public record TracerStep(Waveform waveform) {
  private static final double PAPER_SECONDS_PER_COLUMN = 0.0035;
  private static final double PAPER_SPLINE_PARAMETER = 0.001;

  /** The spline of Negoita et al. (2018). */
  public static final SmoothingSpline PAPER_SPLINE =
      SmoothingSpline.ofParameter(PAPER_SPLINE_PARAMETER, PAPER_SECONDS_PER_COLUMN);

  public static final Setting<Double> SPLINE =
      Setting.number(
              "spline-parameter",
              "Spline parameter",
              "The smoothing spline's parameter p, for time in pixels of 3.5 ms; other sweep speeds"
                  + " are smoothed to the same frequency. The default, from Negoita et al. (2018),"
                  + " halves the amplitude at 8.1 Hz, and a larger value smooths less. Above 200 beats a minute the frequency rises with the heart rate. The default procedure of lnDU Loop takes the unsmoothed trace; for the others give both"
                  + " tracers the same value: unequal smoothing biases the PWV.",
              PAPER_SPLINE_PARAMETER,
              1e-6,
              0.99)
          .in("Smoothing")
          .advanced();

  private static final Port RECORDINGS =
      Port.of(
          "recordings", "The recordings from DICOM Reader. Those of other modes are passed over.");
  private static final Port BEATS =
      Port.of("beats", "The beats of those recordings, from ECG Beat Splitter.");

  /** The spline for beats that start at these times. A person's would flatten a mouse's pulse. */
  public static SmoothingSpline spline(Setup setup, double[] startsS) {
    double[] cyclesS = new double[Math.max(0, startsS.length - 1)];
    Arrays.setAll(cyclesS, i -> startsS[i + 1] - startsS[i]);
    double cycleS = Numbers.median(cyclesS);
    CycleScale scale = cycleS > 0 ? new CycleScale(cycleS) : CycleScale.HUMAN;
    return SmoothingSpline.ofParameter(
        setup.get(SPLINE), scale.durationS(PAPER_SECONDS_PER_COLUMN));
  }

  public List<Port> inputs() {
    return List.of(RECORDINGS, BEATS, Corrections.PORT);
  }

  public List<Port> outputs() {
    return List.of(waveform.valuesPort(), waveform.qualityPort(), Problems.PORT);
  }

  public Map<Port, Schema> configure(Setup setup) {
    RecordingRow.require(setup, RECORDINGS);
    List.of(Columns.SUBJECT, Columns.RECORDING, Columns.START_S, Columns.END_S)
        .forEach(column -> setup.require(BEATS, column));
    Corrections.check(setup);
    return Map.of(
        waveform.valuesPort(),
        waveform.valuesSchema(),
        waveform.qualityPort(),
        waveform.qualitySchema(),
        Problems.PORT,
        Problems.SCHEMA);
  }

  public void execute(Run run, Tracer tracer) {
    Corrections corrections = Corrections.read(run, waveform.kinds());
    Field subject = run.setup().require(BEATS, Columns.SUBJECT);
    Field name = run.setup().require(BEATS, Columns.RECORDING);
    try (var beats =
        new Groups<>(run.input(BEATS), row -> List.of(subject.text(row), name.text(row)))) {
      run.forEach(
          RecordingRow.read(run, RECORDINGS),
          recording -> {
            Corrections.OfRecording own =
                corrections.of(recording.subject(), recording.recording());

            List<Row> rows = beats.rows(List.of(recording.subject(), recording.recording()));
            return new TracerJob(
                    waveform, recording, ListedBeat.allOf(run.setup(), BEATS, rows), own)
                .with(tracer);
          });
    }
    corrections.leaveToOtherTracers(run, RECORDINGS, waveform.mode());
    corrections.reportUnmatched(run);
  }
}
