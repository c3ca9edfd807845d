package org.pwv.steps.nodes.cohort;

import java.util.List;
import java.util.OptionalDouble;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.settings.Setting;

/** The settings of the Cohort Simulator. */
final class CohortSettings {
  enum Format {
    TABLES,
    DICOM
  }

  enum Model {
    TUBE,
    TREE
  }

  enum Screens {
    PLAIN,
    REALISTIC
  }

  enum TrueSpeed {
    ASCENDING,
    CAROTID,
    ARCH,
    CAROTID_FEMORAL
  }

  private static final String SUBJECTS_SECTION = "Subjects";
  private static final String OUTPUT_SECTION = "Output";
  private static final String REPEATED_SECTION = "Repeated examinations";
  private static final String INSTRUMENTS_SECTION = "Instruments";

  static final Setting<Model> MODEL =
      Setting.choice(
              "model",
              "Arteries",
              "A \"tree\" has 56 branching, tapering arteries, with the reflections and the diastolic decay of a person: use it to judge a method. A \"tube\" is one uniform artery, which meets every method's assumptions and flatters them all.",
              Model.TUBE)
          .labelled("Uniform tube", "Branching tree")
          .in(SUBJECTS_SECTION);
  static final Setting<TrueSpeed> TRUE_SPEED =
      Setting.choice(
              "true-speed",
              "True speed to compare with",
              "Which of a tree's speeds the truth table gives as its PWV: \"ascending\" for the ln(D)U loop, \"carotid\" for TDI PWV and Visco BH PWV, \"arch\" for two flow curves, \"carotid-femoral\" for two pulses. Each also has a column of its own.",
              TrueSpeed.ASCENDING)
          .labelled("Ascending aorta", "Carotid", "Aortic arch", "Carotid to femoral")
          .shownWhen(MODEL, Model.TREE)
          .advanced()
          .in(SUBJECTS_SECTION);
  static final Setting<Integer> SUBJECTS =
      Setting.integer("subjects", "Subjects", "How many subjects to simulate.", 10, 1, 1_000_000)
          .in(SUBJECTS_SECTION);
  static final Setting<Integer> SEED =
      Setting.integer(
              "seed",
              "Seed",
              "The same seed and settings give the same cohort, on any computer.",
              1,
              0,
              Integer.MAX_VALUE)
          .in(SUBJECTS_SECTION);
  static final Setting<Double> LOWEST_PWV =
      Setting.number(
              "lowest-pwv",
              "Lowest PWV (m/s)",
              "The true speeds in the subjects' ascending aortas are spread evenly, at random, from here to the highest.",
              4,
              2,
              20)
          .in(SUBJECTS_SECTION);
  static final Setting<Double> HIGHEST_PWV =
      Setting.number(
              "highest-pwv",
              "Highest PWV (m/s)",
              "Make it equal to the lowest to give all subjects one speed.",
              10,
              2,
              20)
          .in(SUBJECTS_SECTION);
  static final Setting<Double> NOISE =
      Setting.number(
              "noise-percent",
              "Noise (%)",
              "The SD of each sample's noise, as a share of its signal's range. In pictures, 2 is a good acoustic window or MR signal, and 6 a poor one.",
              2,
              0,
              50)
          .in(OUTPUT_SECTION);
  static final Setting<Double> REFLECTION =
      Setting.number(
              "reflection",
              "Reflection",
              "The share of a slow wave that a tube's periphery sends back. With 0, the wave only travels forward, as most methods assume. A tree makes its own reflections, and ignores this.",
              0.2,
              0,
              0.9)
          .shownWhen(MODEL, Model.TUBE)
          .in(SUBJECTS_SECTION);
  static final Setting<Format> FORMAT =
      Setting.choice(
              "format",
              "Format",
              "\"tables\" gives waveforms, ready for the estimators. \"dicom\" writes M-mode, Doppler, tissue Doppler and MR files to the folder instead, for DICOM Reader and the tracers. Pressure, with diameter or at two sites, is always a table.",
              Format.TABLES)
          .labelled("Tables", "DICOM")
          .in(OUTPUT_SECTION);
  static final Setting<Screens> SCREENS =
      Setting.choice(
              "screens",
              "M-mode and Doppler screens",
              "\"plain\" draws two clean walls and one flow, with speckle and noise. \"realistic\" gives each subject an anatomy and a spectrum as hard as a real one: layered walls, neighbouring chambers, clutter, valve clicks and other flows.",
              Screens.PLAIN)
          .shownWhen(FORMAT, Format.DICOM)
          .in(OUTPUT_SECTION);
  static final Setting<String> FOLDER =
      Setting.destination(
              "folder",
              "Folder for DICOM files",
              "Gets a folder for each subject. Files of the same names are replaced and others are left, so use an empty folder for another cohort.")
          .shownWhen(FORMAT, Format.DICOM)
          .in(OUTPUT_SECTION);

