package org.pwv.core.ultrasound.mmode.artery;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.mmode.spaces.BeatClock;
import org.pwv.core.ultrasound.mmode.spaces.CoarseEchoes;
import org.pwv.core.ultrasound.mmode.spaces.MeanBeat;
import org.pwv.core.ultrasound.mmode.spaces.Space;
import org.pwv.core.ultrasound.mmode.spaces.Wall;

/**
 * What the mean beat shows in and behind a space. An echo inside counts by how far it stands out on
 * both sides, so haze does not, as a share of the walls' height above the blood.
 */
public final class SpaceContents {
  /** Keeps noise in a black picture from counting as contrast, in grey levels. */
  private static final double DARK_LEVEL = 15;

  /** Leaflets may fill half a lumen, so the blood's level is that of its darkest quarter. */
  private static final double BLOOD_SHARE = 0.25;

  /** A valve is open for more than this share of the time, and shut for more too. */
  private static final double LASTING_SHARE = 0.2;

  /** The outflow tract and the left atrium are sought within this share of the aorta's width. */
  private static final double NEIGHBOUR_SHARE = 0.9;

  /** They fill at least this share of that, and the gap between two sheets of tissue fills less. */
  private static final double CHAMBER_SHARE = 0.3;

  /** They are open for more than this share of the beat. */
  private static final double OPEN_CHAMBER_SHARE = 0.35;

  /** Leaflets slip in and out of the beam, so a phase counts by this quantile of its columns. */
  private static final double BRIGHTER_SHARE = 0.7;

  /** A valve that shuts early, or flutters, still clears the middle for this share of ejection. */
  private static final double OPEN_SHARE = 0.5;

  private static final int PLACES = 50;

  /** Parts of the way across: open aortic leaflets lie in the outer two, and shut ones between. */
  private enum Part {
    NEAR(0.12, 0.33),
    /** Nearer than the thickest shut aortic valve reaches. */
    BY_SEPTUM(0.12, 0.26),
    MIDDLE(0.42, 0.58),
    FAR(0.67, 0.92);

    private final int from;
    private final int to;

    Part(double fromShare, double toShare) {
      from = (int) (fromShare * PLACES);
      to = (int) Math.ceil(toShare * PLACES);
    }
  }

  private final MeanBeat mean;

  /** For each column and place: the brightness above the blood, and how far it stands out. */
  private final double[][] levels;

  private final double[][] echoes;
  private final double height;
  private final double contrast;
  private final double lastingEcho;
  private final double bloodAbove;
  private final double bloodBehind;

  public SpaceContents(Space space, MeanBeat mean) {
    this.mean = mean;
    CoarseEchoes image = mean.image();
    echoes = new double[image.size()][PLACES];
    levels = new double[image.size()][];
    double[] darkest = new double[echoes.length];
    for (int c = 0; c < echoes.length; c++) {
      double step = (space.far()[c] - space.near()[c]) / PLACES;
      for (int place = 0; place < PLACES; place++) {
        echoes[c][place] = image.between(c, space.near()[c] + (place + 0.5) * step);
      }
      darkest[c] = Numbers.quantile(echoes[c], BLOOD_SHARE);
      double blood = darkest[c];
      levels[c] = Arrays.stream(echoes[c]).map(level -> level - blood).toArray();
      keepProminence(echoes[c]);
    }
    double blood = Numbers.median(darkest);
    double near = wallLevel(space, Wall.NEAR, image);
    double far = wallLevel(space, Wall.FAR, image);
    height = Math.max(1, (near + far) / 2 - blood);
    contrast = (Math.min(near, far) - blood) / (Math.min(near, far) + DARK_LEVEL);
    bloodAbove = (near - chamberLevel(space, Wall.NEAR, image)) / Math.max(1, near - blood);
    bloodBehind = (far - chamberLevel(space, Wall.FAR, image)) / Math.max(1, far - blood);
    lastingEcho = lastingEcho();
  }

  public Appearance appearance(BeatClock clock) {
    return new Appearance(
        contrast, lastingEcho, aorticValve(clock), mitralValve(clock), bloodAbove, bloodBehind);
  }

  /** The level of the darkest stretch outside a wall that is wide enough for a chamber. */
  private static double chamberLevel(Space space, Wall wall, CoarseEchoes image) {
    int rows = (int) Math.max(2, NEIGHBOUR_SHARE * space.width());
    int chamberRows = (int) Math.ceil(CHAMBER_SHARE * rows);
    double[] levels =
        image.profile(space.border(wall), wall == Wall.NEAR ? -rows : 0, rows, OPEN_CHAMBER_SHARE);
    double darkest = Double.POSITIVE_INFINITY;
    for (int from = 0; from + chamberRows <= rows; from++) {
      darkest = Math.min(darkest, levels[Numbers.argMax(levels, from, from + chamberRows)]);
    }
    return darkest;
  }

