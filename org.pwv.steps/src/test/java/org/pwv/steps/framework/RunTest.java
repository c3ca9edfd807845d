package org.pwv.steps.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.status.GeneralCode;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

@Timeout(120)
class RunTest {
  private static final Port OUT = Port.of("out", "");
  private static final Column VALUE = Column.number("value");

  private record Jobs(List<String> keys, Function<String, Job.Measurement> work) implements Step {
    @Override
    public Description description() {
      return new Description(
          "jobs",
          "RunTestNodeFactory",
          "Jobs",
          "",
          "",
          List.of(),
          List.of(),
          List.of(OUT),
          List.of(),
          false);
    }

    @Override
    public Map<Port, Schema> configure(Setup setup) {
      return Map.of(OUT, Schema.of(Column.text("text"), VALUE));
    }

    @Override
    public void execute(Run run) {
      run.forEach(
          keys,
          key ->
              new Job(
                  key,
                  work.apply(key),
                  (reason, out) ->
                      out.add(
                          OUT,
                          key.equals("worse")
                              ? new Cells().set("no such column", 1)
                              : text(reason.text()))));
    }
  }

  private static Cells text(String text) {
    return new Cells().set("text", text);
  }

  private record TwoThreads(Trial trial, CountDownLatch cancel) implements Host {
    @Override
    public Consumer<Row> open(Port output, Schema schema) {
      return trial.open(output, schema);
    }

    @Override
    public void show(Section section) {
      trial.show(section);
    }

    @Override
    public boolean isCancelled() {
      return cancel.getCount() == 0;
    }

    @Override
    public int threads() {
      return 2;
    }
  }

  @Test
  void samplesBecomeRowsThatShareTheOtherCells() {
    double[] values = {1.5, Double.NaN, 3};
    Step step =
        new Jobs(
            List.of("value", "text"),
            key -> out -> out.addSamples(OUT, text("a"), Map.of(Column.number(key), values)));
    Sheet out = Trial.of(step).run().output("out");
    assertThat(out.numbers("value")).containsExactly(1.5, Double.NaN, 3, Double.NaN);
    assertThat(out.texts("text"))
        .startsWith("a", "a", "a")
        .last()
        .asString()
        .contains("No numbers");
  }

  @Test
  void aFaultInAFallbackCostsThatJobOnly() {
    Step step =
        new Jobs(
            List.of("a", "worse", "b"),
            key ->
                out -> out.add(OUT, key.equals("worse") ? new Cells().set("text", 1) : text(key)));
    Trial trial = Trial.of(step).run();
    assertThat(trial.output("out").texts("text")).containsExactly("a", "b");
    assertThat(trial.warning().orElseThrow()).contains("worse: internal error");
  }

  @Test
  void aFailedJobKeepsItsRowAndCostsNoOther() {
    Step step =
        new Jobs(
            List.of("a", "flat", "bug", "b"),
            key ->
                out -> {
                  out.add(OUT, text(key));
                  if (key.equals("flat")) {
                    throw UnmeasurableException.because(GeneralCode.NO_ROWS, "it is flat");
                  }
                  if (key.equals("bug")) {
                    throw new ArithmeticException();
                  }
                });
    Trial trial = Trial.of(step).run();
    List<String> rows = trial.output("out").texts("text");
    assertThat(rows).hasSize(4).startsWith("a", "it is flat").endsWith("b");
    assertThat(rows.get(2)).startsWith("internal error");
    assertThat(trial.warning().orElseThrow()).startsWith("2 warnings:\nflat: it is flat");
  }

  @Test
  void resultsKeepTheirOrderWhenALaterJobEndsFirst() {
    var secondDone = new Semaphore(0);
    Step step =
        new Jobs(
            List.of("first", "second"),
            key ->
                out -> {
                  if (key.equals("first")) {
                    secondDone.acquireUninterruptibly();
                  }
                  out.add(OUT, text(key));
                  secondDone.release();
                });
    Trial trial = Trial.of(step);
    Run.execute(step, Settings.DEFAULTS, Map.of(), new TwoThreads(trial, new CountDownLatch(1)));
    assertThat(trial.output("out").texts("text")).containsExactly("first", "second");
  }

  @Test
  void cancellingDoesNotWaitForTheJob() {
    var cancel = new CountDownLatch(1);
    var mayEnd = new Semaphore(0);
    Step step =
        new Jobs(
            List.of("endless"),
            key ->
                out -> {
                  cancel.countDown();
                  mayEnd.acquireUninterruptibly();
                });
    assertThatThrownBy(
            () ->
                Run.execute(
                    step, Settings.DEFAULTS, Map.of(), new TwoThreads(Trial.of(step), cancel)))
        .isInstanceOf(CancellationException.class);
    mayEnd.release();
  }
}
