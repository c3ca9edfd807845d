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
  private ExampleData() {}

  /** Has a Cohort Simulator make just one kind of input. */
  static Box only(String kind, Box simulator) throws InvalidSettingsException {
    for (String key : List.of("diameter-velocity", "wall-velocity", "pressure-diameter", "flow")) {
      simulator.set(key, key.equals(kind));
    }
    return simulator;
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

  private static Box twoSubjects(String kind, Flow flow) throws Exception {
    return only(kind, flow.add("CohortSimulator")).set("subjects", 2);
  }

  private static String truth(Box simulator) {
    return Tables.numbers(simulator.output("truth"), "pwv_m_per_s").stream()
        .map(speed -> String.format(Locale.ROOT, "%.2f", speed))
        .collect(joining(" and ", "", " m/s"));
  }
}
