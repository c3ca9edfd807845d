package org.pwv.steps.nodes.transit;

import static org.pwv.steps.nodes.transit.FlowInput.GROUPING;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.pwv.core.pwv.transit.TransitTimes;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Groups;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** PWV from the delay between two flow curves, by five methods. */
public final class WaveletTransitTime implements Step {
  static final Setting<Integer> FRAMES_AVERAGED =
      Setting.integer(
              "frames-averaged",
              "Frames averaged",
              "Averages the frames in blocks of this many first, to mimic a lower temporal resolution."
                  + " The paper tries 2, 3 and 4.",
              1,
              1,
              1000)
          .in("Curves");
  static final Setting<Double> HIGHEST_FREQUENCY =
      Setting.number(
              "highest-frequency-hz",
              "Highest frequency (Hz)",
              "The wavelet and Fourier methods use nothing above this. The paper takes 10. Above 200"
                  + " beats a minute, that default is scaled with the heart rate.",
              TransitTimes.PAPER_HIGHEST_HZ,
              1,
              500)
          .in("Wavelets")
          .advanced();
  static final Setting<Integer> CHARTED_SUBJECTS =
      Setting.integer(
              "charted-subjects",
              "Subjects charted",
              "The view charts this many subjects. Of the others it lists only those whose robust value is"
                  + " missing, or doubtful for more than noise, so that it opens promptly. The tables always hold every subject.",
              200,
              0,
              1_000_000)
          .in("View")
          .advanced();

  private static final Description DESCRIPTION =
      new Description(
          "wavelet-transit-time",
          "WaveletTransitTimeNodeFactory",
          "Wavelet Transit Time",
          "Gives aortic arch PWV from the delay between ascending and descending flow, by five methods.",
          """
          PWV is the path length over the transit time. Each subject gets a row for each method. \
          "wavelet" is the cross-spectrum of Bargiotas et al. (2015), on the systolic upslope. \
          "fourier" is the phase of the whole beat's harmonics. "upslope" is the shift that best \
          overlays the scaled upslopes. "foot" is the intersecting tangents. "robust" fits the \
          first wave together with the reflections that follow it; prefer it, unless you are \
          comparing with published figures.

          noise_share is the SD that noise gives to the transit time, as a share of it. One beat \
          gives no interval. A record of several beats gives their mean with an interval that \
          shows beat-to-beat precision only, and n counts the beats. Too few samples, a gap, a \
          missed foot, swapped curves, a delay that noise swamps or a speed that no artery has give \
          a missing value and the reason. For pressures, use Pulse Transit Time.""",
          List.of(
              "pulse wave velocity", "aortic arch", "MRI", "phase contrast", "foot to foot", "CMR"),
          List.of(FlowInput.FLOW, PathLengths.CENTRE_LINE),
          List.of(PwvTable.PORT, SpectrumTable.PORT),
          List.of(
              PathLengths.LENGTH_MM,
              FRAMES_AVERAGED,
              SpectrumTable.DETAIL,
              HIGHEST_FREQUENCY,
              CHARTED_SUBJECTS,
              GROUPING.subjectColumn(),
              GROUPING.groupColumns(),
              FlowInput.TIME_COLUMN,
              FlowInput.ASCENDING_COLUMN,
              FlowInput.DESCENDING_COLUMN,
              PathLengths.LENGTH_COLUMN,
              PathLengths.X_COLUMN,
              PathLengths.Y_COLUMN,
              PathLengths.Z_COLUMN),
          true);

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    FlowInput.of(setup);
    PathLengths.check(setup);
    Schema keys = GROUPING.schema(setup);
    return Map.of(
        PwvTable.PORT,
        TransitAnalysis.schema(keys),
        SpectrumTable.PORT,
        keys.plus(SpectrumTable.COLUMNS));
  }

  @Override
  public void execute(Run run) {
    var analysis = new TransitAnalysis(run);
    try (Groups<Grouping.Key> groups = GROUPING.groups(run)) {
      List<Grouping.Key> keys = groups.keys();
      var charted =
          new HashSet<>(keys.subList(0, Math.min(keys.size(), run.get(CHARTED_SUBJECTS))));
      if (charted.size() < keys.size()) {
        run.show(() -> TransitCharts.omissions(keys.size() - charted.size(), keys.size()));
      }
      run.forEach(
          keys,
          key -> {
            List<Row> rows = groups.rows(key);
            return new Job(
                key.label(),
                out -> analysis.measure(key, rows, charted.contains(key), out),
                (reason, out) -> analysis.fail(key, rows, charted.contains(key), reason, out));
          });
    }
  }
}
