package org.pwv.knime.inside;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.knime.core.node.ExecutionMonitor;

/** Builds the example workflows and has KNIME save them. Each is one method. */
class Examples {
  static final String LOOK = "Execute all nodes, then open a node's view to see what it measured.";

  static final String SIMULATED = "data/simulated";
  private static final String OLDEST_KNIME = "5.8.0";

  private interface Drawing {
    void on(Canvas canvas) throws Exception;
  }

  @TestFactory
  Stream<DynamicTest> save() {
    Map<String, Drawing> examples =
        Map.of(
            Shipped.LNDU,
            Examples::lnduLoop,
            "02-tissue-doppler",
            Examples::tissueDoppler,
            "03-visco-bramwell-hill",
            Examples::viscoBramwellHill,
            "04-transit-time",
            Examples::transitTime,
            "05-four-estimators",
            Examples::fourEstimators,
            "06-resolution-experiment",
            Examples::resolutionExperiment,
            "07-operator-study",
            Examples::operatorStudy,
            "08-carotid-femoral",
            StudyExamples::carotidFemoral,
            Shipped.STUDY,
            StudyExamples::comparison);
    return new TreeMap<>(examples)
        .entrySet().stream()
            .map(e -> dynamicTest(e.getKey(), () -> save(e.getKey(), e.getValue())));
  }

  private static void save(String name, Drawing drawing) throws Exception {
    Path folder = Shipped.FOLDER.resolve(name);
    try (Flow flow = Flow.create(folder)) {
      drawing.on(new Canvas(flow));
      flow.manager().save(folder.toFile(), new ExecutionMonitor(), false);
    }
    Files.deleteIfExists(folder.resolve(".knimeLock"));
    // KNIME refuses a workflow from a later release, even a later patch or build.
    Path file = folder.resolve("workflow.knime");
    Files.writeString(
        file,
        Files.readString(file)
            .replaceFirst("(?<=key=\"created_by\" type=\"xstring\" value=\")[^\"]*", OLDEST_KNIME));
  }

  private static void lnduLoop(Canvas canvas) throws Exception {
    String truth = ExampleData.cineLoops(canvas.flow().folder().resolve("data"));
    canvas.title(
        6,
        "Aortic PWV from M-mode and Doppler: the ln(D)U loop",
        "The workflow's data folder holds simulated cine loops of two subjects, whose true PWV is "
            + truth
            + ". "
            + LOOK,
        "For your own study, point DICOM Reader at its folder. The last node gives one PWV a"
            + " subject, with its 95% interval and status.");
    Box reader = canvas.add("DicomReader", 0, 1, "Simulated loops").set("sources", "data");
    Box beats = canvas.add("EcgBeatSplitter", 1, 1, "R peak to R peak").from(reader, "recordings");
    Box diameter =
        canvas
            .add("DiameterTracer", 2, 0, "Walls in M-mode")
            .from(reader, "recordings")
            .from(beats, "beats");
    Box velocity =
        canvas
            .add("VelocityTracer", 2, 2, "Doppler envelope")
            .from(reader, "recordings")
            .from(beats, "beats");
    loopsAndMean(canvas, 3, 1, diameter, velocity);
    canvas.note(
        6,
        3,
        "<strong>To correct a tracing:</strong> make the change in the node's view, and press Apply and rerun. The correction is stored with the node and travels with the workflow.",
        "A change to any setting after the first node reads no DICOM file again.");
  }

  static Box loopsAndMean(Canvas canvas, int column, int row, Box diameter, Box velocity)
      throws Exception {
    Box pairs = canvas.add("BeatGroupMatcher", column, row, "Beats of like length");
    pairs.from(diameter, "diameter").from(velocity, "velocity");
    Box loops =
        canvas.add("LnduLoop", column + 1, row, "A slope for each pair").from(pairs, "pairs");
    loops.from(diameter, "diameter").from(velocity, "velocity");
    return canvas
        .add("TrimmedMean", column + 2, row, "One PWV a subject")
        .from(loops, "loops", "values");
  }

