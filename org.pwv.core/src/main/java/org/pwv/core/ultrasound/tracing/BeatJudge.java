package org.pwv.core.ultrasound.tracing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.beats.MedianBeat;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;

/** Judges each beat of a tracing by what was seen of it, by physiology and by the other beats. */
public final class BeatJudge {
  /** Times hold for cycles of this length and more, and shrink in step with shorter ones. */
  private static final double SHORTEST_ADULT_CYCLE_S = 0.6;

  /** The part of a beat on which a loop is fitted. */
  private static final double EARLY_SYSTOLE_S = 0.25;

  /** A pulse has peaked by then even at the ankle. */
  private static final double LATEST_PEAK_S = 0.55;

  /** Beats are compared through systole, since their diastoles differ in length. */
  private static final double COMPARED_S = 0.6;

  private static final double COMPARED_UPSTROKE_S = 0.35;

  /** The values beyond which a beat is flagged, and rejected. The last says which way is bad. */
  private record Limit(TracingCode code, double caution, double rejection) {
    Limit times(double factor) {
      return new Limit(code, factor * caution, factor * rejection);
    }

    /**
     * The text quotes the limit, not the value, so that the beats with one fault share a status.
     */
    void check(double value, List<Status> findings, String format) {
      double worse = Math.signum(rejection - caution);
      if (worse * value > worse * caution) {
        boolean rejects = worse * value > worse * rejection;
        findings.add(Status.of(!rejects, Finding.of(code, format, rejects ? rejection : caution)));
      }
    }
  }

  /** Callipers and the ECG hide up to a tenth of a beat. */
  private static final Limit SEEN_PERCENT = new Limit(TracingCode.EDGE_UNSEEN, 85, 60);

  /** An upstroke lasts 40 to 80 ms. */
  private static final Limit EARLY_GAP_MS = new Limit(TracingCode.EDGE_UNSEEN, 30, 70);

  /** A peak lasts about 30 ms. */
  private static final Limit CUT_OFF_MS = new Limit(TracingCode.EDGE_CUT_OFF, 10, 30);

  /** An edge is placed to about a quarter of a pixel. */
  private static final Limit PULSE_PX = new Limit(TracingCode.PULSE_FEW_PIXELS, 2, 1);

  /** A pixel of the envelope is then 5% and 12% of the peak. */
  private static final Limit PEAK_PX = new Limit(TracingCode.PULSE_FEW_PIXELS, 20, 8);

  /** Noise alone scatters by about half of the range that the spline leaves it. */
  private static final Limit SCATTER_PERCENT = new Limit(TracingCode.EDGE_SCATTERS, 25, 50);

  /** An artery makes nearly all of its pulse in systole. */
  private static final Limit RISE_PERCENT = new Limit(TracingCode.NO_SYSTOLIC_RISE, 50, 30);

  /** A young aorta widens by up to a fifth. */
  private static final Limit DISTENSION_PERCENT =
      new Limit(TracingCode.DISTENSION_TOO_LARGE, 25, 40);

  /** Breathing changes a diameter by 2 or 3%; a leaflet or another layer by a tenth. */
  private static final Limit LEVEL_PERCENT = new Limit(TracingCode.UNLIKE_OTHER_BEATS, 6, 12);

  /** Clean beats of one recording correlate above 0.95. */
  private static final Limit LIKENESS = new Limit(TracingCode.UNLIKE_OTHER_BEATS, 0.9, 0.7);

  /** Stroke volume varies by a fifth with breathing, and far more after an ectopic. */
  private static final Limit SIZE_FACTOR = new Limit(TracingCode.UNLIKE_OTHER_BEATS, 1.4, 2);

  /** Speckle stays under a fifth of a clear pulse. */
  private static final Limit DEPARTURE_PERCENT = new Limit(TracingCode.UNLIKE_OTHER_BEATS, 30, 50);

  /** A root that slides across the beam narrows by a few per cent, and an open leaflet by more. */
  private static final Limit NARROWING_PERCENT = new Limit(TracingCode.NO_SYSTOLIC_RISE, 5, 8);

  private final Tracing tracing;
  private final double timeScale;
  private final Signal height;
  private final boolean isDiameter;
  private final double[] startsS;
  private final double[] endsS;
  private final MedianBeat median;
  private final MedianBeat upstroke;
  private final double usualHeightPx;

  /** Prepares to judge the beats between these times. */
  public BeatJudge(Tracing tracing, double[] startsS, double[] endsS) {
    this.tracing = tracing;
    this.startsS = startsS;
    this.endsS = endsS;
    height = tracing.heightPx();
    usualHeightPx = Numbers.median(height.values());
    isDiameter = tracing.edges().size() == 2;
    double usualS = Numbers.median(Numbers.difference(endsS, startsS));
    timeScale = Math.min(1, usualS / SHORTEST_ADULT_CYCLE_S);
    median = MedianBeat.of(height, startsS, 0, Math.min(timeScale * COMPARED_S, 0.9 * usualS));
    upstroke =
        MedianBeat.of(height, startsS, 0, Math.min(timeScale * COMPARED_UPSTROKE_S, 0.9 * usualS));
  }

