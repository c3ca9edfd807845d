package org.pwv.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.pwv.core.UnmeasurableException;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Table;
import org.pwv.steps.nodes.waveforms.TableFile;

/** Reads a {@code pwv} table, so that no run is timed that did not also measure. */
final class PwvResults {
  private PwvResults() {}

  /** Each subject's PWV by one method; subjects without one are left out. */
  static Map<String, Double> of(Path file, String method) throws UnmeasurableException {
    Table table = TableFile.open(file, Settings.DEFAULTS, System.err::println);
    Field subject = table.schema().field(Columns.SUBJECT);
    Field methods = table.schema().field(Columns.METHOD);
    Field pwv = table.schema().field(Columns.PWV_M_PER_S);
    var results = new TreeMap<String, Double>();
    table.forEach(
        row -> {
          if (methods.text(row).equals(method) && Double.isFinite(pwv.number(row))) {
            results.put(subject.text(row), pwv.number(row));
          }
        });
    return results;
  }

  static double percentApart(double value, double reference) {
    return 100 * Math.abs(value / reference - 1);
  }
}
