package org.pwv.knime.inside;

import java.util.List;

/** The examples of the reference method, and of a whole study. */
final class StudyExamples {
  private StudyExamples() {}

  static void carotidFemoral(Canvas canvas) throws Exception {
    canvas.title(
        4,
        "Carotid-femoral PWV from two pulses",
        "Pressure is simulated at both sites of 12 subjects, and timed by three rules for the foot. "
            + Examples.LOOK,
        "For your own recordings, put Waveform Reader in the simulator's place, and give the distance that you measured.");
    Box cohort =
        canvas.place(
            canvas.flow().addWithOutput("CohortSimulator", "pulses"),
            0,
            0,
            "12 simulated subjects");
    ExampleData.only("pulses", cohort)
        .set("subjects", 12)
        .set("pressure-rate-hz", 250.0)
        .set("noise-percent", 0.5);
    Box transit = canvas.add("PulseTransitTime", 1, 0, "Foot to foot").from(cohort, "pulses");
    canvas
        .add("MethodAgreement", 2, 0, "Against the truth")
        .set("reference", "truth")
        .from(transit, "pwv")
        .from(cohort, "truth", "pwv2");
  }

  static void comparison(Canvas canvas) throws Exception {
    ExampleData.studySheet(canvas.flow().folder().resolve("data/study.csv"));
    canvas.title(
        10,
        "From a folder of scans and a study sheet to a comparison for a paper",
        "The simulators write ultrasound and MR scans of six subjects by two operators. The last subject missed operator B, and the sheet lacks the path length of the fifth, whose MR result therefore fails. "
            + Examples.LOOK,
        "For your own study, delete the simulators, and point the two readers at your scans and your sheet. Study Report has the tables, the figures and a methods text.");
    Box twice =
        scans(canvas.add("CohortSimulator", 0, 0, "Seen by both operators"))
            .set("subjects", 5)
            .set("operators", 2);
    Box once =
        scans(canvas.add("CohortSimulator", 0, 1, "Seen by one"))
            .set("subjects", 1)
            .set("first-subject", 6)
            .from(twice, 0, 0);
    Box reader = Examples.reader(canvas, once);
    Box sheet =
        canvas.place(BaseNodes.csvReader(canvas.flow(), "study.csv"), 1, 2, "The study sheet");
    Box study =
        canvas
            .add("StudySheet", 2, 1, "Operator, age and sex")
            .from(reader, "recordings", "data")
            .from(sheet, 1, 2);
    Box beats =
        canvas
            .add("EcgBeatSplitter", 3, 0.5, "R peak to R peak")
            .from(study, "study", "recordings");
    Box diameter =
        canvas
            .add("DiameterTracer", 4, 0, "Walls in M-mode")
            .from(study, "study", "recordings")
            .from(beats, "beats");
    Box velocity =
        canvas
            .add("VelocityTracer", 4, 1, "Doppler envelope")
            .from(study, "study", "recordings")
            .from(beats, "beats");
    Box lndu = Examples.loopsAndMean(canvas, 5, 0, diameter, velocity);
    Box flow =
        canvas.add("FlowCurveTracer", 4, 2, "Both aortas").from(study, "study", "recordings");
    Box transit =
        canvas.add("WaveletTransitTime", 7, 2, "The sheet gives the path").from(flow, "flow");
    Examples.compare(
        List.of(lndu, transit),
        canvas.add("StudyReport", 9, 1, "Tables, figures, methods").set("reference", "robust"));
  }

  private static Box scans(Box simulator) throws Exception {
    return ExampleData.only("diameter-velocity", simulator)
        .set("flow", true)
        .set("runs", 1)
        .set("folder", Examples.SIMULATED)
        .set("format", "DICOM");
  }
}
