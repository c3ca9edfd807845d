package org.pwv.steps.nodes.lndu;

import static org.pwv.steps.nodes.traced.TracedTable.GROUPING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.Trust;
import org.pwv.core.pwv.lndu.AlignedBeats;
import org.pwv.core.pwv.lndu.Loop;
import org.pwv.core.pwv.lndu.LoopRules;
import org.pwv.core.pwv.lndu.LoopRules.Procedure;
import org.pwv.core.pwv.lndu.PairedLoop;
import org.pwv.core.pwv.lndu.SubjectLoops;
import org.pwv.core.pwv.lndu.mean.MeanBeatFit;
import org.pwv.core.pwv.lndu.mean.UpstrokeCode;
import org.pwv.core.pwv.lndu.pairing.BeatMatch.Pair;
import org.pwv.core.pwv.lndu.pairing.LoopSide;
import org.pwv.core.pwv.lndu.pairing.PairingCode;
import org.pwv.core.pwv.lndu.pairing.TracedRun;
import org.pwv.core.status.Code;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.doppler.DopplerCode;
import org.pwv.core.ultrasound.mmode.ArteryCode;
import org.pwv.core.ultrasound.tracing.TracingCode;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.nodes.traced.TracedTable;

/** Turns each row of the pairs table into a row of the loops table. */
record LoopTable(PairsTable pairs, LoopRules rules) {
  static final Port LOOPS =
      Port.of(
          "loops",
          "One row a pair: its two beats, PWV, r², both onsets on their recordings' clocks, the"
              + " length and intercept of the fit, the evidence of reflections (0 in a forward wave),"
              + " status and procedure. The mean-beat procedure adds the shares of noise and of"
              + " reflections, which all a subject's loops have in common.");

  private static final String METHOD = "lndu";
  private static final Column R2 = Column.number("r2");
  private static final Column DURATION = Column.number("fit_duration_s");
  private static final Column SLOPE = Column.number("fit_slope_m_per_s");
  private static final Column INTERCEPT = Column.number("fit_intercept_m_per_s");
  private static final Column DIAMETER_ONSET = Column.number("diameter_onset_s");
  private static final Column VELOCITY_ONSET = Column.number("velocity_onset_s");
  private static final Column EXCESS = Column.number("reflection_excess");
  private static final Column REFLECTED_SHARE = Column.number("reflected_share");

  /** Cautions about single smoothed beats. The mean beats' own noise takes their place. */
  private static final List<Code> AVERAGED_AWAY =
      List.of(
          TracingCode.EDGE_SCATTERS,
          TracingCode.UNLIKE_OTHER_BEATS,
          ArteryCode.DISTENSION_SMOOTHED_AWAY,
          DopplerCode.PEAK_SMOOTHED_AWAY,
          PairingCode.BEATS_NOT_CONSECUTIVE);

  static Schema schema(Setup setup) {
    return GROUPING
        .schema(setup)
        .plus(Columns.METHOD)
        .plus(PairsTable.BEATS)
        .plus(Columns.PWV_M_PER_S, R2, DURATION, SLOPE, INTERCEPT)
        .plus(DIAMETER_ONSET, VELOCITY_ONSET, EXCESS)
        .plus(StatusColumns.SCHEMA)
        .plus(Columns.CORRECTED, TracedTable.PROCEDURE, PwvTable.NOISE_SHARE, REFLECTED_SHARE)
        .plus(Run.PROVENANCE);
  }

