package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.mmode.spaces.BeatClock;
import org.pwv.core.ultrasound.mmode.spaces.CoarseEchoes;
import org.pwv.core.ultrasound.mmode.spaces.Space;
import org.pwv.core.ultrasound.mmode.spaces.Wall;
import org.pwv.core.ultrasound.mmode.spaces.WallTrack;
import org.pwv.core.ultrasound.speckle.WallSteadier;
import org.pwv.core.ultrasound.tracing.Artefact;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.core.ultrasound.tracing.Edge;
import org.pwv.core.ultrasound.tracing.Tracing;

/** Traces an artery's diameter on an M-mode, from inner edge to inner edge. */
public record WallTracer(Side near, Side far, SmoothingSpline spline, List<Artefact> artefacts) {
  public static final double HALF_WAY = 0.5;

  /** Columns of 10 ms at rest, in which the fastest wall moves by less than its echo. */
  private static final double TRACK_COLUMNS_IN_SYSTOLE = 40;

  /**
   * A pulse's height lies in its first three harmonics; a spline that halves the second ruins it.
   */
  private static final double FAIR_HARMONICS = 3;

  private static final double FEWEST_HARMONICS = 2;

  /**
   * How to trace one wall.
   *
   * @param band the rows in which its inner edge lies, or null to find them
   * @param threshold from 0 at the lumen's brightness to 1 at the wall's
   */
  public record Side(@Nullable Band band, double threshold) {}

  public static WallTracer automatic(SmoothingSpline spline) {
    var side = new Side(null, HALF_WAY);
    return new WallTracer(side, side, spline, List.of());
  }

  /**
   * Finds the spaces on a strip that has a time scale, and chooses the artery.
   *
   * @param rPeaksS ascending; with fewer than two, the strip is timed by its own motion
   */
  public MModeSurvey survey(Strip strip, double[] rPeaksS) throws UnmeasurableException {
    return new MModeSurvey(strip, artefacts, near.band(), far.band(), rPeaksS);
  }

  /** Traces the space that a survey chose. Where the choice is doubtful, its findings refuse it. */
  public Tracing trace(MModeSurvey survey) throws UnmeasurableException {
    Space space = survey.chosen();
    Strip strip = survey.strip();
    var track =
        new WallTrack(
            CoarseEchoes.of(
                survey.echoes(),
                strip.secondsPerColumn(),
                survey.systoleS() / TRACK_COLUMNS_IN_SYSTOLE,
                survey.echoes().rows()),
            survey.systoleS(),
            false);
    CoarseEchoes image = track.image();
    boolean[] cutOff = new boolean[survey.echoes().columns()];
    double[][] paths = new double[Wall.values().length][];
    double[][] crossings = new double[paths.length][];
    for (Wall wall : Wall.values()) {
      Band band = survey.band(wall);
      double[] coarse = track.sharpened(image.fromStrip(space.border(wall)), wall, band);
      double[] path = image.toStrip(coarse, cutOff.length);
      paths[wall.index()] = path;
      crossings[wall.index()] =
          new WallEdge(survey.echoes(), strip, wall, survey.systoleS())
              .measure(
                  path,
                  WallLining.of(image, coarse, wall, space.width(), strip.unitsPerRow(), band),
                  (wall == Wall.NEAR ? near : far).threshold());
      for (int c = 0; c < cutOff.length; c++) {
        cutOff[c] |= !band.holds(path[c] - 1) || !band.holds(path[c] + 1);
      }
    }
    double[][] rows =
        new WallSteadier(
                survey.echoes(),
                strip,
                image.echoRows(),
                BeatClock.RESTING_SYSTOLE_S / survey.systoleS(),
                survey.beatStartsS(new double[0]))
            .steadied(crossings);
    List<Edge> edges = List.of(edge(rows[0], paths[0], strip), edge(rows[1], paths[1], strip));
    double[] diameter = Numbers.difference(edges.get(1).smoothed(), edges.get(0).smoothed());
    Status doubt = survey.doubt().and(smoothing(survey.cycleS()));
    return new Tracing(
        new Signal(0, strip.secondsPerColumn(), diameter),
        edges,
        cutOff,
        doubt.isOk() ? List.of() : List.of(doubt));
  }

  /** Where no edge is seen the path stands in, so that the beats are shown and graded. */
  private Edge edge(double[] rows, double[] path, Strip strip) {
    Edge edge = Edge.through(rows, strip, spline);
    return Arrays.stream(edge.smoothed()).allMatch(Double::isFinite)
        ? edge
        : new Edge(edge.found(), Edge.through(path, strip, spline).smoothed());
  }

  private Status smoothing(double cycleS) {
    double harmonics = spline.halfAmplitudeHz() * cycleS;
    return harmonics >= FAIR_HARMONICS
        ? Status.OK
        : Status.of(
            harmonics >= FEWEST_HARMONICS,
            Finding.of(
                ArteryCode.DISTENSION_SMOOTHED_AWAY,
                "at %.0f beats a minute the spline flattens the pulse",
                60 / cycleS));
  }
}