  static final Setting<Boolean> DIAMETER_VELOCITY =
      kind("diameter-velocity", "Diameter and velocity", "the ln(D)U loop");
  static final Setting<Boolean> WALL_VELOCITY = kind("wall-velocity", "Wall velocity", "TDI PWV");
  static final Setting<Boolean> PRESSURE_DIAMETER =
      kind("pressure-diameter", "Pressure and diameter", "Visco BH PWV");
  static final Setting<Boolean> FLOW = kind("flow", "Two flow curves", "Wavelet Transit Time");
  static final Setting<Boolean> PULSES =
      kind("pulses", "Carotid and femoral pulses", "Pulse Transit Time, which only a tree has");

  static final Setting<Integer> FIRST_SUBJECT =
      Setting.integer(
              "first-subject",
              "Number of the first subject",
              "A subject depends only on the seed and its number, so a large cohort can be made in parts.",
              1,
              1,
              1_000_000_000)
          .advanced()
          .in(SUBJECTS_SECTION);
  static final Setting<Integer> OPERATORS =
      Setting.integer("operators", "Operators", "Each operator examines every subject.", 1, 1, 20)
          .advanced()
          .in(REPEATED_SECTION);
  static final Setting<Integer> REPLICATES =
      Setting.integer(
              "replicates",
              "Replicates",
              "How often each operator examines a subject, each time with new heartbeats and noise.",
              1,
              1,
              100)
          .advanced()
          .in(REPEATED_SECTION);
  static final Setting<Double> OPERATOR_SD =
      variation(
          "operator-sd",
          "Operator SD (m/s)",
          "an operator's shift of the true speed, the same for all subjects.");
  static final Setting<Double> INTERACTION_SD =
      variation(
          "interaction-sd",
          "Subject by operator SD (m/s)",
          "an operator's further shift for one subject.");
  static final Setting<Double> REPLICATE_SD =
      variation(
          "replicate-sd",
          "Replicate SD (m/s)",
          "the true speed between examinations. Measurement noise adds to it.");
  static final Setting<Double> VISCOSITY =
      Setting.number(
              "viscosity",
              "Wall viscosity (mmHg s/mm)",
              "The carotid wall's eta, which shows in its pressure. Raj Kiran et al. found 1.6 in normotensive and 3.7 in hypertensive subjects.",
              1.6,
              0,
              10)
          .advanced()
          .in(SUBJECTS_SECTION);
  static final Setting<Artery.Wall> WALL =
      Setting.choice(
              "wall",
              "Wall law",
              "How pressure rises with diameter. An \"exponential\" wall stiffens in systole; a \"constant-speed\" wall does not.",
              Artery.Wall.EXPONENTIAL)
          .advanced()
          .in(SUBJECTS_SECTION);
  static final Setting<Double> HEART_RATE_VARIATION =
      Setting.number(
              "heart-rate-variation-percent",
              "Heart-rate variation (%)",
              "The SD of the R-R interval, as a share of its mean.",
              3,
              0,
              20)
          .advanced()
          .in(SUBJECTS_SECTION);
  static final Setting<Double> DURATION =
      Setting.number(
              "duration-s",
              "Duration (s)",
              "The length of each ultrasound or pressure recording.",
              8,
              1,
              120)
          .advanced()
          .in(INSTRUMENTS_SECTION);
  static final Setting<Integer> RUNS =
      Setting.integer(
              "runs",
              "Runs of each mode",
              "How many M-mode and how many Doppler recordings an examination has.",
              3,
              1,
              20)
          .advanced()
          .in(INSTRUMENTS_SECTION);
  static final Setting<Double> SWEEP =
      Setting.number(
              "sweep-ms",
              "Sweep (ms a pixel)",
              "The time between samples of diameter and of velocity.",
              3.5,
              1,
              20)
          .advanced()
          .in(INSTRUMENTS_SECTION);
  static final Setting<Double> CINE_FRAME_RATE =
      Setting.number(
              "cine-frame-rate-hz",
              "M-mode and Doppler frame rate (Hz)",
              "For DICOM only. Scanners store about 30 frames a second; 2 hold the same strip in a far smaller file.",
              2,
              2,
              100)
          .advanced()
          .in(INSTRUMENTS_SECTION);
  static final Setting<Double> FRAME_RATE =
      Setting.number(
              "frame-rate-hz",
              "Tissue Doppler frame rate (Hz)",
              "Persson et al. used 114.",
              114,
              5,
              2000)
          .advanced()
          .in(INSTRUMENTS_SECTION);
  static final Setting<OptionalDouble> SCAN_VELOCITY =
      Setting.optionalNumber(
              "scan-velocity",
              "Scan velocity (m/s)",
              "How fast the tissue Doppler lines are swept, positive toward larger positions; Persson et al. had 17.2. Give TDI PWV the same value. When not given, all lines are acquired at once.",
              -1000,
              1000)
          .startingAt(17.2)
          .advanced()
          .in(INSTRUMENTS_SECTION);
  static final Setting<Double> PRESSURE_RATE =
      Setting.number(
              "pressure-rate-hz",
              "Pressure sampling rate (Hz)",
              "Also that of the diameter beside it, and of the two pulses. Raj Kiran et al. used 1000.",
              1000,
              10,
              5000)
          .advanced()
          .in(INSTRUMENTS_SECTION);
  static final Setting<Integer> MR_FRAMES =
      Setting.integer(
              "mr-frames",
              "MR frames in a beat",
              "Each frame is the mean flow during its part of the beat.",
              40,
              4,
              500)
          .advanced()
          .in(INSTRUMENTS_SECTION);