  void write(List<Row> pairRows, LoopCorrections corrections, Results out) {
    Grouping.Key key = corrections.key();
    var found = new ArrayList<Pair>();
    var ofRows = new ArrayList<Status>();
    for (Row row : pairRows) {
      try {
        found.add(pairs.pair(row, corrections.runs()));
        ofRows.add(pairs.status(row));
      } catch (UnmeasurableException e) {
        ofRows.add(e.status());
      }
    }
    SubjectLoops subject = SubjectLoops.of(corrections.runs(), found, corrections, rules);
    Status shared = Trust.explained(advised(subject.status()), unitStatus(corrections.runs()));
    out.warnUnlessOk(key.label(), shared);
    Iterator<PairedLoop> loops = subject.loops().iterator();
    var statuses = new ArrayList<Status>();
    for (int i = 0; i < pairRows.size(); i++) {
      Status status = ofRows.get(i);
      Cells row = row(key, pairRows.get(i));
      if (status.isUsable()) {
        PairedLoop loop = loops.next();
        status = Status.all(List.of(relevant(status.and(loop.status())), shared));
        describe(loop, status, row);
        subject.meanFit().ifPresent(mean -> describe(mean, row));
        if (isCorrected(loop.beats(), corrections)) {
          row.set(Columns.CORRECTED, Columns.yesNo(true));
        }
      }
      out.add(LOOPS, row.status(status));
      statuses.add(status);
    }
    report(subject, Status.summary(statuses, "loops"), corrections, out);
  }

  void addFailed(Grouping.Key key, Row pair, Status reason, Results out) {
    out.add(LOOPS, row(key, pair).status(reason));
  }

  private static void report(
      SubjectLoops subject, Status summary, LoopCorrections corrections, Results out) {
    Grouping.Key key = corrections.key();
    if (!summary.isUsable()) {
      Problems.report(out, key.label(), summary, key.subject());
    }
    if (!subject.loops().isEmpty()) {
      out.show(() -> OnsetCharts.section(subject.loops(), corrections));
    }
    out.show(() -> LoopCharts.section(subject, summary, corrections));
  }

  private Status relevant(Status ofBeats) {
    Status status = ofBeats;
    if (rules.procedure() == Procedure.MEAN_BEAT) {
      for (Code code : AVERAGED_AWAY) {
        status = status.withoutCaution(code);
      }
    }
    return status;
  }

  private Status advised(Status status) {
    return rules.procedure() == Procedure.MEAN_BEAT
        ? status
        : status.advising(
            UpstrokeCode.EARLY_REFLECTIONS,
            "mean-beat allows for them: see " + LnduLoop.PROCEDURE.mention());
  }

  /** Flags velocities in a wrong unit. That of diameter cancels in d(ln D). */
  private static Status unitStatus(List<TracedRun> runs) {
    return Plausible.status(
        Columns.VELOCITY_M_PER_S,
        runs.stream()
            .filter(run -> run.side() == LoopSide.VELOCITY)
            .flatMap(run -> run.accepted().stream())
            .flatMapToDouble(beat -> Arrays.stream(beat.values()))
            .toArray());
  }

  private static boolean isCorrected(AlignedBeats beats, LoopCorrections corrections) {
    return corrections.fitEnd(beats.diameter().beat(), beats.velocity().beat()).isPresent()
        || Stream.of(beats.diameter(), beats.velocity())
            .anyMatch(wave -> wave.isOnsetMoved() || wave.beat().corrected());
  }

  private Cells row(Grouping.Key key, Row pair) {
    return key.row()
        .set(Columns.METHOD, METHOD)
        .with(pairs.beatCells(pair))
        .set(Columns.CORRECTED, Columns.yesNo(pairs.isCorrected(pair)))
        .set(TracedTable.PROCEDURE, Setting.spell(rules.procedure()));
  }

  private static void describe(PairedLoop loop, Status status, Cells row) {
    Loop.Fit fit = loop.fit();
    if (fit != null) {
      row.set(Columns.PWV_M_PER_S, status.isUsable() ? fit.pwvMPerS() : Double.NaN)
          .set(R2, fit.line().r2())
          .set(DURATION, fit.durationS())
          .set(SLOPE, fit.line().slope())
          .set(INTERCEPT, fit.line().intercept());
    }
    row.set(DIAMETER_ONSET, loop.beats().diameterStartS())
        .set(VELOCITY_ONSET, loop.beats().velocityStartS())
        .set(EXCESS, loop.reflection());
  }

  private static void describe(MeanBeatFit mean, Cells row) {
    row.set(PwvTable.NOISE_SHARE, mean.noiseShare()).set(REFLECTED_SHARE, mean.reflectedShare());
  }
}
