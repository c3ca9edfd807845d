package org.pwv.steps.nodes.wallvelocity;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.pwv.core.recording.Mode;
import org.pwv.core.ultrasound.tissue.WallOptions;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.settings.PixelList;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** The wall velocity of each line of a colour tissue Doppler loop. */
public final class WallVelocityTracer implements Step {
  static final Set<Kind> CORRECTIONS = Set.of(Kind.NEAR_WALL_BAND, Kind.FAR_WALL_BAND);

  static final Port INPUT =
      Port.of("recordings", "The DICOM Reader's recordings. The tissue Doppler loops are traced.");
  static final Port WALL_VELOCITY =
      Port.of(
          "wall_velocity",
          "The near wall's velocity minus the far wall's, for each frame and line; missing at a"
              + " dropout. A loop that cannot be traced keeps one row, with the reason.");
  static final Port QUALITY =
      Port.of(
          "quality",
          "One row for each loop: its colour scale, lines, lumen and tilt, and the shares of dropouts"
              + " and aliased velocities.");

  static final Setting<OptionalDouble> VELOCITY_RANGE =
      Setting.optionalNumber(
              "velocity-range",
              "Velocity range (mm/s)",
              "The velocity at the top of the colour bar: 16 for a bar labelled ±1.6 cm/s. With a shifted"
                  + " baseline, half the bar's span. Needed only for a loop whose header does not give its"
                  + " colours' velocities, and ignored for any other.",
              0.1,
              5000)
          .in("Scales")
          .startingAt(16);
  static final Setting<Integer> LINES =
      Setting.integer(
              "lines",
              "Lines",
              "How many lines share the colour box evenly. With 0, the scanner's own lines are used where"
                  + " they show as blocks, and otherwise lines about 1.2 mm wide.",
              WallOptions.DEFAULTS.lines(),
              0,
              256)
          .in("Sampling");
  static final Setting<Double> DEPTH =
      Setting.number(
              "wall-depth-mm",
              "Averaging depth (mm)",
              "How deep into each wall velocities are averaged, with weights from 1 down to 1/10. The"
                  + " paper's ten samples span 2 mm.",
              WallOptions.DEFAULTS.depthMm(),
              0.05,
              20)
          .in("Sampling")
          .advanced();
  static final Setting<Boolean> REJECT_OUTLIERS =
      Setting.flag(
              "reject-outliers",
              "Reject outlying samples",
              "Treats a sample far from the rest of its wall, line and frame as a dropout. Without"
                  + " this, only colourless samples are skipped, as in the paper.",
              WallOptions.DEFAULTS.rejectsOutliers())
          .in("Sampling")
          .advanced();
  static final Setting<String> COLUMNS =
      PixelList.setting(
              "box-columns",
              "Box columns (first,last)",
              "Traces only these pixel columns of the screen. When not given, the whole colour box.",
              2)
          .in("Position");
  static final Setting<OptionalDouble> LUMEN_ROW =
      Setting.optionalNumber(
              "lumen-row",
              "Lumen row (px)",
              "A pixel row of the screen inside the artery, to choose between two vessels. When not"
                  + " given, the vessel whose walls move most.",
              0,
              100_000)
          .in("Position")
          .startingAt(200)
          .advanced();
  static final Setting<String> NEAR_ROWS =
      PixelList.setting(
              "near-wall-rows",
              "Near wall rows (top,bottom)",
              "The pixel rows of the screen in which the near wall is sought, upward from the lumen. When"
                  + " not given, they are found. A correction overrides this for its recording.",
              2)
          .in("Position");
  static final Setting<String> FAR_ROWS =
      PixelList.setting(
              "far-wall-rows",
              "Far wall rows (top,bottom)",
              "The pixel rows of the screen in which the far wall is sought, downward from the lumen. When"
                  + " not given, they are found. A correction overrides this for its recording.",
              2)
          .in("Position");
  static final Setting<OptionalDouble> PIXEL_SIZE =
      Setting.optionalNumber(
              "pixel-size-mm",
              "Pixel size (mm)",
              "Used only for a loop whose header gives no true scale.",
              0.001,
              10)
          .in("Scales")
          .startingAt(0.1)
          .advanced();
  static final Setting<OptionalDouble> FRAME_RATE =
      Setting.optionalNumber(
              "loop-frame-rate",
              "Frame rate (frames/s)",
              "The rate of acquisition. Used only for a loop whose header gives no frame times.",
              1,
              100_000)
          .in("Scales")
          .startingAt(114)
          .advanced();

  private static final String HELP =
      """
      Follows Persson et al. (2001), for an artery in long axis under a linear probe. The two walls \
      are found by their opposed motion. On each line, the first coloured sample that the lumen meets \
      and those behind it are averaged with falling weights. Dropouts are skipped, aliasing is \
      unwrapped, and the far wall's velocity is taken from the near wall's.

      Colours become velocities through the header's pixel calibration or, without one, through the \
      colour bar and the velocity range that you state. A scale is never invented.

      Check in the view that each region lies on its wall; drag a band there to correct it. Positions \
      grow to the right. Feed the result to TDI PWV with the scanner's scan velocity.""";

  @Override
  public Description description() {
    return new Description(
        "wall-velocity-tracer",
        "WallVelocityTracerNodeFactory",
        "Wall Velocity Tracer",
        "Traces the wall velocity of each line of a colour tissue Doppler loop.",
        HELP,
        List.of("tissue Doppler", "TDI", "colour", "carotid", "wall motion"),
        List.of(INPUT, Corrections.PORT),
        List.of(WALL_VELOCITY, QUALITY, Problems.PORT),
        List.of(
            VELOCITY_RANGE,
            LINES,
            DEPTH,
            REJECT_OUTLIERS,
            COLUMNS,
            LUMEN_ROW,
            NEAR_ROWS,
            FAR_ROWS,
            PIXEL_SIZE,
            FRAME_RATE),
        true);
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    RecordingRow.require(setup, INPUT);
    Corrections.check(setup);
    if (setup.get(LINES) == 1) {
      throw new SetupException(LINES.mention() + " must be 0, or at least 2 for a delay.");
    }
    return Map.of(
        WALL_VELOCITY,
        WallJob.VELOCITY_SCHEMA,
        QUALITY,
        WallJob.QUALITY_SCHEMA,
        Problems.PORT,
        Problems.SCHEMA);
  }

  @Override
  public Set<Kind> correctionKinds() {
    return CORRECTIONS;
  }

  @Override
  public Set<Mode> modes() {
    return Set.of(Mode.TISSUE_DOPPLER);
  }

  @Override
  public void execute(Run run) {
    Corrections corrections = Corrections.read(run, CORRECTIONS);
    List<RecordingRow> loops = RecordingRow.read(run, INPUT);
    if (loops.isEmpty()) {
      run.warn("No recording is a colour tissue Doppler loop.");
    }
    run.forEach(
        loops,
        row -> {
          var job = new WallJob(run, row, corrections.of(row.subject(), row.recording()));
          return new Job(row.label(), job::measure, job::fail);
        });
    corrections.leaveToOtherTracers(run, INPUT, Mode.TISSUE_DOPPLER);
    corrections.reportUnmatched(run);
  }
}
