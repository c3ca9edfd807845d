package org.pwv.core.ultrasound.mmode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.mmode.LumenSearch.Lumen;
import org.pwv.core.ultrasound.tracing.Artefact;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.core.ultrasound.tracing.Echoes;
import org.pwv.core.ultrasound.tracing.Edge;
import org.pwv.core.ultrasound.tracing.Tracing;
import org.pwv.core.ultrasound.tracing.TracingCode;

/** Traces an artery's diameter on an M-mode, from inner edge to inner edge. */
public record WallTracer(Side near, Side far, SmoothingSpline spline, List<Artefact> artefacts) {
  public static final double HALF_WAY = 0.5;

  private static final double SEARCH_STEP_S = 0.025;
  private static final double TRACK_STEP_S = 0.01;

  /** A wall is sought again within this share of the lumen's width from the first guess. */
  private static final double TRACK_REACH = 0.2;

  private static final double RIVAL_SHARE = 0.7;
  private static final double LEAST_SEEN_SHARE = 0.2;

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

  /** Traces a strip that has a time scale. */
  public Tracing trace(Strip strip) throws UnmeasurableException {
    Echoes echoes = Echoes.of(strip, artefacts);
    var survey = CoarseEchoes.of(echoes, strip.secondsPerColumn(), SEARCH_STEP_S);
    List<Lumen> lumens =
        LumenSearch.candidates(survey, dataRows(near, strip), dataRows(far, strip));
    if (lumens.isEmpty()) {
      throw UnmeasurableException.because(
          ArteryCode.NO_ARTERY,
          "no dark lumen between two walls was found; set or move the two wall bands, or record"
              + " again with the beam across the artery");
    }
    Lumen lumen = lumens.get(0);

    var image = CoarseEchoes.of(echoes, strip.secondsPerColumn(), TRACK_STEP_S);
    int reach = (int) Math.ceil(TRACK_REACH * lumen.widthPx());
    var edges = new ArrayList<Edge>();
    boolean[] cutOff = new boolean[echoes.columns()];
    for (Wall wall : Wall.values()) {
      Side side = wall == Wall.NEAR ? near : far;
      Band band = dataRows(side, strip);
      double[] guess =
          survey.refine(wall == Wall.NEAR ? lumen.near() : lumen.far(), echoes.columns());
      double[] path =
          image.refine(
              WallTrack.follow(image, wall, image.coarsen(guess), reach, band), echoes.columns());
      double[] rows =
          new WallEdge(echoes, strip, wall, image.echoRows()).measure(path, side.threshold());
      requireSeen(rows, wall);
      for (int c = 0; c < cutOff.length; c++) {
        cutOff[c] |= !band.holds(path[c] - 1) || !band.holds(path[c] + 1);
      }
      edges.add(Edge.through(rows, strip, spline));
    }
    double[] diameter = Numbers.difference(edges.get(1).smoothed(), edges.get(0).smoothed());
    return new Tracing(
        new Signal(0, strip.secondsPerColumn(), diameter), edges, cutOff, rivals(lumens));
  }

  private static void requireSeen(double[] rows, Wall wall) throws UnmeasurableException {
    if (Numbers.finite(rows).length < LEAST_SEEN_SHARE * rows.length) {
      throw UnmeasurableException.because(
          TracingCode.EDGE_UNSEEN,
          "the %s wall is hardly ever seen; set its band or lower its threshold, or record again"
              + " without colour flow",
          wall == Wall.NEAR ? "near" : "far");
    }
  }

  private static List<Status> rivals(List<Lumen> lumens) {
    Lumen best = lumens.get(0);
    return lumens.stream()
            .anyMatch(
                other ->
                    other.score() > RIVAL_SHARE * best.score()
                        && !best.rows().holds(other.middleRow()))
        ? List.of(
            Status.OK.caution(
                ArteryCode.ARTERY_DOUBTFUL,
                "another space looks as much like an artery: check the walls, and set their bands"))
        : List.of();
  }

  private static Band dataRows(Side side, Strip strip) {
    Band band = side.band();
    int last = strip.dataBottom() - strip.dataTop() - 1;
    return band == null
        ? new Band(0, last)
        : new Band(
            Math.max(0, band.top() - strip.dataTop()),
            Math.min(last, band.bottom() - strip.dataTop()));
  }
}
