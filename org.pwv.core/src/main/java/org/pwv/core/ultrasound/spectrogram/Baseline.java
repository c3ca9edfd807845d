package org.pwv.core.ultrasound.spectrogram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.tracing.Echoes;

/** The row of zero velocity, counted from the top of the data. */
public record Baseline(double row, Status status) {
  /** A header counts from a line's first or last row, and lines are up to five rows thick. */
  private static final double SAME_WITHIN_ROWS = 3;

  /** Even flow that never slows stays within this share of the strip from its baseline. */
  private static final double FARTHEST_FLOW = 0.35;

  /** See {@link Evidence#support}: far from the flow, at its foot, and in the thick of it. */
  private static final double LEAST_SUPPORT = 0.3;

  private static final double FAIR_SUPPORT = 0.6;
  private static final double FULL_SUPPORT = 0.8;

  /** The filter's gap has about 0.9 in simulated spectra, and a hollow spectrum's window less. */
  private static final double FIRM_GAP_SUPPORT = 0.75;

  /** Ticks, and the dark rows beside them, take up to this share of the strip. */
  private static final double TICKS_SHARE = 0.05;

  /** An unbroken line in fair contrast, which neither speckle nor a dashed cursor makes. */
  private static final double PLAIN_LINE = 0.6;

  /** The most that a dashed cursor scores. */
  private static final double DASHED_LINE = 0.42;

  /** Neither an ECG nor a band of hum is this plain, so only such a line overrules the spectrum. */
  private static final double FLAWLESS_LINE = 0.8;

  /** A half-hidden line where the flow starts outranks a plain one elsewhere. */
  private static final double ORIGIN_WEIGHT = 2.5;

  /** A second line that scores this share of the best could as well be the baseline. */
  private static final double RIVAL_SHARE = 0.9;

  /**
   * The header's row unless the picture rules it out, else the drawn line, else the flow's origin.
   */
  public static Baseline find(Strip strip, Spectrogram picture) {
    double[] light = light(picture.rowMeans());
    double[] brightMoments = Echoes.rowQuantiles(picture.columns(), 0.9);
    List<FlowOrigin> origins = FlowOrigin.find(light, brightMoments);
    var evidence =
        new Evidence(
            picture,
            lines(strip, picture, origins),
            origins,
            FlowOrigin.find(light(picture.leastRowMeans()), brightMoments),
            Filters.median(light, 3),
            brightMoments);
    double headerRow = strip.baselineRow() - strip.dataTop();
    return evidence.allows(headerRow) ? new Baseline(headerRow, Status.OK) : evidence.best();
  }

  /** A flat ECG is a line too, and counts only where it rests in the wall filter's gap. */
  private static List<LevelLine> lines(Strip strip, Spectrogram picture, List<FlowOrigin> origins) {
    boolean isInGap =
        origins.stream().limit(1).anyMatch(gap -> gap.isGap() && gap.allows(picture.ecgRow()));
    return LevelLine.allOn(strip, picture.isOnWhite()).stream()
        .filter(
            line ->
                isInGap
                    || line.plainness() >= FLAWLESS_LINE
                    || !(Math.abs(line.row() - picture.ecgRow()) < SAME_WITHIN_ROWS))
        .toList();
  }

  private static double[] light(double[] rowMeans) {
    double dark = Numbers.quantile(rowMeans, 0.15);
    return Filters.median(
        Arrays.stream(rowMeans).map(mean -> Math.max(0, mean - dark)).toArray(), 1);
  }

