package org.pwv.steps.nodes.traced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.pairing.Beats;
import org.pwv.core.pwv.lndu.pairing.LoopSide;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.pwv.lndu.pairing.TracedRun;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.StatusColumns;

/** A diameter or velocity input, from our tracers or from elsewhere, with its column choosers. */
public final class TracedTable {
  public static final TracedTable DIAMETER =
      new TracedTable(LoopSide.DIAMETER, "Diameter", Columns.DIAMETER_MM, Columns.UNSMOOTHED_MM);
  public static final TracedTable VELOCITY =
      new TracedTable(
          LoopSide.VELOCITY, "Velocity", Columns.VELOCITY_M_PER_S, Columns.UNSMOOTHED_M_PER_S);

  /** One key for both tables. The runs of a subject belong together, so not the recording. */
  public static final Grouping GROUPING = Grouping.ofExaminations(DIAMETER.port);

  /** In the pairs table: whether the two beats were recorded separately or together. */
  public static final Column RECORDED = Column.text("recorded");

  /** In the loops and their pwv table: which procedure made them. */
  public static final Column PROCEDURE = Column.text("procedure");

  private final LoopSide side;
  private final Column unsmoothedColumn;
  private final Port port;
  private final Setting<String> value;
  private final Setting<String> time;
  private final Setting<String> beat;
  private final Setting<String> recording;

  private TracedTable(LoopSide side, String title, Column quantity, Column unsmoothedColumn) {
    this.side = side;
    this.unsmoothedColumn = unsmoothedColumn;
    String name = side.noun();
    port =
        Port.of(
            name,
            "The "
                + name
                + " waveforms, one row a sample: subject, recording, beat, time_s and "
                + quantity.name()
                + ". Beats whose status is not ok are not used.");
    value =
        Setting.column(
            name + "-column", title + " column", "The column of " + name + ".", port, quantity);
    time = chooser(title, "time", "The time of each sample.", Columns.TIME_S);
    beat =
        chooser(
            title,
            "beat",
            "The number of the beat in its run. Without one, beats are cut at the feet of the waveform.",
            Columns.BEAT);
    recording =
        chooser(
            title,
            "recording",
            "The name of the run. Without one, a subject has one run.",
            Columns.RECORDING);
  }

  private Setting<String> chooser(String title, String part, String help, Column expected) {
    return Setting.column(
        port.name() + "-" + part + "-column",
        title + " table: " + part + " column",
        help,
        port,
        expected);
  }

  public Port port() {
    return port;
  }

  public LoopSide side() {
    return side;
  }

  /** "diameter" or "velocity". */
  public String name() {
    return port.name();
  }

  public Column recordingColumn() {
    return Column.text(name() + "_recording");
  }

  public Column beatColumn() {
    return Column.integer(name() + "_beat");
  }

  /** A step's own settings, followed by those that choose the columns of both tables. */
  public static List<Setting<?>> withChoosers(Setting<?>... own) {
    var settings = new ArrayList<>(List.of(own));
    settings.add(GROUPING.subjectColumn());
    settings.add(GROUPING.groupColumns());
    for (TracedTable table : List.of(DIAMETER, VELOCITY)) {
      settings.addAll(List.of(table.value, table.time, table.beat, table.recording));
    }
    return settings;
  }

  /** Finds the columns, or throws a {@code SetupException}. */
  public Reader reader(Setup setup) {
    GROUPING.check(setup, port);
    return new Reader(setup, false);
  }

  /** A reader that takes off again what Velocity Tracer added to its spline at sharp peaks. */
  public Reader readerOfSpline(Setup setup) {
    GROUPING.check(setup, port);
    return new Reader(setup, true);
  }

  /** Turns a subject's rows into runs and beats, on any thread. */
  public final class Reader {
    private final Field values;
    private final Field times;
    private final Field beats;
    private final Field recordings;
    private final Field unsmoothed;
    private final Field restored;
    private final boolean takesTipsOff;
    private final StatusColumns statuses;
    private final Field corrections;

