package org.pwv.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.columns.Columns;

/** Reference data that others simulated. The right answers are those that come with the data. */
final class SimulatedReferences {
  private static final List<String> TUBES =
      List.of(
          "boileau_carotid",
          "boileau_thoracic_aorta",
          "boileau_abdominal_aorta",
          "boileau_iliac",
          "adan56_ascending_aorta");

  private SimulatedReferences() {}

  static void report(ValidationPage page, Path data) {
    List<Check> checks = new ArrayList<>();
    Chains.Strips study = Chains.Strips.trace(Chains.recordings(data.resolve("study")));
    checks.addAll(subject(study, "sim-a", 4.4, "28.0–31.7", 1.1));
    int loops =
        Node.named("lndu-loop")
            .run(
                Chains.pairs(study.diameter(), study.velocity()),
                study.diameter(),
                study.velocity())
            .table("loops")
            .where("subject", "sim-a")
            .rows()
            .size();
    checks.add(
        new Check(
            "Cine loops, sim-a: number of loops",
            "324",
            Integer.toString(loops),
            "equal",
            loops == 324));
    checks.addAll(subject(study, "sim-b", 7.0, "32.1–34.3", 0.92));
    checks.add(multiLine(data.resolve("multi-line/starfish_wall_velocity.csv")));
    checks.addAll(new TwoSite(data.resolve("two-site")).report(page));
    checks.addAll(TreePulses.checks(data.resolve("tree")));
    checks.addAll(singleSite(page, data.resolve("single-site")));
    page.putChecks("simulated references", checks);
  }

  private static List<Check> subject(
      Chains.Strips study, String name, double pwv, String diametersMm, double peakMPerS) {
    String what = "Cine loops, " + name + ": ";
    Rows found = study.pwv().where("subject", name);
    Rows diameter = study.diameter().where("subject", name);
    String range =
        Markdown.format(
            "%.1f–%.1f",
            BeatScores.median(diameter, "diameter_mm", Numbers::min),
            BeatScores.median(diameter, "diameter_mm", Numbers::max));
    return List.of(
        Check.within(5, what + "`lndu` (m/s)", pwv, found.pwv(Method.LNDU), 2),
        Check.of(what + "`lndu-paper` (m/s)", pwv, found.pwv(Method.LNDU_PAPER), 2),
        Check.without(what + "diameter (mm)", diametersMm, range),
        Check.of(
            what + "peak velocity (m/s)",
            peakMPerS,
            BeatScores.median(
                study.velocity().where("subject", name), "velocity_m_per_s", Numbers::max),
            2));
  }

  private static Check multiLine(Path file) {
    double pwv = Family.pwv("tdi-pwv", Rows.read(file)).pwv(Method.TDI);
    return new Check(
        "STARFiSh: `tdi` (m/s)",
        "4.59–4.87",
        Markdown.number(pwv, 2),
        "within 5% of the range",
        pwv >= 0.95 * 4.59 && pwv <= 1.05 * 4.87);
  }

  private static List<Check> singleSite(ValidationPage page, Path folder) {
    List<List<String>> lines = new ArrayList<>();
    Errors chords = Errors.NONE;
    for (String name : TUBES) {
      Rows tube = Rows.read(folder.resolve(name + ".csv"));
      double[] speeds = tube.numbers("true_wave_speed_m_per_s");
      double diastolic = Numbers.min(speeds);
      Rows wall = Family.pwv("visco-bh-pwv", tube);
      Rows loop = loop(tube);
      double systolic =
          wall.where("method", Method.VISCO_BH.label()).number("pwv_systolic_m_per_s");
      chords = chords.plus(Errors.of(wall.pwv(Method.BRAMWELL_HILL), diastolic));
      lines.add(
          List.of(
              name.replace('_', ' ').replace("boileau ", "").replace("adan", "ADAN"),
              Markdown.number(diastolic, 2),
              error(wall.pwv(Method.BRAMWELL_HILL), diastolic),
              error(wall.pwv(Method.VISCO_BH), diastolic),
              error(loop.pwv(Method.LNDU), diastolic),
              error(loop.pwv(Method.LNDU_PAPER), diastolic),
              error(Numbers.max(speeds), diastolic),
              error(systolic, wall.pwv(Method.VISCO_BH))));
    }
    page.put(
        "single-site",
        Markdown.table(
            List.of(
                "Artery",
                "True diastolic speed (m/s)",
                "`bramwell-hill` error",
                "`visco-bh` error",
                "`lndu` error",
                "`lndu-paper` error",
                "True rise in systole",
                "Rise by `visco-bh`"),
            lines));
    return List.of(
        Check.allWithin(2, "Elastic arteries: `bramwell-hill`", "the diastolic speed", chords));
  }

  private static String error(double value, double truth) {
    return Double.isFinite(value)
        ? Markdown.signed(Errors.percent(value, truth)) + "%"
        : "no result";
  }

  /**
   * The loop of a tube's strongest beat, cut a little before its upstroke as an R peak would cut
   * it.
   */
  private static Rows loop(Rows tube) {
    double[] times = tube.numbers("time_s");
    double[] diameters = tube.numbers("diameter_mm");
    double[] velocities = tube.numbers("velocity_m_per_s");
    Rows beat =
        Rows.of(Columns.BEAT, Columns.TIME_S, Columns.DIAMETER_MM, Columns.VELOCITY_M_PER_S);
    double stepS = times[1] - times[0];
    int first = Numbers.argMax(velocities, 0, velocities.length) - (int) (0.3 / stepS);
    for (int i = 0; i < 0.8 / stepS; i++) {
      // The records hold whole beats, so they may be read as periodic.
      int at = Math.floorMod(first + i, times.length);
      beat.add(1, i * stepS, diameters[at], velocities[at]);
    }
    return Chains.loops(beat, beat);
  }
}
