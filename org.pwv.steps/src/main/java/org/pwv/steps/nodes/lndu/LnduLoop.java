package org.pwv.steps.nodes.lndu;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.GROUPING;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.pwv.core.pwv.lndu.LoopRules;
import org.pwv.core.pwv.lndu.LoopRules.Procedure;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Groups;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.traced.TracedTable;

/** Measures PWV from the early slope of each pair's ln(D)U loop. */
public final class LnduLoop implements Step {
  private static final String SINGLE_BEATS = "Single beats";

  static final Setting<Procedure> PROCEDURE =
      Setting.choice(
              "procedure",
              "Procedure",
              "\"mean-beat\" is ours: it averages the unsmoothed beats and fits the foot of the upstroke,"
                  + " allowing for diastolic decay and early reflections. \"paper\" is that of Negoita et"
                  + " al. (2018), on single smoothed beats, and reads low in a stiff aorta. \"refined\""
                  + " applies their rules between samples and keeps the fit on the upstroke; it reads low"
                  + " too.",
              LoopRules.DEFAULTS.procedure())
          .labelled("Mean beat", "Refined", "Paper");
  private static final Setting<Double> PROFILE_FACTOR =
      Setting.number(
          "profile-factor",
          "Velocity profile factor",
          "Mean velocity across the lumen over the velocity that was traced; PWV is multiplied by"
              + " it. A Doppler envelope is the peak velocity: 1 assumes a flat profile, as the"
              + " paper does, and 0.5 a parabolic one.",
          LoopRules.DEFAULTS.profileFactor(),
          0.1,
          2);
  private static final Setting<OptionalDouble> SMOOTHING_HZ =
      Setting.optionalNumber(
              "smoothing-hz",
              "Smooth both waveforms (Hz)",
              "For raw waveforms from elsewhere, with \"paper\" or \"refined\": the frequency that a smoothing spline halves in both."
                  + " The paper's spline halves 8.1 Hz. When not given, nothing is smoothed; our tracers"
                  + " have done it already.",
              2,
              500)
          .startingAt(8.1)
          .in(SINGLE_BEATS)
          .shownWhen(PROCEDURE, Procedure.REFINED, Procedure.PAPER);
  private static final Setting<Double> ONSET_R2 =
      Setting.number(
              "onset-r2",
              "Least r² at the onset",
              "A line grows down from the middle of the upstroke, and the onset is where its r²"
                  + " would fall below this. The paper takes 0.985.",
              LoopRules.DEFAULTS.onsetR2(),
              0.5,
              0.9999)
          .advanced()
          .in(SINGLE_BEATS)
          .shownWhen(PROCEDURE, Procedure.REFINED, Procedure.PAPER);
  private static final Setting<Double> FIT_R2 =
      Setting.number(
              "fit-r2",
              "Least r² of the fit",
              "The fit of a loop goes on from the onset while its r² exceeds this. The paper takes 0.98.",
              LoopRules.DEFAULTS.fitR2(),
              0.5,
              0.9999)
          .advanced()
          .in(SINGLE_BEATS)
          .shownWhen(PROCEDURE, Procedure.REFINED, Procedure.PAPER);
  private static final Setting<Double> FIT_LIMIT_PERCENT =
      Setting.number(
              "fit-limit-percent",
              "Latest end of a fit (% of the rise in velocity)",
              "A refined fit ends at the latest where velocity has made this much of its rise. Less"
                  + " keeps out more of the reflections, but depends more on the onsets.",
              100 * LoopRules.DEFAULTS.fitLimit(),
              20,
              100)
          .advanced()
          .in(SINGLE_BEATS)
          .shownWhen(PROCEDURE, Procedure.REFINED);
  private static final Setting<Double> CLOCK_FIT_PERCENT =
      Setting.number(
              "clock-fit-percent",
              "End of a fit on one clock (% of the rise in velocity)",
              "For beats that were recorded together, a refined fit ends where velocity has made this"
                  + " much of its rise. Less keeps out more of the reflections, but is noisier.",
              100 * LoopRules.DEFAULTS.clockFitLimit(),
              20,
              100)
          .advanced()
          .in(SINGLE_BEATS)
          .shownWhen(PROCEDURE, Procedure.REFINED);
  private static final Setting<Double> LEAST_FIT_MS =
      Setting.number(
              "least-fit-ms",
              "Least length of a fit (ms)",
              "A loop that is straight for a shorter time gets a reason instead of a PWV. The paper"
                  + " has no such limit, which is 0.",
              1000 * LoopRules.DEFAULTS.leastFitS(),
              0,
              500)
          .advanced()
          .in(SINGLE_BEATS)
          .shownWhen(PROCEDURE, Procedure.REFINED, Procedure.PAPER);

