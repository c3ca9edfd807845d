package org.pwv.validation.speeds;

import java.nio.file.Path;
import java.util.List;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;

/** The methods of one site on the elastic arteries of Boileau et al. (2015), without noise. */
public final class SingleSiteTrials {
  private static final double TARGET_PERCENT = 2;

  /** A beat is cut this long before its peak, as an R peak would cut it. */
  private static final double LEAD_S = 0.3;

  private static final double BEAT_S = 0.8;

  private record Site(String name, String file) {}

  private static final List<Site> SITES =
      List.of(
          new Site("Ascending aorta", "adan56_ascending_aorta"),
          new Site("Thoracic aorta", "boileau_thoracic_aorta"),
          new Site("Abdominal aorta", "boileau_abdominal_aorta"),
          new Site("Carotid", "boileau_carotid"),
          new Site("Iliac", "boileau_iliac"));

  private SingleSiteTrials() {}

  public static Measurements measure(Path reference) {
    var found = Measurements.empty();
    for (Site site : SITES) {
      Rows artery = Rows.read(reference.resolve("single-site/" + site.file + ".csv"));
      double diastolic = Numbers.min(artery.numbers("true_wave_speed_m_per_s"));
      Rows beat = strongestBeat(artery);
      found.add(
          Topic.SINGLE_SITE,
          site.name,
          Attempts.ofProcedures(
              LoopPictureTrials.PROCEDURES, name -> Chains.loop(name, beat, beat), diastolic));
      found.add(
          Topic.SINGLE_SITE,
          site.name,
          Attempts.of(ViscoTrials.METHODS, Chains.pwv("visco-bh-pwv", artery), diastolic));
    }
    Attempts all = Attempts.pooled(found.rows(Topic.SINGLE_SITE).values().stream());
    found.add(
        Topic.SINGLE_SITE,
        Check.atMost(
            TARGET_PERCENT,
            "Elastic arteries: `bramwell-hill` worst error",
            all.by("bramwell-hill").worstPercent()));
    return found;
  }

  private static Rows strongestBeat(Rows artery) {
    double[] timesS = artery.numbers("time_s");
    double[] diameters = artery.numbers("diameter_mm");
    double[] velocities = artery.numbers("velocity_m_per_s");
    Rows beat =
        Rows.of(Columns.BEAT, Columns.TIME_S, Columns.DIAMETER_MM, Columns.VELOCITY_M_PER_S);
    double stepS = timesS[1] - timesS[0];
    int first = Numbers.argMax(velocities, 0, velocities.length) - (int) (LEAD_S / stepS);
    for (int i = 0; i < BEAT_S / stepS; i++) {
      // The records hold whole beats, so they may be read as periodic.
      int at = Math.floorMod(first + i, timesS.length);
      beat.add(1, i * stepS, diameters[at], velocities[at]);
    }
    return beat;
  }
}
