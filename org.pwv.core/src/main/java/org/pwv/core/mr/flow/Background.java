package org.pwv.core.mr.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.signal.Numbers;

/** The phase that eddy currents give to everything: a plane, fitted to tissue that is still. */
record Background(double offset, double perColumn, double perRow) {
  static final Background NONE = new Background(0, 0, 0);

  private static final double STILL_SHARE = 0.25;
  private static final double MOST_SD_RADIANS = 0.3;
  private static final int FEWEST_PIXELS = 200;
  private static final int MOST_PIXELS = 4000;
  private static final int ROUNDS = 4;
  private static final double OUTLIER_SDS = 2.5;

  private record Sample(Point place, double mean, double sd) {}

  /** Empty when the slice shows too little still tissue. */
  static Optional<Background> of(PhaseContrast recording, List<Outline> lumens) {
    List<Sample> still = stillTissue(recording, lumens);
    if (still.size() < FEWEST_PIXELS) {
      return Optional.empty();
    }
    double median = Numbers.median(still.stream().mapToDouble(Sample::mean).toArray());
    var plane = new Background(median, 0, 0);
    try {
      for (int round = 0; round < ROUNDS; round++) {
        plane = fit(plane.withoutOutliers(still));
      }
    } catch (SingularMatrixException allInLine) {
      return Optional.empty();
    }
    return Optional.of(plane);
  }

  double at(Point place) {
    return offset + perColumn * place.x() + perRow * place.y();
  }

  private static List<Sample> stillTissue(PhaseContrast recording, List<Outline> lumens) {
    PhaseContrast.Grid grid = recording.grid();
    List<Sample> samples = new ArrayList<>();
    double[] phases = new double[recording.frameCount()];
    int stride = (int) Math.max(1, Math.sqrt(STILL_SHARE * grid.size() / MOST_PIXELS));
    for (int y = 0; y < grid.height(); y += stride) {
      for (int x = 0; x < grid.width(); x += stride) {
        var place = new Point(x, y);
        int pixel = y * grid.width() + x;
        // Pixels that the scanner blanked are still, but say nothing.
        if (recording.magnitudes()[0][pixel] > 0
            && lumens.stream().allMatch(lumen -> lumen.depthMm(place) < 0)) {
          Arrays.setAll(phases, frame -> recording.phase(frame, pixel));
          samples.add(new Sample(place, Numbers.mean(phases), Numbers.sd(phases)));
        }
      }
    }
    return samples.stream()
        .sorted(Comparator.comparingDouble(Sample::sd))
        .limit((long) (STILL_SHARE * samples.size()))
        .filter(sample -> sample.sd < MOST_SD_RADIANS)
        .toList();
  }

  /** Leaves out veins, and tissue folded in from beyond the field of view. */
  private List<Sample> withoutOutliers(List<Sample> samples) {
    double[] misses = samples.stream().mapToDouble(this::miss).toArray();
    double limit = OUTLIER_SDS * 1.4826 * Numbers.median(misses);
    return samples.stream().filter(sample -> miss(sample) <= limit).toList();
  }

  private double miss(Sample sample) {
    return Math.abs(sample.mean - at(sample.place));
  }

  private static Background fit(List<Sample> samples) {
    var regression = new OLSMultipleLinearRegression(1e-9);
    regression.newSampleData(
        samples.stream().mapToDouble(Sample::mean).toArray(),
        samples.stream()
            .map(s -> new double[] {s.place.x(), s.place.y()})
            .toArray(double[][]::new));
    double[] terms = regression.estimateRegressionParameters();
    return new Background(terms[0], terms[1], terms[2]);
  }
}
