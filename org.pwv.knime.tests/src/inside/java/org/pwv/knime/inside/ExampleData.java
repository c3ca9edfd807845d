package org.pwv.knime.inside;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;

/**
 * Simulates the files in the examples' data folders. Those that write files return the truth in
 * words.
 */
final class ExampleData {
  private static final Map<String, String> ARTERIES =
      Map.of(
          "diameter-velocity",
          "ASCENDING",
          "wall-velocity",
          "CAROTID",
          "pressure-diameter",
          "CAROTID",
          "flow",
          "ARCH",
          "pulses",
          "CAROTID_FEMORAL");

  private ExampleData() {}

  /** Has a Cohort Simulator make one kind of input from its tree, with that artery's true speed. */
  static Box only(String kind, Box simulator) throws InvalidSettingsException {
    for (String key : ARTERIES.keySet()) {
      simulator.set(key, key.equals(kind));
    }
    return simulator.set("model", "TREE").set("true-speed", ARTERIES.get(kind));
  }

  static String cineLoops(Path folder) throws Exception {
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("loops"))) {
      Box simulator = twoSubjects("diameter-velocity", flow).set("runs", 1);
      simulator.set("folder", folder.toString()).set("format", "DICOM");
      return truth(simulator.execute());
    }
  }

  /** A file for each subject, with headers and units as a recorder would write them. */
  static String pressureExports(Path folder) throws Exception {
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("pressures"))) {
      Box simulator = twoSubjects("pressure-diameter", flow).set("pressure-rate-hz", 250.0);
      BufferedDataTable table = simulator.execute().output("pressure_diameter");
      List<String> subjects = Tables.column(table, "subject");
      List<Double> times = Tables.numbers(table, "time_s");
      List<Double> pressures = Tables.numbers(table, "pressure_mmhg");
      List<Double> diameters = Tables.numbers(table, "diameter_mm");
      Map<String, StringBuilder> files = new TreeMap<>();
      for (int i = 0; i < subjects.size(); i++) {
        files
            .computeIfAbsent(
                subjects.get(i),
                subject -> new StringBuilder("Time (ms),Pressure (mmHg),Diameter (mm)\n"))
            .append(
                String.format(
                    Locale.ROOT,
                    "%.0f,%.2f,%.4f\n",
                    1000 * times.get(i),
                    pressures.get(i),
                    diameters.get(i)));
      }
      for (var file : files.entrySet()) {
        Files.writeString(
            Files.createDirectories(folder).resolve(file.getKey() + ".csv"), file.getValue());
      }
      return truth(simulator);
    }
  }

  static double firstArchLengthMm() throws Exception {
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("arches"))) {
      double length =
          Tables.numbers(twoSubjects("flow", flow).execute().output("flow"), "path_length_mm")
              .get(0);
      return Math.round(10 * length) / 10.0;
    }
  }

  /** The true speed of the first subject, in words. */
  static String firstTruth(String kind) throws Exception {
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("truth of " + kind))) {
      return truth(twoSubjects(kind, flow).set("subjects", 1).execute());
    }
  }

  /**
   * The sheet of six subjects and two operators. Operator B has a row for the last subject, who did
   * not come, and the fifth subject's path length is missing.
   */
  static void studySheet(Path file) throws Exception {
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("sheet"))) {
      Box simulator = twoSubjects("flow", flow).set("subjects", 6).execute();
      List<String> subjects = Tables.column(simulator.output("truth"), "subject");
      List<String> ages = Tables.column(simulator.output("truth"), "age_years");
      List<String> ofFlow = Tables.column(simulator.output("flow"), "subject");
      List<Double> lengthsMm = Tables.numbers(simulator.output("flow"), "path_length_mm");
      var sheet = new StringBuilder("subject,source,operator,path_length_mm,age,sex\n");
      for (int i = 0; i < subjects.size(); i++) {
        String subject = subjects.get(i);
        String length =
            i == 4 ? "" : String.valueOf(Math.round(lengthsMm.get(ofFlow.indexOf(subject))));
        for (int operator = 1; operator <= 2; operator++) {
          String folder =
              i == 5 && operator == 1
                  ? subject
                  : subject + "/operator-" + operator + "-replicate-1";
          sheet.append(
              String.join(
                      ",",
                      subject,
                      folder,
                      operator == 1 ? "A" : "B",
                      length,
                      ages.get(i),
                      i % 2 == 0 ? "F" : "M")
                  + "\n");
        }
      }
      Files.createDirectories(file.getParent());
      Files.writeString(file, sheet);
    }
  }

  private static Box twoSubjects(String kind, Flow flow) throws Exception {
    return only(kind, flow.add("CohortSimulator")).set("subjects", 2);
  }

  private static String truth(Box simulator) {
    return Tables.numbers(simulator.output("truth"), "pwv_m_per_s").stream()
        .map(speed -> String.format(Locale.ROOT, "%.2f", speed))
        .collect(joining(" and ", "", " m/s"));
  }
}