    private Reader(Setup setup, boolean wantsSpline) {
      values = setup.field(value);
      times = setup.field(time);
      beats = setup.optionalField(beat);
      recordings = setup.optionalField(recording);
      unsmoothed = setup.schema(port).field(unsmoothedColumn);
      restored = setup.schema(port).field(Columns.RESTORED_M_PER_S);
      takesTipsOff =
          wantsSpline
              && values.index() == setup.schema(port).field(Columns.VELOCITY_M_PER_S).index();
      statuses = StatusColumns.in(setup.schema(port));
      corrections = setup.schema(port).field(Columns.CORRECTED);
    }

    /** The runs by name. One without a name is called after its table. */
    public List<TracedRun> runs(List<Row> rows) {
      Map<String, List<Row>> byRecording = new TreeMap<>();
      for (List<Row> some : recordings.runsIn(rows)) {
        String named = recordings.text(some.get(0));
        byRecording
            .computeIfAbsent(named.isEmpty() ? name() : named, key -> new ArrayList<>())
            .addAll(some);
      }
      return byRecording.entrySet().stream().map(e -> run(e.getKey(), e.getValue())).toList();
    }

    private TracedRun run(String name, List<Row> rows) {
      Map<Integer, List<Row>> byBeat = new TreeMap<>();
      Status failure = Status.OK;
      ToDoubleFunction<Row> numbering = beats::number;
      if (!beats.isPresent()) {
        try {
          numbering = numberingByFeet(rows);
        } catch (UnmeasurableException e) {
          failure = e.status();
        }
      }
      for (Row row : rows) {
        double number = numbering.applyAsDouble(row);
        if (Double.isFinite(number + times.number(row))) {
          byBeat.computeIfAbsent((int) number, key -> new ArrayList<>()).add(row);
        } else if (!statuses.of(row).isUsable()) {
          failure = statuses.of(row);
        }
      }
      return new TracedRun(
          side,
          name,
          byBeat.entrySet().stream().map(e -> beat(name, e.getKey(), e.getValue())).toList(),
          failure,
          isCorrected(rows));
    }

    private ToDoubleFunction<Row> numberingByFeet(List<Row> rows) throws UnmeasurableException {
      double[] boundariesS = Beats.boundariesS(times.numbers(rows), values.numbers(rows));
      return row -> {
        int place = Arrays.binarySearch(boundariesS, times.number(row));
        int passed = place >= 0 ? place + 1 : -place - 1;
        return passed == 0 || passed == boundariesS.length ? Double.NaN : passed;
      };
    }

    private TracedBeat beat(String run, int number, List<Row> rows) {
      double[] timesS = times.numbers(rows);
      if (Numbers.min(Numbers.steps(timesS)) < 0) {
        rows.sort(Comparator.comparingDouble(times::number));
        timesS = times.numbers(rows);
      }
      double[] samples = new double[rows.size()];
      for (int i = 0; i < samples.length; i++) {
        samples[i] = sample(rows.get(i));
      }
      Status status =
          statuses.text().runsIn(rows).stream()
              .map(alike -> statuses.of(alike.get(0)))
              .filter(each -> !each.isUsable())
              .findFirst()
              .orElse(statuses.of(rows.get(0)).and(Beats.check(timesS, samples)));
      return new TracedBeat(
          side, run, number, timesS, samples, unsmoothed.numbers(rows), status, isCorrected(rows));
    }

    private double sample(Row row) {
      double tip = takesTipsOff ? restored.number(row) : 0;
      return tip == 0 || Double.isNaN(tip)
          ? values.number(row)
          : Numbers.toMillionths(values.number(row) - tip);
    }

    private boolean isCorrected(List<Row> rows) {
      return corrections.runsIn(rows).stream()
          .anyMatch(alike -> Columns.isYes(corrections.text(alike.get(0))));
    }
  }
}