  private static void tissueDoppler(Canvas canvas) throws Exception {
    Box simulator = simulatedFiles(canvas, "wall-velocity", "A simulated colour loop");
    simulator.set("duration-s", 3.0).set("scan-velocity", 17.2);
    titleOfFiles(
        canvas,
        "wall-velocity",
        "Carotid PWV from colour tissue Doppler",
        "Give TDI PWV your scanner's scan velocity.");
    Box tracer =
        canvas
            .add("WallVelocityTracer", 2, 0, "Colour to velocity")
            .from(reader(canvas, simulator), "recordings");
    canvas
        .add("TdiPwv", 3, 0, "Delay against distance")
        .set("scan-velocity", 17.2)
        .from(tracer, "wall_velocity");
  }

  private static void transitTime(Canvas canvas) throws Exception {
    Box simulator = simulatedFiles(canvas, "flow", "A simulated MR series");
    titleOfFiles(
        canvas,
        "flow",
        "Aortic arch PWV from phase-contrast MR: transit time",
        "Give Wavelet Transit Time the length of the arch, or its centre line.");
    Box tracer =
        canvas
            .add("FlowCurveTracer", 2, 0, "Both aortas")
            .from(reader(canvas, simulator), "recordings");
    canvas
        .add("WaveletTransitTime", 3, 0, "Five methods")
        .set("path-length-mm", ExampleData.firstArchLengthMm())
        .from(tracer, "flow");
  }

  private static Box simulatedFiles(Canvas canvas, String kind, String label) throws Exception {
    Box simulator = ExampleData.only(kind, canvas.add("CohortSimulator", 0, 0, label));
    simulator.set("subjects", 1);
    return simulator.set("folder", SIMULATED).set("format", "DICOM");
  }

  private static void titleOfFiles(Canvas canvas, String kind, String heading, String advice)
      throws Exception {
    canvas.title(
        4,
        heading,
        "The simulator writes the files of one subject, whose true PWV is "
            + ExampleData.firstTruth(kind)
            + ", into the workflow's data folder. "
            + LOOK,
        "For your own study, delete the simulator and point DICOM Reader at its folder. " + advice);
  }

  static Box reader(Canvas canvas, Box simulator) throws Exception {
    return canvas
        .add("DicomReader", 1, 0, "Waits for the files")
        .set("sources", SIMULATED)
        .from(simulator, 0, 0);
  }

  private static void viscoBramwellHill(Canvas canvas) throws Exception {
    String truth = ExampleData.pressureExports(canvas.flow().folder().resolve("data"));
    canvas.title(
        4,
        "Carotid PWV from pressure and diameter: viscoelastic Bramwell-Hill",
        "The data folder holds a simulated text export for each of two subjects, whose true"
            + " diastolic PWV is "
            + truth
            + ". "
            + LOOK,
        "Waveform Reader recognises the columns and their units. Point it at your own exports.");
    Box reader = canvas.add("WaveformReader", 0, 0, "Simulated exports").set("files", "data");
    canvas
        .add("ViscoBhPwv", 1, 0, "With and without viscosity")
        .from(reader, "signals", "waveforms");
  }

