package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;

/**
 * What the mean beat shows in and behind a space. An echo inside counts by how far it stands out on
 * both sides, so haze does not, as a share of the walls' height above the blood.
 */
final class SpaceContents {
  /** Keeps noise in a black picture from counting as contrast, in grey levels. */
  private static final double DARK_LEVEL = 15;

  /** Leaflets may fill half a lumen, so the blood's level is that of its darkest quarter. */
  private static final double BLOOD_SHARE = 0.25;

  /** A valve is open for more than this share of the time, and shut for more too. */
  private static final double LASTING_SHARE = 0.2;

  /** The left atrium begins within this share of the aorta's width behind it. */
  private static final double BEHIND_SHARE = 0.6;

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
  private final double darkBehind;

  SpaceContents(Space space, MeanBeat mean) {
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
    double[] behind =
        image.profile(
            space.far(), 0, (int) (BEHIND_SHARE * space.width()) + 2 * image.echoRows(), 0.5);
    darkBehind =
        (far - behind[Numbers.argMin(behind, 2 * image.echoRows() - 1, behind.length)])
            / Math.max(1, far - blood);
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

  /** From 0 where the fainter wall is no brighter than the blood, to nearly 1 beside black. */
  double contrast() {
    return contrast;
  }

  /** From 0 where nothing behind the far wall is darker than it, to 1 where blood lies there. */
  double darkBehind() {
    return darkBehind;
  }

  /** The brightest echo that is there nearly all the time: a third wall. */
  double lastingEcho() {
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
  double mitralValve(BeatClock clock) {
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
    double startS = mean.clock().usualS(clock.startsS()[1]);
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
