package org.pwv.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.settings.Setting;

/** Errors of the whole way from simulated DICOM files, through the reader and the tracers. */
final class Images {
  static final int SUBJECTS = 8;
  private static final List<Double> NOISES = List.of(2.0, 6.0, 12.0);

  private Images() {}

  static void report(ValidationPage page) {
    List<List<String>> lines = new ArrayList<>();
    for (Family family : List.of(Family.LOOP, Family.TISSUE_DOPPLER, Family.TRANSIT)) {
      List<Map<Method, Errors>> columns =
          NOISES.stream().map(noise -> measure(family, noise)).toList();
      for (Method method : family.methods()) {
        List<String> cells =
            columns.stream()
                .map(column -> Objects.requireNonNull(column.get(method)).summary())
                .toList();
        lines.add(Markdown.row(method.inMarkdown(), cells));
      }
    }
    page.put(
        "images",
        Markdown.table(
            Markdown.row("Noise (%)", NOISES.stream().map(Setting::spell).toList()), lines));
  }

  private static Map<Method, Errors> measure(Family family, double noise) {
    Node simulator =
        family.simulator().with("subjects", 1).with("format", "dicom").with("noise-percent", noise);
    Map<Method, Errors> errors = new EnumMap<>(Method.class);
    for (int subject = 1; subject <= SUBJECTS; subject++) {
      Node one = simulator.with("first-subject", subject).with("runs", 1);
      Scratch.use(folder -> measure(family, one.with("folder", folder).run(), folder))
          .forEach((method, found) -> errors.merge(method, found, Errors::plus));
    }
    return errors;
  }

  private static Map<Method, Errors> measure(Family family, Outputs simulated, Path folder) {
    Rows estimates =
        switch (family) {
          case LOOP -> Chains.Strips.trace(Chains.recordings(folder)).pwv();
          case TISSUE_DOPPLER -> Chains.tissueDoppler(folder, 0);
          case TRANSIT ->
              Chains.transit(
                  Chains.flows(folder).table("flow"),
                  Numbers.max(simulated.table("files").numbers("path_length_mm")));
          case PRESSURE -> throw new IllegalArgumentException("Pressure has no images");
        };
    Map<Method, Errors> errors = new EnumMap<>(Method.class);
    family
        .methods()
        .forEach(
            method -> errors.put(method, Errors.of(method, estimates, simulated.table("truth"))));
    return errors;
  }
}
