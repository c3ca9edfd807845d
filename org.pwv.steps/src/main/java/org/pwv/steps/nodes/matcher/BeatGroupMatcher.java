package org.pwv.steps.nodes.matcher;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.GROUPING;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.core.pwv.lndu.pairing.BeatMatch;
import org.pwv.core.pwv.lndu.pairing.BeatMatch.Choice;
import org.pwv.core.pwv.lndu.pairing.Recorded;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Groups;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.nodes.traced.TracedTable;

/** Chooses a group of beats from each run, and pairs diameter beats with velocity beats. */
public final class BeatGroupMatcher implements Step {
  private static final Port PAIRS =
      Port.of(
          "pairs",
          "One row for each pair of a diameter beat and a velocity beat. A subject without a pair"
              + " keeps one row, with the reason.");
  private static final Port GROUPS =
      Port.of(
          "groups",
          "One row a run: the beats chosen and their mean cycle length, or why it was left out.");

  private static final Column WAVEFORM = Column.text("waveform");
  private static final Column BEATS = Column.text("beats");
  private static final Column CYCLE_S = Column.number("cycle_s");

  private static final Setting<Recorded> RECORDED =
      Setting.choice(
              "recorded",
              "Diameter and velocity were recorded",
              "\"separately\" is the paper's protocol: groups of beats are matched, and lnDU Loop aligns"
                  + " them at their onsets. \"together\" is for waveforms on one clock, with no lag between"
                  + " the instruments: every accepted beat is paired with itself, and aligned by the"
                  + " clock, which reflections cannot mislead.",
              Recorded.SEPARATELY)
          .in("Pairing");
  private static final Setting<Integer> GROUP_SIZE =
      Setting.integer(
              "group-size",
              "Beats in a group",
              "How many consecutive beats stand for a run. The paper takes 6.",
              6,
              1,
              100)
          .in("Pairing")
          .shownWhen(RECORDED, Recorded.SEPARATELY);
  private static final Setting<BeatMatch.ShortRuns> SHORT_RUNS =
      Setting.choice(
              "short-runs",
              "Short runs",
              "What becomes of a run without enough consecutive accepted beats. \"use\" takes the"
                  + " accepted beats that it has, and flags the result. \"leave-out\" drops the run, as"
                  + " the paper does.",
              BeatMatch.ShortRuns.USE)
          .in("Pairing")
          .shownWhen(RECORDED, Recorded.SEPARATELY);

  private static final Description DESCRIPTION =
      new Description(
          "beat-group-matcher",
          "BeatGroupMatcherNodeFactory",
          "Beat Group Matcher",
          "Chooses beats of like cycle length from each run, and pairs every diameter beat with"
              + " every velocity beat.",
          """
          Diameter and velocity are recorded one after the other, so their beats must be matched. \
          From each run this takes one group of consecutive accepted beats, such that the groups' \
          mean cycle lengths lie as close together as they can (Negoita et al. 2018). Three runs \
          of each kind with six beats a group give 324 pairs; any number of runs will do. If both \
          were recorded together, say so, and each beat is paired with itself.

          Connect the pairs, and the same two waveform tables, to lnDU Loop.""",
          List.of("pulse wave velocity", "heart rate", "cycle length", "pairs", "ultrasound"),
          List.of(DIAMETER.port(), VELOCITY.port()),
          List.of(PAIRS, GROUPS),
          TracedTable.withChoosers(RECORDED, GROUP_SIZE, SHORT_RUNS),
          true);

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    DIAMETER.reader(setup);
    VELOCITY.reader(setup);
    Schema keys = GROUPING.schema(setup);
    return Map.of(
        PAIRS,
        keys.plus(beatColumns(DIAMETER))
            .plus(beatColumns(VELOCITY))
            .plus(TracedTable.RECORDED)
            .plus(StatusColumns.SCHEMA)
            .plus(Columns.CORRECTED),
        GROUPS,
        keys.plus(WAVEFORM, Columns.RECORDING, BEATS, PwvTable.N, CYCLE_S)
            .plus(StatusColumns.SCHEMA)
            .plus(Columns.CORRECTED)
            .plus(Run.PROVENANCE));
  }

  private static Schema beatColumns(TracedTable table) {
    return Schema.of(table.recordingColumn(), table.beatColumn(), cycleColumn(table));
  }

  private static Column cycleColumn(TracedTable table) {
    return Column.number(table.name() + "_cycle_s");
  }

  @Override
  public void execute(Run run) {
    TracedTable.Reader diameter = DIAMETER.reader(run.setup());
    TracedTable.Reader velocity = VELOCITY.reader(run.setup());
    var rules = new BeatMatch.Rules(run.get(RECORDED), run.get(GROUP_SIZE), run.get(SHORT_RUNS));
    try (Groups<Grouping.Key> diameters = GROUPING.groups(run);
        Groups<Grouping.Key> velocities = GROUPING.groups(run, VELOCITY.port())) {
      run.forEach(
          Stream.concat(diameters.keys().stream(), velocities.keys().stream()).distinct().toList(),
          key -> {
            List<Row> diameterRows = diameters.rows(key);
            List<Row> velocityRows = velocities.rows(key);
            return new Job(
                key.label(),
                out ->
                    write(
                        key,
                        BeatMatch.of(
                            diameter.runs(diameterRows), velocity.runs(velocityRows), rules),
                        out),
                (reason, out) -> out.add(PAIRS, row(key, reason, false)));
          });
    }
  }

  private static void write(Grouping.Key key, BeatMatch match, Results out) {
    for (Choice choice : match.choices()) {
      out.add(
          GROUPS,
          row(key, choice.status(), choice.run().corrected())
              .set(WAVEFORM, choice.run().side().noun())
              .set(Columns.RECORDING, choice.run().recording())
              .set(BEATS, choice.beatNumbers())
              .set(PwvTable.N, choice.beats().size())
              .set(CYCLE_S, choice.meanCycleS()));
    }
    Status status = match.status();
    Cells shared = row(key, status, match.isCorrected());
    out.warnUnlessOk(key.label(), status);
    if (!status.isUsable()) {
      out.add(PAIRS, shared);
    }
    for (BeatMatch.Pair pair : match.pairs()) {
      out.add(
          PAIRS,
          shared
              .copy()
              .with(cells(DIAMETER, pair.diameter()))
              .with(cells(VELOCITY, pair.velocity()))
              .set(TracedTable.RECORDED, Setting.spell(pair.recorded())));
    }
    out.show(() -> MatchCharts.section(key, match, status));
  }

  private static Cells cells(TracedTable table, TracedBeat beat) {
    return new Cells()
        .set(table.recordingColumn(), beat.recording())
        .set(table.beatColumn(), beat.number())
        .set(cycleColumn(table), beat.cycleS());
  }

  private static Cells row(Grouping.Key key, Status status, boolean corrected) {
    return key.row().status(status).set(Columns.CORRECTED, Columns.yesNo(corrected));
  }
}