  private static void fourEstimators(Canvas canvas) throws Exception {
    canvas.title(
        7,
        "Four estimators on one cohort, against the truth and each other",
        "The four simulators make the same 12 subjects. Each estimator measures another artery, so"
            + " each is held against that artery's true speed. "
            + LOOK,
        "Study Report compares the estimators with each other. Raise the noise to see which suffers.");
    List<Box> cohorts = new ArrayList<>();
    for (String kind : List.of("diameter-velocity", "wall-velocity", "pressure-diameter", "flow")) {
      cohorts.add(
          ExampleData.only(
                  kind, canvas.add("CohortSimulator", 0, cohorts.size(), "12 simulated subjects"))
              .set("subjects", 12));
    }
    cohorts.get(0).set("runs", 1);
    cohorts.get(1).set("scan-velocity", 17.2);
    cohorts.get(2).set("pressure-rate-hz", 500.0);
    List<Box> estimators =
        List.of(
            loopsAndMean(canvas, 1, 0, cohorts.get(0), cohorts.get(0)),
            canvas
                .add("TdiPwv", 3, 1, "Tissue Doppler")
                .set("scan-velocity", 17.2)
                .from(cohorts.get(1), "wall_velocity"),
            canvas
                .add("ViscoBhPwv", 3, 2, "Pressure and diameter")
                .from(cohorts.get(2), "pressure_diameter", "waveforms"),
            canvas.add("WaveletTransitTime", 3, 3, "Two flow curves").from(cohorts.get(3), "flow"));
    for (int i = 0; i < estimators.size(); i++) {
      canvas
          .add("MethodAgreement", 4.5, i, "Against the truth")
          .set("reference", "truth")
          .from(estimators.get(i), "pwv")
          .from(cohorts.get(i), "truth", "pwv2");
    }
    compare(
        estimators,
        canvas.add("StudyReport", 6, 1.5, "Against each other").set("reference", "robust"));
  }

  private static void resolutionExperiment(Canvas canvas) throws Exception {
    canvas.title(
        5,
        "How temporal resolution affects transit time",
        "The experiment of table 3 in Bargiotas et al. (2015), on 71 simulated subjects. Frames are"
            + " averaged in blocks of 2, 3 and 4, and each method is compared with its own result at"
            + " full resolution. "
            + LOOK,
        "The agreement table has the paper's slope, bias, limits and r. The numbers are not the"
            + " paper's, whose subjects were real.");
    Box cohort =
        ExampleData.only("flow", canvas.add("CohortSimulator", 0, 1.5, "71 simulated subjects"));
    cohort.set("subjects", 71).set("mr-frames", 60);
    List<Box> estimators = new ArrayList<>();
    for (int block = 1; block <= 4; block++) {
      String label = block == 1 ? "Full resolution" : "Averaged by " + block;
      Box estimator = canvas.add("WaveletTransitTime", 2, block - 1, label);
      estimators.add(estimator.set("frames-averaged", block).from(cohort, "flow"));
    }
    Box agreement = canvas.add("MethodAgreement", 4, 1.5, "Each method against itself");
    compare(estimators, agreement.set("within-method", true));
  }

  private static void operatorStudy(Canvas canvas) throws Exception {
    canvas.title(
        4,
        "Repeatability and reproducibility of tissue Doppler PWV",
        "The design of Persson et al.: 6 subjects, 2 operators, 7 replicates. " + LOOK,
        "The simulated true speed varies with SD 0.4 m/s between replicates, 0.2 between operators"
            + " and 0.2 by subject and operator. Measurement noise adds to the first. Two operators"
            + " say little about operators in general, so expect that variance to be uncertain.");
    Box cohort =
        ExampleData.only(
            "wall-velocity", canvas.add("CohortSimulator", 0, 0, "84 simulated examinations"));
    cohort.set("subjects", 6).set("operators", 2).set("replicates", 7).set("duration-s", 3.0);
    cohort.set("replicate-sd", 0.4).set("operator-sd", 0.2).set("interaction-sd", 0.2);
    cohort.set("scan-velocity", 17.2);
    Box tdi = canvas.add("TdiPwv", 1, 0, "One PWV an examination").set("scan-velocity", 17.2);
    tdi.from(cohort, "wall_velocity");
    canvas.add("Repeatability", 2, 0, "Subject by operator ANOVA").from(tdi, "pwv");
  }

  static void compare(List<Box> estimators, Box agreement) {
    for (int i = 0; i < estimators.size(); i++) {
      agreement.from(estimators.get(i), "pwv", i == 0 ? "pwv" : "pwv" + (i + 1));
    }
  }
}