  /** Each level less the higher of the lowest levels on its two sides. */
  private static void keepProminence(double[] levels) {
    double[] lowestAfter = levels.clone();
    for (int i = levels.length - 2; i >= 0; i--) {
      lowestAfter[i] = Math.min(levels[i], lowestAfter[i + 1]);
    }
    double lowestBefore = levels[0];
    for (int i = 0; i < levels.length; i++) {
      lowestBefore = Math.min(lowestBefore, levels[i]);
      levels[i] -= Math.max(lowestBefore, lowestAfter[i]);
    }
  }

  private static double wallLevel(Space space, Wall wall, CoarseEchoes image) {
    double[] levels = new double[image.size()];
    for (int c = 0; c < levels.length; c++) {
      int edge = (int) Math.round(space.border(wall)[c]);
      for (int out = 0; out <= 2 * image.echoRows(); out++) {
        levels[c] = Math.max(levels[c], image.at(c, edge - wall.inward() * out));
      }
    }
    return Numbers.median(levels);
  }

  /** See {@link Appearance}. */
  double contrast() {
    return contrast;
  }

  /** The brightest echo that is there nearly all the time: a third wall. */
  private double lastingEcho() {
    double lasting =
        Numbers.quantile(brightest(echoes, Part.NEAR.to, Part.FAR.from), LASTING_SHARE);
    int lining = (int) (PLACES * Space.LINING_SHARE);
    for (int place = lining; place + 4 <= PLACES - lining; place += 2) {
      lasting =
          Math.max(lasting, Numbers.quantile(brightest(echoes, place, place + 4), LASTING_SHARE));
    }
    return lasting;
  }

  /** A line down the middle in diastole, and leaflets toward the walls in systole. */
  double aorticValve(BeatClock clock) {
    double box =
        Math.max(systolicExcess(levels, Part.NEAR, clock), systolicExcess(levels, Part.FAR, clock));
    double[] middle = brightest(echoes, Part.MIDDLE.from, Part.MIDDLE.to);
    // A line that only dims in systole has not opened.
    double line = inDiastole(middle, clock) - 2 * during(middle, clock, 0.3, 0.8, OPEN_SHARE);
    // Either alone is also what a passing chorda or leaflet gives.
    return Math.min((box + line) / 2, 2 * Math.min(box, line));
  }

  /** The reverse: a leaflet near the septum in diastole, or across the middle in systole. */
  private double mitralValve(BeatClock clock) {
    double[] middle = brightest(echoes, Part.MIDDLE.from, Part.MIDDLE.to);
    // A shut valve lies there for all of systole, and a label for only a part.
    double shut = during(middle, clock, 0.3, 0.8, 1 - BRIGHTER_SHARE) - inDiastole(middle, clock);
    return Math.max(-systolicExcess(echoes, Part.BY_SEPTUM, clock), shut);
  }

  private double[] brightest(double[][] values, int fromPlace, int toPlace) {
    double[] brightest = new double[echoes.length];
    for (int c = 0; c < brightest.length; c++) {
      brightest[c] = values[c][Numbers.argMax(values[c], fromPlace, toPlace)] / height;
    }
    return brightest;
  }

  private double systolicExcess(double[][] values, Part part, BeatClock clock) {
    double[] brightest = brightest(values, part.from, part.to);
    return inSystole(brightest, clock) - inDiastole(brightest, clock);
  }

  private double inSystole(double[] values, BeatClock clock) {
    return during(values, clock, 0.3, 0.8, BRIGHTER_SHARE);
  }

  private double inDiastole(double[] values, BeatClock clock) {
    return during(values, clock, 1.2, Double.POSITIVE_INFINITY, BRIGHTER_SHARE);
  }

  private double during(
      double[] values, BeatClock clock, double fromSystoles, double toSystoles, double share) {
    double startS = mean.startS(clock);
    double[] shown =
        IntStream.range(0, values.length)
            .filter(
                c -> {
                  double sinceS =
                      (mean.image().timeS(c) - startS + clock.cycleS()) % clock.cycleS();
                  return sinceS >= fromSystoles * clock.systoleS()
                      && sinceS <= toSystoles * clock.systoleS();
                })
            .mapToDouble(c -> values[c])
            .toArray();
    return shown.length == 0 ? 0 : Numbers.quantile(shown, share);
  }
}