  /**
   * What the picture shows of its baseline.
   *
   * @param lastingOrigins those that show all along the strip
   * @param light each row's mean brightness over the background, without lines
   */
  private record Evidence(
      Spectrogram picture,
      List<LevelLine> lines,
      List<FlowOrigin> origins,
      List<FlowOrigin> lastingOrigins,
      double[] light,
      double[] brightMoments) {
    /**
     * A row is ruled out if it is far from the flow, or if it is bare and another is plainly zero.
     */
    boolean allows(double row) {
      if (!(row >= -SAME_WITHIN_ROWS && row < light.length + SAME_WITHIN_ROWS)) {
        return false;
      }
      if (lines.stream().anyMatch(line -> Math.abs(line.row() - row) <= SAME_WITHIN_ROWS)) {
        return support(row) > 0;
      }
      if (ranked().stream()
          .anyMatch(line -> line.plainness() >= PLAIN_LINE && isAtOrigin(line.row()))) {
        return false;
      }
      return isAtOrigin(row) || support(row) >= (hasFirmOrigin() ? FULL_SUPPORT : LEAST_SUPPORT);
    }

    Baseline best() {
      List<LevelLine> ranked = ranked();
      if (ranked.size() > 1 && score(ranked.get(1)) > RIVAL_SHARE * score(ranked.get(0))) {
        return doubtful(ranked.get(0).row(), "two lines could be the baseline");
      }
      if (!ranked.isEmpty() && !isOutweighedByGap(ranked.get(0))) {
        double row = ranked.get(0).row();
        return !hasFirmOrigin() || isAtOrigin(row) || support(row) >= FULL_SUPPORT
            ? new Baseline(row, Status.OK)
            : doubtful(row, "the flow does not start at the line that was taken for the baseline");
      }
      return withoutLine();
    }

    private Baseline withoutLine() {
      Optional<FlowOrigin> origin =
          origins.stream()
              .filter(own -> support(own.row()) >= (own.isGap() ? FIRM_GAP_SUPPORT : FAIR_SUPPORT))
              .filter(own -> lasts(own) && (!own.isGap() || hasFlowAtBank(own)))
              .min(Comparator.comparing(this::isBesideTicks));
      Optional<FlowOrigin> gap =
          origin
              .filter(FlowOrigin::isGap)
              .or(
                  () ->
                      FlowOrigin.inNoise(picture, brightMoments)
                          .filter(own -> support(own.row()) > 0));
      if (gap.isPresent()) {
        return doubtful(lineWithin(gap.get()), "the baseline was placed by the spectrum alone");
      }
      OptionalDouble cut = FlowOrigin.cutEnd(light);
      if (cut.isPresent()) {
        return doubtful(cut.getAsDouble(), "the baseline was placed at the edge of the spectrum");
      }
      if (origin.isPresent()) {
        // The wall filter's width is unknown, and clutter may reach beyond the baseline.
        return unknown(origin.get().row());
      }
      return lines.stream()
          .filter(line -> line.plainness() > DASHED_LINE && support(line.row()) > 0)
          .max(Comparator.comparingDouble(this::score))
          .map(
              line ->
                  doubtful(
                      line.row(),
                      "the line that was taken for the baseline is faint or far from the flow"))
          .orElseGet(() -> unknown(Numbers.argMax(light, 0, light.length)));
    }

    private static Baseline unknown(double likeliestRow) {
      return new Baseline(
          likeliestRow,
          Status.refused(
              BaselineCode.BASELINE_UNCERTAIN,
              "neither a line nor the spectrum shows where the baseline is"));
    }

    /** An ECG or a band of flow may make a poor line, with a slight dip of its own beside it. */
    private boolean isOutweighedByGap(LevelLine line) {
      return line.plainness() < PLAIN_LINE
          && origins.stream()
              .limit(1)
              .anyMatch(
                  gap ->
                      gap.isGap()
                          && support(gap.row()) >= Math.max(FULL_SUPPORT, support(line.row()))
                          && Math.abs(line.row() - gap.row()) > gap.gapRows() + SAME_WITHIN_ROWS
                          && lasts(gap));
    }

    /** Lines of text have gaps too, which the flow is only near. */
    private boolean hasFlowAtBank(FlowOrigin gap) {
      double reach = gap.gapRows() / 2 + 2 * SAME_WITHIN_ROWS;
      return Math.max(
              Numbers.interpolate(light, gap.row() - reach),
              Numbers.interpolate(light, gap.row() + reach))
          > LEAST_SUPPORT * Numbers.max(light);
    }

    /** The ticks along the strip's edge are a bank too, so a gap there is the last choice. */
    private boolean isBesideTicks(FlowOrigin origin) {
      return origin.isGap()
          && Math.min(origin.row(), light.length - origin.row()) < TICKS_SHARE * light.length;
    }

    /** A panel or a sector makes a second bank in part of the strip only. */
    private boolean lasts(FlowOrigin origin) {
      return lastingOrigins.stream()
          .anyMatch(lasting -> lasting.isGap() == origin.isGap() && lasting.allows(origin.row()));
    }

    /** A solid line anywhere in a gap says more than the gap's middle. */
    private double lineWithin(FlowOrigin gap) {
      return lines.stream()
          .filter(line -> line.plainness() > DASHED_LINE)
          .mapToDouble(LevelLine::row)
          .filter(row -> Math.abs(row - gap.row()) < gap.gapRows() / 2 - 1)
          .findFirst()
          .orElse(gap.row());
    }

    /** The lines that could be the baseline, the likeliest first. */
    private List<LevelLine> ranked() {
      return lines.stream()
          .filter(
              line ->
                  isAtOrigin(line.row())
                      || (line.plainness() >= (hasFirmOrigin() ? FLAWLESS_LINE : PLAIN_LINE)
                          && support(line.row()) >= LEAST_SUPPORT)
                      || ((origins.isEmpty()
                              || (!hasFirmOrigin() && line.plainness() > DASHED_LINE))
                          && support(line.row()) >= FULL_SUPPORT))
          .sorted(Comparator.comparingDouble(line -> -score(line)))
          .toList();
    }

    private double score(LevelLine line) {
      return line.plainness() * support(line.row()) * (isAtOrigin(line.row()) ? ORIGIN_WEIGHT : 1);
    }

    /** A dip in the dim outskirts of the flow is a poor sign of the wall filter. */
    private boolean hasFirmOrigin() {
      return origins.stream().anyMatch(origin -> support(origin.row()) >= FULL_SUPPORT);
    }

    private boolean isAtOrigin(double row) {
      return origins.stream()
          .anyMatch(
              origin ->
                  origin.allows(row)
                      || origins.stream().anyMatch(other -> origin.flanks(row, other)));
    }

    /** Slow flow is the commonest: 1 in the brightest row, falling with dimness and distance. */
    private double support(double row) {
      double most = 0;
      for (int other = 0; other < light.length; other++) {
        most =
            Math.max(
                most, light[other] * (1 - Math.abs(other - row) / (FARTHEST_FLOW * light.length)));
      }
      return most / Math.max(1e-9, Numbers.max(light));
    }

    private static Baseline doubtful(double row, String why) {
      return new Baseline(
          row, Status.OK.caution(BaselineCode.BASELINE_UNCERTAIN, why + ": check it"));
    }
  }
}
