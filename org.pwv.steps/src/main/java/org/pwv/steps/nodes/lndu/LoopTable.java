package org.pwv.steps.nodes.lndu;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.GROUPING;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.Loop;
import org.pwv.core.pwv.lndu.Reflection;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.lndu.SubjectLoops.BeatName;
import org.pwv.steps.nodes.traced.Recorded;
import org.pwv.steps.nodes.traced.TracedTable;

/** Turns each row of the pairs table into a row of the loops table. */
record LoopTable(Schema pairs, List<String> provenance) {
  static final Port PAIRS =
      Port.of(
          "pairs",
          "The pairs of beats from Beat Group Matcher: the recording and beat of each waveform.");
  static final Port LOOPS =
      Port.of(
          "loops",
          "One row a pair: its two beats, PWV, r², both onsets on their recordings' clocks, the"
              + " length and intercept of the fit, the evidence of reflections (0 in a forward wave), and status.");

  private static final String METHOD = "lndu";
  private static final Schema BEATS =
      Schema.of(
          DIAMETER.recordingColumn(),
          DIAMETER.beatColumn(),
          VELOCITY.recordingColumn(),
          VELOCITY.beatColumn());
  private static final Schema FIT =
      Schema.of(
          Columns.PWV_M_PER_S,
          Column.number("r2"),
          Column.number("fit_duration_s"),
          Column.number("fit_slope_m_per_s"),
          Column.number("fit_intercept_m_per_s"));
  private static final Schema UPSTROKES =
      Schema.of(
          Column.number("diameter_onset_s"),
          Column.number("velocity_onset_s"),
          Column.number("reflection_excess"));

  static Schema schema(Setup setup) {
    GROUPING.check(setup, PAIRS);
    BEATS.columns().forEach(column -> setup.require(PAIRS, column));
    return GROUPING
        .schema(setup)
        .plus(Columns.METHOD)
        .plus(BEATS)
        .plus(FIT)
        .plus(UPSTROKES)
        .plus(Columns.STATUS, Columns.CORRECTED)
        .plus(Columns.PROVENANCE);
  }

  /** A pair with its loop; without one, the status gives the reason. */
  private record Outcome(Row pair, @Nullable PairedLoop loop, String status) {}

  void write(Grouping.Key key, List<Row> pairRows, SubjectLoops subject, Results out) {
    List<Outcome> outcomes = pairRows.stream().map(pair -> outcome(pair, subject)).toList();
    List<PairedLoop> loops = outcomes.stream().map(Outcome::loop).filter(Objects::nonNull).toList();
    String shared = StatusText.join(subject.unitStatus(), reflectionStatus(loops));
    StatusText.warnUnlessOk(out, key.label(), shared);
    var statuses = new ArrayList<String>();
    for (Outcome outcome : outcomes) {
      String status = StatusText.join(outcome.status(), shared);
      PairedLoop loop = outcome.loop();
      if (loop == null) {
        addFailed(key, outcome.pair(), status, out);
      } else {
        add(key, outcome.pair(), numbers(loop), status, loop.corrected(), out);
      }
      statuses.add(status);
    }
    String summary = StatusText.summary(statuses, "loops");
    if (!StatusText.isUsable(summary)) {
      Problems.report(out, key.label(), summary, key.subject());
    }
    if (!loops.isEmpty()) {
      out.show(() -> OnsetCharts.section(key, loops));
    }
    out.show(() -> LoopCharts.section(key, loops, summary));
  }

  private Outcome outcome(Row pair, SubjectLoops subject) {
    String status = pairs.field(Columns.STATUS).text(pair);
    if (!StatusText.isUsable(status)) {
      return new Outcome(pair, null, status);
    }
    try {
      PairedLoop loop =
          subject.loop(
              name(DIAMETER, pair),
              name(VELOCITY, pair),
              Recorded.of(pairs.field(Recorded.COLUMN).text(pair)));
      return new Outcome(pair, loop, StatusText.join(status, loop.status()));
    } catch (UnmeasurableException e) {
      return new Outcome(pair, null, e.reason());
    }
  }

  /** Reflections belong to the artery, so all the loops judge them, and one noisy beat cannot. */
  private static String reflectionStatus(List<PairedLoop> loops) {
    double excess = PairedLoop.typicalReflection(loops);
    if (!Reflection.isHarmful(excess)) {
      return StatusText.OK;
    }
    return StatusText.caution(
        StatusText.OK,
        "reflections probably bias the result, as diameter "
            + (excess > 0 ? "still rises steeply" : "already falls")
            + " when velocity peaks (see the loops, and prefer a site nearer the heart)");
  }

  void addFailed(Grouping.Key key, Row pair, String reason, Results out) {
    add(
        key,
        pair,
        Collections.nCopies(FIT.size() + UPSTROKES.size(), Double.NaN),
        reason,
        false,
        out);
  }

  private void add(
      Grouping.Key key,
      Row pair,
      List<Double> numbers,
      String status,
      boolean corrected,
      Results out) {
    out.add(
        LOOPS,
        key.cells(),
        METHOD,
        beatCells(DIAMETER, pair),
        beatCells(VELOCITY, pair),
        numbers,
        status,
        Columns.yesNo(corrected || Columns.isYes(pairs.field(Columns.CORRECTED).text(pair))),
        provenance);
  }

  private static List<Double> numbers(PairedLoop loop) {
    Loop.Fit fit = loop.fit();
    var numbers =
        new ArrayList<>(
            fit == null
                ? Collections.nCopies(FIT.size(), Double.NaN)
                : List.of(
                    fit.pwvMPerS(),
                    fit.line().r2(),
                    fit.durationS(),
                    fit.line().slope(),
                    fit.line().intercept()));
    numbers.add(loop.diameterStartS());
    numbers.add(loop.velocityStartS());
    numbers.add(loop.reflection());
    return numbers;
  }

  private List<Object> beatCells(TracedTable table, Row pair) {
    double number = pairs.field(table.beatColumn()).number(pair);
    return List.of(
        pairs.field(table.recordingColumn()).text(pair),
        Double.isNaN(number) ? (Object) number : (Object) (int) number);
  }

  private BeatName name(TracedTable table, Row pair) throws UnmeasurableException {
    double number = pairs.field(table.beatColumn()).number(pair);
    if (Double.isNaN(number)) {
      throw new UnmeasurableException(
          "the pair names no " + table.name() + " beat; fill it in or delete the row");
    }
    String recording = pairs.field(table.recordingColumn()).text(pair);
    return new BeatName(table, recording.isEmpty() ? table.name() : recording, (int) number);
  }
}