  public BeatQuality judge(int beat) {
    Stretch columns = tracing.columns(startsS[beat], endsS[beat]);
    var findings = new ArrayList<Status>();
    double seenShare = 1;
    double variance = 0;
    for (Edge edge : tracing.edges()) {
      double[] residuals =
          Numbers.finite(Numbers.difference(columns.of(edge.found()), columns.of(edge.smoothed())));
      seenShare = Math.min(seenShare, (double) residuals.length / columns.size());
      variance += Numbers.sumOfSquares(residuals) / residuals.length;
    }
    SEEN_PERCENT.check(
        100 * seenShare,
        findings,
        "an edge is seen in under %.0f%% of the beat: check the threshold");
    checkGaps(columns, findings);
    checkPulse(columns.of(height.values()), Math.sqrt(variance), findings);
    double likeness = startsS.length < 2 ? Double.NaN : median.likeness(beat);
    checkAgainstOthers(beat, likeness, findings);
    findings.addAll(tracing.findings());
    return new BeatQuality(seenShare, Math.sqrt(variance), likeness, findings);
  }

  private void checkGaps(Stretch columns, List<Status> findings) {
    double columnMs = 1000 * height.stepS();
    int early = (int) Math.min(columns.size(), timeScale * EARLY_SYSTOLE_S / height.stepS());
    int longestGap =
        tracing.edges().stream()
            .flatMap(
                edge ->
                    Stretch.where(early, i -> Double.isNaN(edge.found()[columns.from() + i]))
                        .stream())
            .mapToInt(Stretch::size)
            .max()
            .orElse(0);
    EARLY_GAP_MS
        .times(timeScale)
        .check(
            longestGap * columnMs,
            findings,
            "the spline bridges over %.0f ms of early systole in which no edge is seen");
    CUT_OFF_MS
        .times(timeScale)
        .check(
            IntStream.range(columns.from(), columns.to()).filter(c -> tracing.cutOff()[c]).count()
                * columnMs,
            findings,
            isDiameter
                ? "a wall lies at the limit of its band for over %.0f ms: widen the band"
                : "the flow is cut off for over %.0f ms: move the search line, or record with a wider scale");
  }

  private void checkPulse(double[] values, double scatterPx, List<Status> findings) {
    double range = Numbers.max(values) - Numbers.min(values);
    (isDiameter ? PULSE_PX : PEAK_PX)
        .check(range, findings, "the pulse is under %.0f px high: record with more zoom");
    SCATTER_PERCENT.check(
        100 * scatterPx / range, findings, "the edge scatters by over %.0f%% of the pulse");
    double rise = 0;
    double lowest = values[0];
    for (int i = 0;
        i < Math.min(0.75 * values.length, timeScale * LATEST_PEAK_S / height.stepS());
        i++) {
      lowest = Math.min(lowest, values[i]);
      rise = Math.max(rise, values[i] - lowest);
    }
    RISE_PERCENT.check(
        100 * rise / range,
        findings,
        "systole makes under %.0f%% of the pulse: check the R peaks and the "
            + (isDiameter ? "walls" : "flow side"));
    if (isDiameter) {
      LEVEL_PERCENT.check(
          100 * Math.abs(Numbers.median(values) / usualHeightPx - 1),
          findings,
          "the diameter differs from the other beats' by over %.0f%%: check the walls");
      NARROWING_PERCENT.check(
          100 * (1 - lowest / values[0]),
          findings,
          "the diameter narrows in systole by over %.0f%%: a leaflet may be traced for a wall");
      DISTENSION_PERCENT.check(
          100 * range / Math.max(1, Numbers.min(values)),
          findings,
          "the diameter changes by over %.0f%%, which is much for an artery: check the walls");
    }
  }

  private void checkAgainstOthers(int beat, double likeness, List<Status> findings) {
    LIKENESS.check(likeness, findings, "its shape is unlike the other beats' (r < %.1f)");
    if (startsS.length > 2 && findings.stream().allMatch(Status::isUsable)) {
      double size = median.relativeSize(beat);
      SIZE_FACTOR.check(
          Math.max(size, 1 / size),
          findings,
          "its pulse differs from the other beats' by a factor of over %.1f");
      DEPARTURE_PERCENT.check(
          100 * upstroke.greatestDeparture(beat),
          findings,
          "its systole strays from the other beats' by over %.0f%% of the pulse: look for an artefact");
    }
  }
}
