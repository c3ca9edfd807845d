package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.ecg.ScreenEcg;
import org.pwv.core.ultrasound.spectrogram.Baseline;
import org.pwv.core.ultrasound.spectrogram.Spectrogram;
import org.pwv.core.ultrasound.tracing.Artefact;
import org.pwv.core.ultrasound.tracing.Echoes;
import org.pwv.core.ultrasound.tracing.Edge;
import org.pwv.core.ultrasound.tracing.Tracing;

/**
 * Traces the outer envelope of a Doppler spectrum, on the side of forward flow.
 *
 * @param baselineRow NaN to find it
 * @param searchRow the row from which the envelope is sought toward the baseline; NaN to find it
 * @param threshold from 0 at the brightness of noise to 1 at that of the flow nearby
 * @param keepsPeaks whether the tips that the spline cuts off sharp peaks are put back
 */
public record EnvelopeTracer(
    double baselineRow,
    double searchRow,
    FlowSide side,
    double threshold,
    SmoothingSpline spline,
    boolean keepsPeaks,
    List<Artefact> artefacts) {

  /** Just under half-way, where a blurred edge keeps its place and scanners draw their traces. */
  public static final double USUAL_THRESHOLD = 0.45;

  /** A side with fewer rows has no room for a pulse. */
  private static final int LEAST_PLACES = 8;

  /** In grey levels. Where noise shows, a column without any was not recorded. */
  private static final double VISIBLE_NOISE = 4;

  /** Flow that is lit at the strip's edge goes on beyond it if the envelope comes this near. */
  private static final double NEAR_EDGE_SHARE = 0.9;

  /** A peak lasts about this long, so a pulse that stays longer at the edge has lost it. */
  private static final double PEAK_S = 0.03;

  /** An edge this near to something that covers the data may be its border. */
  private static final int BESIDE_COVER_ROWS = 2;

  /** The side of the baseline on which forward flow is drawn. */
  public enum FlowSide {
    AUTOMATIC,
    ABOVE,
    BELOW
  }

  /** A tracing, its height by the spline alone, and the rows between which it was sought. */
  public record Result(Tracing tracing, Signal splinePx, double baselineRow, double searchRow) {}

  public static EnvelopeTracer automatic(SmoothingSpline spline) {
    return new EnvelopeTracer(
        Double.NaN, Double.NaN, FlowSide.AUTOMATIC, USUAL_THRESHOLD, spline, true, List.of());
  }

  /**
   * Traces a strip that has a time scale.
   *
   * @param rPeaksS they say when systole is; there may be none
   */
  public Result trace(Strip given, double[] rPeaksS) throws UnmeasurableException {
    Strip strip = ScreenEcg.searched(given);
    Spectrogram picture = Spectrogram.of(Echoes.of(strip, artefacts), strip);
    BeatTimescale timescale = BeatTimescale.of(picture, strip.secondsPerColumn(), rPeaksS);
    int top = strip.dataTop();
    Baseline baseline = baseline(strip, picture);
    double zero = baseline.row() + top;
    FlowSide chosen =
        Double.isNaN(searchRow) ? side : searchRow < zero ? FlowSide.ABOVE : FlowSide.BELOW;
    ForwardFlow forward = ForwardFlow.find(picture, baseline.row(), chosen, rPeaksS, timescale);
    Spectrum spectrum =
        forward
            .spectrum()
            .upTo(Double.isNaN(searchRow) ? forward.rowBeyondFlow() : searchRow - top);
    if (spectrum.size() < LEAST_PLACES || forward.usualReach() == 0) {
      throw UnmeasurableException.because(
          DopplerCode.NO_SPECTRAL_FLOW,
          "no flow was found %s the baseline at row %.0f; check the baseline, the flow side and the"
              + " search line, or record again with more gain",
          spectrum.outward() < 0 ? "above" : "below",
          zero);
    }
    double[] extents = extents(spectrum, forward, timescale);
    Status wrapping = forward.wrapping(timescale);
    boolean[] cutOff = cutOff(extents, spectrum, forward, !wrapping.isOk(), timescale);
    double[] rows = new double[extents.length];
    for (int c = 0; c < rows.length; c++) {
      double row = extents[c] == 0 ? baseline.row() : spectrum.row(extents[c] - 0.5);
      rows[c] = isInArtefact(strip, c, row) ? Double.NaN : row;
      cutOff[c] |= isAtPanel(picture.panels()[c], row);
    }
    SharpPeaks peaks =
        SharpPeaks.of(
            Edge.through(rows, strip, spline), strip, zero, spectrum.outward(), timescale);
    Edge edge = keepsPeaks ? peaks.restored() : peaks.edge();
    var heights = new Signal(0, strip.secondsPerColumn(), peaks.heights(edge.smoothed()));

    List<Status> findings =
        Stream.of(
                baseline.status(),
                forward.status(),
                wrapping,
                forward.faintness(extents, timescale),
                SweepCheck.of(timescale, rPeaksS),
                peaks.status(keepsPeaks))
            .filter(status -> !status.isOk())
            .toList();
    var tracing = new Tracing(heights, List.of(edge), cutOff, findings);
    return new Result(
        tracing,
        heights.withValues(peaks.heights(peaks.edge().smoothed())),
        zero,
        top + spectrum.row(spectrum.size() - 1));
  }

  private Baseline baseline(Strip strip, Spectrogram picture) {
    double given =
        Double.isNaN(baselineRow) && strip.baselineIsGiven() ? strip.baselineRow() : baselineRow;
    return Double.isNaN(given)
        ? Baseline.find(strip, picture)
        : new Baseline(given - strip.dataTop(), Status.OK);
  }

  /** The places that the flow covers in each column; NaN where a click or a blank hides it. */
  private double[] extents(Spectrum spectrum, ForwardFlow forward, BeatTimescale timescale) {
    double[] extents =
        ValveClicks.withoutSpikes(
            Envelope.extents(spectrum, forward, threshold, timescale),
            forward.usualReach(),
            timescale);
    boolean showsNoise = forward.flow().levels().noise() >= VISIBLE_NOISE;
    for (int c = 0; c < extents.length; c++) {
      if (forward.clicks()[c] || (showsNoise && spectrum.isBlack(c))) {
        extents[c] = Double.NaN;
      }
    }
    return WallFilterGap.fill(extents, 1 / timescale.columns(1));
  }

  private static boolean[] cutOff(
      double[] extents,
      Spectrum spectrum,
      ForwardFlow forward,
      boolean wraps,
      BeatTimescale timescale) {
    FlowMap flow = forward.flow();
    boolean[] cutOff = new boolean[extents.length];
    double peak = timescale.usualPeak(extents, 1);
    long atEdge = Arrays.stream(extents).filter(extent -> extent > spectrum.size() - 1).count();
    // Where the usual pulse is cut off, one that seems to end in time cannot be trusted.
    boolean isUsual =
        (peak > spectrum.size() - 1
                && (wraps || atEdge > timescale.beats(extents.length) * timescale.columns(PEAK_S)))
            || forward.hasAliasedTops(extents, timescale);
    double highestWhole = isUsual ? peak / 2 : spectrum.size() - 1;
    for (int c = 0; c < cutOff.length; c++) {
      cutOff[c] =
          extents[c] > highestWhole
              || (extents[c] > NEAR_EDGE_SHARE * forward.spectrum().size()
                  && flow.isLitAtEdge(c / flow.coarse().stride()));
    }
    // Once wrapped flow has joined a pulse, nothing says where that pulse ends.
    for (Stretch pulse :
        Stretch.where(extents.length, c -> wraps && extents[c] > spectrum.size() / 2.0)) {
      if (IntStream.range(pulse.from(), pulse.to()).anyMatch(c -> cutOff[c])) {
        Arrays.fill(cutOff, pulse.from(), pulse.to(), true);
      }
    }
    return cutOff;
  }

  private static boolean isAtPanel(Stretch panel, double row) {
    return panel.size() > 0
        && row >= panel.from() - 1 - BESIDE_COVER_ROWS
        && row <= panel.to() + BESIDE_COVER_ROWS;
  }

  /** An edge at or in an artefact's box may be the box's own. */
  private boolean isInArtefact(Strip strip, int column, double dataRow) {
    double timeS = column * strip.secondsPerColumn();
    double row = dataRow + strip.dataTop();
    for (Artefact box : artefacts) {
      if (timeS >= box.startS()
          && timeS <= box.endS()
          && row >= box.rows().top() - BESIDE_COVER_ROWS
          && row <= box.rows().bottom() + BESIDE_COVER_ROWS) {
        return true;
      }
    }
    return false;
  }
}
