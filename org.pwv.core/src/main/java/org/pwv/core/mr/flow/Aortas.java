package org.pwv.core.mr.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.PhaseContrast.Grid;

/** The two cuts through the aorta: the strongest round stream in each direction. */
record Aortas(Vessel ascending, Vessel descending) {
  private static final double BLUR_MM = 4;
  private static final int CANDIDATES = 8;
  private static final double LEAST_PULSE_RADIANS = 0.1;
  private static final double LEAST_CONTRAST = 0.15;
  private static final double LEAST_DIAMETER_PIXELS = 4;

  /** The arch's branches take about a third; a vein carries far less than what is left. */
  private static final double LEAST_FLOW_RATIO = 0.15;

  private static final double LEAST_BACKWARD_COSINE = 0.3;
  private static final String REMEDY =
      "; check that the slice cuts both aortas, or give a seed point in each";

  static Aortas find(Systole systole, LumenSeeds seeds) throws UnmeasurableException {
    Optional<Vessel> up = seeded(systole, seeds.ascending(), "ascending");
    Optional<Vessel> down = seeded(systole, seeds.descending(), "descending");
    if (up.isPresent() || down.isPresent()) {
      Vessel ascending = up.isPresent() ? up.get() : partner(systole, down.orElseThrow());
      Vessel descending = down.isPresent() ? down.get() : partner(systole, ascending);
      if (ascending.outline().depthMm(descending.outline().centre()) > 0) {
        throw UnmeasurableException.because(
            MrFlowCode.SEED_MISPLACED, "both seed points lie in one vessel; move one of them");
      }
      return new Aortas(ascending, descending);
    }
    Optional<Vessel> positive = strongest(systole, 1);
    Optional<Vessel> negative = strongest(systole, -1);
    if (positive.isEmpty() && negative.isEmpty()) {
      throw UnmeasurableException.because(
          MrFlowCode.AORTAS_NOT_FOUND, "no pulsing artery was found" + REMEDY);
    }
    if (positive.isEmpty() || negative.isEmpty() || !areAPair(positive.get(), negative.get())) {
      throw UnmeasurableException.because(
          MrFlowCode.AORTAS_NOT_FOUND, "only one large artery was found" + REMEDY);
    }
    return isAscending(positive.get(), negative.get())
        ? new Aortas(positive.get(), negative.get())
        : new Aortas(negative.get(), positive.get());
  }

  /** The ascending aorta lies in front; where the header does not say which way that is, wider. */
  private static boolean isAscending(Vessel one, Vessel other) {
    Grid grid = one.outline().grid();
    double x = (other.outline().centre().x() - one.outline().centre().x()) * grid.mmPerColumn();
    double y = (other.outline().centre().y() - one.outline().centre().y()) * grid.mmPerRow();
    double backward = (x * grid.backPerColumn() + y * grid.backPerRow()) / Math.sqrt(x * x + y * y);
    return Math.abs(backward) > LEAST_BACKWARD_COSINE
        ? backward > 0
        : one.outline().areaMm2() > other.outline().areaMm2();
  }

  private static boolean areAPair(Vessel one, Vessel other) {
    return Math.min(one.flow(), other.flow())
        > LEAST_FLOW_RATIO * Math.max(one.flow(), other.flow());
  }

  private static Vessel partner(Systole systole, Vessel known) throws UnmeasurableException {
    return strongest(systole, -Math.signum(known.pulse()))
        .filter(found -> areAPair(known, found))
        .orElseThrow(
            () ->
                UnmeasurableException.because(
                    MrFlowCode.AORTAS_NOT_FOUND, "only one large artery was found" + REMEDY));
  }

  private static Optional<Vessel> seeded(Systole systole, Optional<Point> seed, String name)
      throws UnmeasurableException {
    if (seed.isEmpty()) {
      return Optional.empty();
    }
    Point point = seed.get();
    Grid grid = systole.pulse().grid();
    if (!(point.x() >= 0
        && point.x() < grid.width()
        && point.y() >= 0
        && point.y() < grid.height())) {
      throw UnmeasurableException.because(
          MrFlowCode.SEED_MISPLACED,
          "the %s seed point lies outside the %d by %d pixels of the slice; give its column and"
              + " row, counted from 0",
          name,
          grid.width(),
          grid.height());
    }
    Vessel vessel = Vessel.around(systole, point);
    if (!isArtery(vessel) || vessel.outline().depthMm(point) < -Outline.pixelMm(grid)) {
      throw UnmeasurableException.because(
          MrFlowCode.SEED_MISPLACED,
          "no pulsing lumen surrounds the %s seed point (%.0f, %.0f); move it to the middle of"
              + " the vessel",
          name,
          point.x(),
          point.y());
    }
    return Optional.of(vessel);
  }

  private static Optional<Vessel> strongest(Systole systole, double direction) {
    return summits(systole.pulse().blurred(BLUR_MM), direction).stream()
        .map(summit -> Vessel.around(systole, summit))
        .filter(vessel -> isArtery(vessel) && vessel.pulse() * direction > 0)
        .max(Comparator.comparingDouble(Vessel::likeness));
  }

  private static boolean isArtery(Vessel vessel) {
    Outline outline = vessel.outline();
    return Math.abs(vessel.pulse()) > LEAST_PULSE_RADIANS
        && vessel.contrast() > LEAST_CONTRAST
        && outline.diameterMm() > LEAST_DIAMETER_PIXELS * Outline.pixelMm(outline.grid());
  }

  private static List<Point> summits(Plane plane, double direction) {
    int width = plane.grid().width();
    double[] values = plane.values();
    int[] steps = {-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1};
    List<Integer> summits = new ArrayList<>();
    for (int pixel = width + 1; pixel < values.length - width - 1; pixel++) {
      boolean highest = direction * values[pixel] > 0;
      for (int step : steps) {
        double lead = direction * (values[pixel] - values[pixel + step]);
        highest &= step < 0 ? lead > 0 : lead >= 0;
      }
      if (highest) {
        summits.add(pixel);
      }
    }
    return summits.stream()
        .sorted(Comparator.comparingDouble(pixel -> -direction * values[pixel]))
        .limit(CANDIDATES)
        .map(pixel -> new Point(pixel % width, Math.floorDiv(pixel, width)))
        .toList();
  }
}