  private static final Description DESCRIPTION =
      new Description(
          "lndu-loop",
          "LnduLoopNodeFactory",
          "lnDU Loop",
          "Measures local PWV from the ln(D)U loop of each pair of a diameter and a velocity beat.",
          """
          Before reflections arrive, velocity U rises in proportion to the logarithm of diameter \
          D, and PWV is half the slope (Negoita et al. 2018). The two beats are aligned at the \
          onsets of their upstrokes, or by the clock if the pairs say that they were recorded \
          together, and never stretched. They may have different sampling rates.

          In a real aorta reflections arrive within the upstroke, and smoothing blurs them into \
          its foot. So the default procedure removes noise by averaging beats: each beat stands in \
          its loops as the subject's mean beat, at its own time and size. Give it unsmoothed \
          waveforms; our tracers' tables carry them. The settings of smoothing, onsets and fits \
          are for "paper" and "refined" only.

          In the view you can move an onset or the end of a fit. Trimmed Mean turns the loops \
          into one PWV a subject.""",
          List.of("pulse wave velocity", "ln(D)U", "wave speed", "stiffness", "ultrasound"),
          List.of(PairsTable.PORT, DIAMETER.port(), VELOCITY.port(), Corrections.PORT),
          List.of(LoopTable.LOOPS, Problems.PORT),
          TracedTable.withChoosers(
              PROCEDURE,
              PROFILE_FACTOR,
              SMOOTHING_HZ,
              ONSET_R2,
              FIT_R2,
              FIT_LIMIT_PERCENT,
              CLOCK_FIT_PERCENT,
              LEAST_FIT_MS),
          true);

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    DIAMETER.reader(setup);
    VELOCITY.reader(setup);
    Corrections.check(setup);
    PairsTable.check(setup);
    return Map.of(LoopTable.LOOPS, LoopTable.schema(setup), Problems.PORT, Problems.SCHEMA);
  }

  @Override
  public Set<Kind> correctionKinds() {
    return Set.of(Kind.ONSET, Kind.FIT_END);
  }

  @Override
  public void execute(Run run) {
    TracedTable.Reader diameter = DIAMETER.reader(run.setup());
    TracedTable.Reader velocity =
        run.get(PROCEDURE) == Procedure.MEAN_BEAT
            ? VELOCITY.reader(run.setup())
            : VELOCITY.readerOfSpline(run.setup());
    Corrections corrections = Corrections.read(run, correctionKinds());
    var rules =
        new LoopRules(
            run.get(PROCEDURE),
            run.get(ONSET_R2),
            run.get(FIT_R2),
            run.get(FIT_LIMIT_PERCENT) / 100,
            run.get(CLOCK_FIT_PERCENT) / 100,
            run.get(LEAST_FIT_MS) / 1000,
            run.get(PROFILE_FACTOR),
            run.get(SMOOTHING_HZ));
    var table = new LoopTable(new PairsTable(run.setup().schema(PairsTable.PORT)), rules);
    if (rules.procedure() == Procedure.MEAN_BEAT) {
      warnOfIdleSettings(run);
    }
    try (Groups<Grouping.Key> pairs = GROUPING.groups(run, PairsTable.PORT);
        Groups<Grouping.Key> diameters = GROUPING.groups(run);
        Groups<Grouping.Key> velocities = GROUPING.groups(run, VELOCITY.port())) {
      run.forEach(
          pairs.keys(),
          key -> {
            List<Row> pairRows = pairs.rows(key);
            List<Row> diameterRows = diameters.rows(key);
            List<Row> velocityRows = velocities.rows(key);
            return new Job(
                key.label(),
                out -> {
                  var runs = new ArrayList<>(diameter.runs(diameterRows));
                  runs.addAll(velocity.runs(velocityRows));
                  table.write(pairRows, new LoopCorrections(key, runs, corrections), out);
                },
                (reason, out) -> {
                  pairRows.forEach(pair -> table.addFailed(key, pair, reason, out));
                  Problems.add(out, key.label(), reason, key.subject());
                });
          });
    }
    corrections.reportUnmatched(run);
  }

  private static void warnOfIdleSettings(Run run) {
    Stream.of(SMOOTHING_HZ, ONSET_R2, FIT_R2, FIT_LIMIT_PERCENT, CLOCK_FIT_PERCENT, LEAST_FIT_MS)
        .filter(setting -> !run.get(setting).equals(setting.defaultValue()))
        .forEach(
            setting ->
                run.warn(
                    setting.mention()
                        + " has no effect unless "
                        + PROCEDURE.mention()
                        + " is paper or refined"));
  }
}
