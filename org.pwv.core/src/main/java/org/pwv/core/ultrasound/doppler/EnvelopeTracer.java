package org.pwv.core.ultrasound.doppler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.doppler.Spectrum.Levels;
import org.pwv.core.ultrasound.tracing.Artefact;
import org.pwv.core.ultrasound.tracing.Echoes;
import org.pwv.core.ultrasound.tracing.Edge;
import org.pwv.core.ultrasound.tracing.Tracing;

/**
 * Traces the outer envelope of a Doppler spectrum, on the side of forward flow.
 *
 * @param baselineRow NaN to find it
 * @param searchRow the row from which the envelope is sought toward the baseline; NaN to find it
 * @param threshold from 0 at the brightness of noise to 1 at that of the fastest flow
 */
public record EnvelopeTracer(
    double baselineRow,
    double searchRow,
    FlowSide side,
    double threshold,
    SmoothingSpline spline,
    List<Artefact> artefacts) {

  public static final double USUAL_THRESHOLD = 0.45;

  private static final double SYSTOLE_FROM_S = 0.05;
  private static final double SYSTOLE_TO_S = 0.32;
  private static final int LEAST_PLACES = 8;
  private static final double LEAST_CONTRAST = 10;

  /** Where noise shows, a column without any was not recorded. */
  private static final double VISIBLE_NOISE = 4;

  private static final double RIVAL_SHARE = 0.8;

  /** The side of the baseline on which forward flow is drawn. */
  public enum FlowSide {
    AUTOMATIC,
    ABOVE,
    BELOW
  }

  /** A tracing, and the rows between which it was sought. */
  public record Result(Tracing tracing, double baselineRow, double searchRow) {}

  public static EnvelopeTracer automatic(SmoothingSpline spline) {
    return new EnvelopeTracer(
        Double.NaN, Double.NaN, FlowSide.AUTOMATIC, USUAL_THRESHOLD, spline, List.of());
  }

  /**
   * Traces a strip that has a time scale.
   *
   * @param rPeaksS they say when systole is; there may be none
   */
  public Result trace(Strip strip, double[] rPeaksS) throws UnmeasurableException {
    Echoes echoes = Echoes.of(strip, artefacts);
    int top = strip.dataTop();
    double given =
        Double.isNaN(baselineRow) && strip.baselineIsGiven() ? strip.baselineRow() : baselineRow;
    Baseline baseline =
        Double.isNaN(given)
            ? Baseline.find(echoes, strip.baselineRow() - top)
            : new Baseline(given - top, List.of());
    var findings = new ArrayList<>(baseline.findings());
    int outward = outward(echoes, strip, baseline.row(), rPeaksS, findings);
    double lastRow =
        Double.isNaN(searchRow) ? beyondFlow(echoes, baseline.row(), outward) : searchRow - top;
    Spectrum spectrum =
        Spectrum.of(echoes, baseline.row(), outward, lastRow, 1)
            .withoutClicks(strip.secondsPerColumn());
    Levels levels = spectrum.levels();
    if (spectrum.size() < LEAST_PLACES || levels.contrast() < LEAST_CONTRAST) {
      throw UnmeasurableException.because(
          "no flow was found %s the baseline at row %.0f; check the baseline, the flow side and the"
              + " search line, or record again with more gain",
          outward < 0 ? "above" : "below", baseline.row() + top);
    }

    double[] extents =
        WallFilterGap.fill(
            Envelope.extents(spectrum, levels, threshold, strip.secondsPerColumn()),
            strip.secondsPerColumn());
    boolean[] cutOff = new boolean[extents.length];
    double[] rows = new double[extents.length];
    for (int c = 0; c < rows.length; c++) {
      cutOff[c] = extents[c] > spectrum.size() - 1;
      rows[c] = extents[c] == 0 ? baseline.row() : spectrum.row(extents[c] - 0.5);
      rows[c] =
          isInArtefact(strip, c, rows[c])
                  || (levels.noise() >= VISIBLE_NOISE && spectrum.isBlank(c))
              ? Double.NaN
              : rows[c];
    }
    Edge edge = Edge.through(rows, strip, spline);
    double zero = baseline.row() + top;
    double[] heights = Arrays.stream(edge.smoothed()).map(row -> (row - zero) * outward).toArray();
    var tracing =
        new Tracing(
            new Signal(0, strip.secondsPerColumn(), heights), List.of(edge), cutOff, findings);
    return new Result(tracing, zero, top + spectrum.row(spectrum.size() - 1));
  }

  /** An edge at or in an artefact's box may be the box's own. */
  private boolean isInArtefact(Strip strip, int column, double dataRow) {
    double timeS = column * strip.secondsPerColumn();
    double row = dataRow + strip.dataTop();
    for (Artefact box : artefacts) {
      if (timeS >= box.startS()
          && timeS <= box.endS()
          && row >= box.rows().top() - 2
          && row <= box.rows().bottom() + 2) {
        return true;
      }
    }
    return false;
  }

  private int outward(
      Echoes echoes, Strip strip, double zero, double[] rPeaksS, List<Status> findings) {
    if (!Double.isNaN(searchRow)) {
      return searchRow - strip.dataTop() < zero ? -1 : 1;
    }
    if (side != FlowSide.AUTOMATIC) {
      return side == FlowSide.ABOVE ? -1 : 1;
    }
    Spectrum above = inSystole(survey(echoes, zero, -1), strip, rPeaksS);
    Spectrum below = inSystole(survey(echoes, zero, 1), strip, rPeaksS);
    double up = strength(above);
    double down = strength(below);
    if (Math.min(up, down) > RIVAL_SHARE * Math.max(up, down)) {
      findings.add(
          Status.OK.caution(
              GeneralCode.UNCODED,
              "there is as much flow on the other side of the baseline: check the flow side"));
    }
    return up > down ? -1 : 1;
  }

  private static double strength(Spectrum spectrum) {
    Levels levels = spectrum.levels();
    return spectrum.reach(levels, 0.1) * Math.sqrt(Math.max(0, levels.contrast()));
  }

  private static Spectrum survey(Echoes echoes, double zero, int outward) {
    return Spectrum.of(
        echoes, zero, outward, outward * (double) echoes.rows(), stride(echoes.columns()));
  }

  private static int stride(int columns) {
    return Math.max(1, columns / 1000);
  }

  private static Spectrum inSystole(Spectrum survey, Strip strip, double[] rPeaksS) {
    double stepS = stride(strip.pixels().width()) * strip.secondsPerColumn();
    var columns = new ArrayList<int[]>();
    for (double peakS : rPeaksS) {
      double end = Math.min(survey.columns().length, (peakS + SYSTOLE_TO_S) / stepS);
      for (int c = (int) Math.max(0, (peakS + SYSTOLE_FROM_S) / stepS); c < end; c++) {
        columns.add(survey.columns()[c]);
      }
    }
    return columns.isEmpty()
        ? survey
        : new Spectrum(columns.toArray(int[][]::new), survey.firstRow(), survey.outward());
  }

  /** A row well beyond the usual peak, which leaves room for a strong beat. */
  private static double beyondFlow(Echoes echoes, double zero, int outward) {
    Spectrum survey = survey(echoes, zero, outward);
    return survey.row(1.3 * survey.reach(survey.levels(), 0.02) + LEAST_PLACES);
  }
}
