package org.pwv.steps.nodes.matcher;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.GROUPING;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Groups;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.matcher.Match.Choice;
import org.pwv.steps.nodes.traced.Recorded;
import org.pwv.steps.nodes.traced.TracedBeat;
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

  private static final Setting<Recorded> RECORDED =
      Setting.choice(
          "recorded",
          "Diameter and velocity were recorded",
          "\"separately\" is the paper's protocol: groups of beats are matched, and lnDU Loop aligns"
              + " them at their onsets. \"together\" is for waveforms on one clock, with no lag between"
              + " the instruments: every accepted beat is paired with itself, and aligned by the"
              + " clock, which reflections cannot mislead.",
          Recorded.SEPARATELY);
  private static final Setting<Integer> GROUP_SIZE =
      Setting.integer(
          "group-size",
          "Beats in a group",
          "How many consecutive beats stand for a run. The paper takes 6.",
          6,
          1,
          100);
  private static final Setting<Match.ShortRuns> SHORT_RUNS =
      Setting.choice(
          "short-runs",
          "Short runs",
          "What becomes of a run without enough consecutive accepted beats. \"use\" takes the"
              + " accepted beats that it has, and flags the result. \"leave-out\" drops the run, as"
              + " the paper does.",
          Match.ShortRuns.USE);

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
        keys.plus(
            DIAMETER.recordingColumn(),
            DIAMETER.beatColumn(),
            Column.number("diameter_cycle_s"),
            VELOCITY.recordingColumn(),
            VELOCITY.beatColumn(),
            Column.number("velocity_cycle_s"),
            Recorded.COLUMN,
            Columns.STATUS,
            Columns.CORRECTED),
        GROUPS,
        keys.plus(
                Column.text("waveform"),
                Columns.RECORDING,
                Column.text("beats"),
                Column.integer("n"),
                Column.number("cycle_s"),
                Columns.STATUS,
                Columns.CORRECTED)
            .plus(Columns.PROVENANCE));
  }

  @Override
  public void execute(Run run) {
    TracedTable.Reader diameter = DIAMETER.reader(run.setup());
    TracedTable.Reader velocity = VELOCITY.reader(run.setup());
    var rules = new Match.Rules(run.get(RECORDED), run.get(GROUP_SIZE), run.get(SHORT_RUNS));
    try (Groups<Grouping.Key> diameters = GROUPING.groups(run);
        Groups<Grouping.Key> velocities = GROUPING.groups(run, VELOCITY.port())) {
      run.forEach(
          Stream.concat(diameters.keys().stream(), velocities.keys().stream()).distinct().toList(),
          key -> {
            List<Row> diameterRows = diameters.rows(key);
            List<Row> velocityRows = velocities.rows(key);
            return Job.ofText(
                key.label(),
                out ->
                    write(
                        key,
                        Match.of(diameter.runs(diameterRows), velocity.runs(velocityRows), rules),
                        rules.recorded(),
                        run.provenance(),
                        out),
                (reason, out) -> addUnpaired(key, reason, false, out));
          });
    }
  }

  private static void write(
      Grouping.Key key, Match match, Recorded recorded, List<String> provenance, Results out) {
    for (Choice choice : match.choices()) {
      out.add(
          GROUPS,
          key.cells(),
          choice.table().name(),
          choice.run().recording(),
          choice.beatNumbers(),
          choice.beats().size(),
          choice.meanCycleS(),
          choice.status(),
          Columns.yesNo(choice.run().corrected()),
          provenance);
    }
    String status = match.status(recorded);
    boolean corrected = match.isCorrected();
    StatusText.warnUnlessOk(out, key.label(), status);
    if (!StatusText.isUsable(status)) {
      addUnpaired(key, status, corrected, out);
    }
    for (Match.Pair pair : match.pairs()) {
      out.add(
          PAIRS,
          key.cells(),
          cells(pair.diameter()),
          cells(pair.velocity()),
          recorded.cell(),
          status,
          Columns.yesNo(corrected));
    }
    out.show(() -> MatchCharts.section(key, match, status));
  }

  private static List<Object> cells(TracedBeat beat) {
    return List.of(beat.recording(), beat.number(), beat.cycleS());
  }

  private static void addUnpaired(Grouping.Key key, String reason, boolean corrected, Results out) {
    out.add(PAIRS, key.cells(), Collections.nCopies(7, null), reason, Columns.yesNo(corrected));
  }
}
