package org.pwv.core.pwv.tdi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SampleClock;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SignalCode;

/**
 * The wall velocity of each line, in mm/s, on one clock.
 *
 * @param positionsMm ascending, one for each line
 */
public record WallVelocities(double[] positionsMm, List<Signal> lines) {
  private static final int MOST_LINES = 512;
  private static final int FEWEST_FRAMES = 10;

  /** From one sample a row. Rows may be unsorted, uneven or missing. */
  public static WallVelocities ofSamples(double[] timesS, double[] positionsMm, double[] velocities)
      throws UnmeasurableException {
    var rowsByPosition = new TreeMap<Double, IntStream.Builder>();
    for (int row = 0; row < timesS.length; row++) {
      if (Double.isFinite(timesS[row] + positionsMm[row] + velocities[row])) {
        // Adding zero makes -0.0 and 0.0 one key.
        rowsByPosition.computeIfAbsent(positionsMm[row] + 0.0, x -> IntStream.builder()).add(row);
      }
    }
    if (rowsByPosition.size() > MOST_LINES) {
      throw UnmeasurableException.because(
          TdiCode.DOUBTFUL_POSITIONS,
          "%d different positions, where at most %d lines are expected; check whether the position"
              + " column is swapped with time or velocity",
          rowsByPosition.size(),
          MOST_LINES);
    }
    List<int[]> rowsOfLines =
        rowsByPosition.values().stream()
            .map(rows -> rows.build().toArray())
            .filter(rows -> rows.length >= FEWEST_FRAMES)
            .toList();
    if (rowsOfLines.size() < 2) {
      throw UnmeasurableException.because(
          SignalCode.TOO_FEW_SAMPLES,
          "too few samples: %d of %d positions have %d frames or more, and a delay needs two; check"
              + " the position and velocity columns",
          rowsOfLines.size(),
          rowsByPosition.size(),
          FEWEST_FRAMES);
    }
    return onOneClock(rowsOfLines, timesS, positionsMm, velocities);
  }

  private static WallVelocities onOneClock(
      List<int[]> rowsOfLines, double[] timesS, double[] positionsMm, double[] velocities)
      throws UnmeasurableException {
    SampleClock clock = SampleClock.of(timesS);
    double[] positions = rowsOfLines.stream().mapToDouble(rows -> positionsMm[rows[0]]).toArray();
    List<Signal> lines = new ArrayList<>();
    for (int[] rows : rowsOfLines) {
      lines.add(clock.signal("wall velocity", velocities, rows));
    }
    int mostSamples = rowsOfLines.stream().mapToInt(rows -> rows.length).max().orElseThrow();
    if (clock.distinctTimes() > 1.9 * mostSamples) {
      throw UnmeasurableException.because(
          SignalCode.UNUSABLE_TIMES,
          "the lines do not share their times; give each row the time of its frame, and the delay"
              + " between lines as the scan velocity");
    }
    return new WallVelocities(positions, lines);
  }

  public double frameRateHz() {
    return lines.get(0).rateHz();
  }

  /** The mean over the lines, which shows the beats better than any one does. */
  public Signal mean() {
    double[] means = new double[lines.get(0).size()];
    double[] frame = new double[lines.size()];
    for (int i = 0; i < means.length; i++) {
      for (int line = 0; line < frame.length; line++) {
        frame[line] = lines.get(line).values()[i];
      }
      means[i] = trimmedMean(frame);
    }
    return lines.get(0).withValues(means);
  }

  /** The mean of the middle half, which a faulty line cannot move. */
  private static double trimmedMean(double[] values) {
    double[] sorted = Numbers.finite(values);
    Arrays.sort(sorted);
    return Numbers.mean(
        Arrays.copyOfRange(sorted, sorted.length / 4, sorted.length - sorted.length / 4));
  }
}