  static final List<Setting<?>> ALL =
      List.of(
          MODEL,
          SUBJECTS,
          SEED,
          LOWEST_PWV,
          HIGHEST_PWV,
          REFLECTION,
          TRUE_SPEED,
          FIRST_SUBJECT,
          VISCOSITY,
          WALL,
          HEART_RATE_VARIATION,
          NOISE,
          FORMAT,
          FOLDER,
          SCREENS,
          DIAMETER_VELOCITY,
          WALL_VELOCITY,
          PRESSURE_DIAMETER,
          FLOW,
          PULSES,
          OPERATORS,
          REPLICATES,
          OPERATOR_SD,
          INTERACTION_SD,
          REPLICATE_SD,
          DURATION,
          RUNS,
          SWEEP,
          CINE_FRAME_RATE,
          FRAME_RATE,
          SCAN_VELOCITY,
          PRESSURE_RATE,
          MR_FRAMES);

  private CohortSettings() {}

  static Cohort cohort(Setup setup) {
    Artery template =
        Artery.withPwv(setup.get(LOWEST_PWV))
            .reflection(setup.get(REFLECTION))
            .viscosityMmHgSPerMm(setup.get(VISCOSITY))
            .wall(setup.get(WALL))
            .heartRateVariation(setup.get(HEART_RATE_VARIATION) / 100);
    return new Cohort(
        setup.get(SEED),
        setup.get(LOWEST_PWV),
        setup.get(HIGHEST_PWV),
        setup.get(MODEL) == Model.TREE ? template.inTree() : template,
        setup.get(OPERATOR_SD),
        setup.get(INTERACTION_SD),
        setup.get(REPLICATE_SD));
  }

  private static Setting<Boolean> kind(String key, String label, String user) {
    return Setting.flag(key, label, "Whether to make the input of " + user + ".", true)
        .in(OUTPUT_SECTION)
        .advanced();
  }

  private static Setting<Double> variation(String key, String label, String what) {
    return Setting.number(key, label, "The SD of " + what, 0, 0, 5).in(REPEATED_SECTION).advanced();
  }
}
