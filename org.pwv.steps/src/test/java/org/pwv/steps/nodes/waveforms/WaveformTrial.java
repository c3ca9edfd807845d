package org.pwv.steps.nodes.waveforms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.steps.Sheet;
import org.pwv.steps.framework.settings.Settings;

/** A file as {@link TableFile} reads it. */
record WaveformTrial(Sheet sheet, List<String> warnings) {
  /** Settings come in pairs of key and value. */
  static WaveformTrial of(Path file, String... settings) throws UnmeasurableException {
    Settings values = Settings.DEFAULTS;
    for (int i = 0; i < settings.length; i += 2) {
      String key = settings[i];
      values =
          values.withText(
              TableFile.SETTINGS.stream()
                  .filter(s -> s.key().equals(key))
                  .findFirst()
                  .orElseThrow(),
              settings[i + 1]);
    }
    var warnings = new ArrayList<String>();
    return new WaveformTrial(Sheet.copyOf(TableFile.open(file, values, warnings::add)), warnings);
  }

  List<String> names() {
    return sheet.schema().names();
  }

  double[] column(int index) {
    return sheet.numbers(names().get(index));
  }

  /** Everything that a user would see. */
  String everything() {
    return names() + " " + warnings + names().stream().map(sheet::texts).toList();
  }
}
