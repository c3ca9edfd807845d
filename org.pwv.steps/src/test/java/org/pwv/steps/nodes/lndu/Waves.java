package org.pwv.steps.nodes.lndu;

import static org.pwv.steps.framework.columns.Columns.BEAT;
import static org.pwv.steps.framework.columns.Columns.CORRECTED;
import static org.pwv.steps.framework.columns.Columns.DIAMETER_MM;
import static org.pwv.steps.framework.columns.Columns.RECORDING;
import static org.pwv.steps.framework.columns.Columns.SUBJECT;
import static org.pwv.steps.framework.columns.Columns.TIME_S;
import static org.pwv.steps.framework.columns.Columns.VELOCITY_M_PER_S;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.Outside;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.framework.table.Table;
import org.pwv.steps.nodes.matcher.BeatGroupMatcher;
import org.pwv.steps.nodes.trimmed.TrimmedMean;

/** Waveform tables of a tube without reflections, in which dU = 2 c d(ln D) holds exactly. */
public final class Waves {
  public final Sheet diameter =
      Sheet.of(SUBJECT, RECORDING, BEAT, TIME_S, DIAMETER_MM, StatusColumns.TEXT, CORRECTED);
  public final Sheet velocity =
      Sheet.of(SUBJECT, RECORDING, BEAT, TIME_S, VELOCITY_M_PER_S, StatusColumns.TEXT, CORRECTED);

  static final double EJECTION_AFTER_S = 0.1;

  /** Cycle lengths that are all alike; a negative one stands for a rejected beat. */
  public static double[] cycles(int count, double lengthS) {
    double[] cyclesS = new double[count];
    Arrays.fill(cyclesS, lengthS);
    return cyclesS;
  }

  public Waves diameterRun(
      String subject, String name, double pwv, double stepS, double... cyclesS) {
    fill(diameter, subject, name, stepS, cyclesS, u -> 28 * Math.exp(u / (2 * pwv)));
    return this;
  }

  public Waves velocityRun(String subject, String name, double stepS, double... cyclesS) {
    fill(velocity, subject, name, stepS, cyclesS, u -> u);
    return this;
  }

  /** The paper's protocol: three runs of each kind, at 3.5 ms a sample. */
  public Waves protocol(String subject, double pwv) {
    for (int run = 1; run <= 3; run++) {
      diameterRun(subject, "m" + run, pwv, 0.0035, cycles(8, 0.9 + 0.004 * run));
      velocityRun(subject, "pw" + run, 0.0035, cycles(8, 0.9 - 0.004 * run));
    }
    return this;
  }

  public Trial match() {
    return Trial.of(new BeatGroupMatcher()).run(diameter, velocity);
  }

  public Trial loops(Table corrections) {
    return Trial.of(new LnduLoop()).run(match().output("pairs"), diameter, velocity, corrections);
  }

  public Sheet pwv() {
    return pwv(diameter, velocity);
  }

  /** The three steps, with no settings. */
  static Sheet pwv(Table diameter, Table velocity) {
    return pwv(loopsRecorded("separately", diameter, velocity));
  }

  static Sheet pwv(Sheet loops) {
    return Trial.of(new TrimmedMean()).run(loops).output("pwv");
  }

  static Sheet loopsRecorded(String how, Table diameter, Table velocity) {
    return loops("mean-beat", how, diameter, velocity);
  }

  static Sheet loops(String procedure, String how, Table diameter, Table velocity) {
    Sheet pairs =
        Trial.of(new BeatGroupMatcher())
            .set("recorded", how)
            .run(diameter, velocity)
            .output("pairs");
    return Trial.of(new LnduLoop())
        .set("procedure", procedure)
        .run(pairs, diameter, velocity)
        .output("loops");
  }

  /** A published model's one table of both waveforms, with the true speed as "truth". */
  static Sheet singleSite(String model) throws IOException {
    Sheet table = Sheet.of(TIME_S, DIAMETER_MM, VELOCITY_M_PER_S, Column.number("truth"));
    Files.readAllLines(Outside.reference("single-site/" + model + ".csv")).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).map(Double::valueOf).toList())
        .forEach(cells -> table.add(cells.get(0), cells.get(2), cells.get(3), cells.get(5)));
    return table;
  }

  private static void fill(
      Sheet sheet,
      String subject,
      String name,
      double stepS,
      double[] cyclesS,
      DoubleUnaryOperator ofVelocity) {
    double startS = 0;
    int sample = 0;
    for (int beat = 0; beat < cyclesS.length; beat++) {
      double endS = startS + Math.abs(cyclesS[beat]);
      for (; sample * stepS < endS; sample++) {
        double phase = (sample * stepS - startS - EJECTION_AFTER_S) / 0.28;
        double u = phase > 0 && phase < 1 ? Math.pow(Math.sin(Math.PI * phase), 2) : 0;
        sheet.add(
            subject,
            name,
            beat + 1,
            sample * stepS,
            ofVelocity.applyAsDouble(u),
            cyclesS[beat] > 0 ? "ok" : "wall lost",
            "no");
      }
      startS = endS;
    }
  }
}
