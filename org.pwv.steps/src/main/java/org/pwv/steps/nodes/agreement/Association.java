package org.pwv.steps.nodes.agreement;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Regression;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.SeriesReader;

/** A method's regression on a covariate, over the subjects that have both. */
record Association(Series series, String covariate, double[] x, double[] y, Regression line) {
  private static final int FEWEST_SUBJECTS = 3;

  static final WideTable<Association> COLUMNS =
      new WideTable<Association>()
          .text("method", a -> a.series.label())
          .text("covariate", Association::covariate)
          .integer("n", a -> a.x.length)
          .integer("n_unpaired", Association::unpairedCount)
          .estimate("slope", a -> a.line.slope())
          .estimate("intercept", a -> a.line.intercept())
          .estimate("pearson_r", a -> a.line.r())
          .number("p", a -> a.line.p())
          .text("status", Association::status);

  /** Each subject's first value of the covariate, from any input, whatever the row's status. */
  static Map<String, Double> covariates(
      Run run, List<Port> ports, SeriesReader reader, String column) {
    Map<String, Double> covariates = new HashMap<>();
    for (Port port : ports) {
      Field values = run.setup().schema(port).field(column);
      Field subjects = reader.subjectField(run.setup(), port);
      run.input(port)
          .forEach(
              row -> {
                if (!Double.isNaN(values.number(row))) {
                  covariates.putIfAbsent(reader.subjectOf(subjects, row), values.number(row));
                }
              });
    }
    return covariates;
  }

  /** A covariate in the method's own rows, such as its heart rate, comes before any other. */
  static Association of(Series series, String covariate, Map<String, Double> elsewhere) {
    Field own = series.schema().field(covariate);
    List<String> subjects = List.copyOf(series.subjects().keySet());
    double[] x = new double[subjects.size()];
    double[] y = new double[subjects.size()];
    for (int i = 0; i < x.length; i++) {
      String subject = subjects.get(i);
      double mean =
          Numbers.mean(
              series.usable(subject).stream().mapToDouble(r -> own.number(r.row())).toArray());
      x[i] = Double.isNaN(mean) ? elsewhere.getOrDefault(subject, Double.NaN) : mean;
      y[i] = Numbers.mean(series.values(subject));
    }
    int[] complete =
        IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i] + y[i])).toArray();
    double[] keptX = Arrays.stream(complete).mapToDouble(i -> x[i]).toArray();
    double[] keptY = Arrays.stream(complete).mapToDouble(i -> y[i]).toArray();
    Regression line =
        complete.length < FEWEST_SUBJECTS
            ? Regression.of(new double[0], new double[0])
            : Regression.of(keptX, keptY);
    return new Association(series, covariate, keptX, keptY, line);
  }

  int unpairedCount() {
    return series.subjects().size() - x.length;
  }

  String status() {
    if (x.length < FEWEST_SUBJECTS) {
      return "fewer than three subjects have both a value and "
          + covariate
          + "; check that the inputs name subjects alike";
    }
    if (Double.isNaN(line.slope().value())) {
      return "every subject has the same " + covariate + "; choose another covariate";
    }
    return unpairedCount() == 0
        ? StatusText.OK
        : StatusText.caution(
            StatusText.OK,
            unpairedCount()
                + " of "
                + series.subjects().size()
                + " subjects lack a value or "
                + covariate);
  }
}
