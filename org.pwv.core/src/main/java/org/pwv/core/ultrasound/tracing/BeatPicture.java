package org.pwv.core.ultrasound.tracing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.imaging.ColumnSums;
import org.pwv.core.imaging.PalettePng;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/** A thumbnail of one beat with its tracing. It has 16 colours, as a cohort has very many beats. */
public final class BeatPicture {
  private static final int WIDTH = 144;
  private static final int HEIGHT = 108;
  private static final int GREYS = 15;
  private static final int TRACING_RGB = 0xE69F00;
  private static final int[] PALETTE =
      IntStream.rangeClosed(0, GREYS)
          .map(i -> i == GREYS ? TRACING_RGB : 0x010101 * (255 * i / (GREYS - 1)))
          .toArray();

  private BeatPicture() {}

  /** A PNG file of the columns, cropped to the rows around the tracing. */
  public static byte[] png(Strip strip, Tracing tracing, Stretch columns) {
    Stretch rows = rowsAround(strip, tracing, columns);
    byte[] indices = new byte[WIDTH * HEIGHT];
    Stretch[] across = new Stretch[WIDTH];
    Arrays.setAll(across, x -> part(new Stretch(0, columns.size()), x, WIDTH));
    var sums = new ColumnSums(strip.pixels(), columns.from(), columns.size());
    for (int y = 0; y < HEIGHT; y++) {
      Stretch down = part(rows, y, HEIGHT);
      shadeRow(sums.ofRows(down.from(), down.to()), down.size(), across, indices, y * WIDTH);
    }
    for (Edge edge : tracing.edges()) {
      for (int x = 0; x < WIDTH; x++) {
        int left = yOf(edge, columns, rows, x);
        int right = yOf(edge, columns, rows, x + 1);
        for (int y = Math.max(0, Math.min(left, right));
            y <= Math.min(HEIGHT - 1, Math.max(left, right));
            y++) {
          indices[y * WIDTH + x] = GREYS;
        }
      }
    }
    return PalettePng.of(WIDTH, HEIGHT, indices, PALETTE);
  }

  /** The sums are of the brightness of so many rows, in each of the beat's columns. */
  private static void shadeRow(int[] sums, int rows, Stretch[] across, byte[] indices, int start) {
    for (int x = 0; x < across.length; x++) {
      int sum = 0;
      for (int column = across[x].from(); column < across[x].to(); column++) {
        sum += sums[column];
      }
      indices[start + x] = (byte) ((sum / (rows * across[x].size()) * (GREYS - 1) + 127) / 255);
    }
  }

  private static int yOf(Edge edge, Stretch columns, Stretch rows, int x) {
    double row =
        Numbers.interpolate(
            edge.smoothed(), columns.from() - 0.5 + (double) x * columns.size() / WIDTH);
    return (int) Math.floor((row + 0.5 - rows.from()) * HEIGHT / rows.size());
  }

  /** The edges and the level from which the height is counted, with a margin. */
  private static Stretch rowsAround(Strip strip, Tracing tracing, Stretch columns) {
    double highest = Double.POSITIVE_INFINITY;
    double lowest = Double.NEGATIVE_INFINITY;
    for (Edge edge : tracing.edges()) {
      highest = Math.min(highest, Numbers.min(columns.of(edge.smoothed())));
      lowest = Math.max(lowest, Numbers.max(columns.of(edge.smoothed())));
    }
    double margin = 0.25 * Numbers.max(columns.of(tracing.heightPx().values())) + 4;
    int top = (int) Math.max(strip.dataTop(), Math.min(strip.dataBottom() - 1, highest - margin));
    return new Stretch(top, (int) Math.max(top + 1, Math.min(strip.dataBottom(), lowest + margin)));
  }

  private static Stretch part(Stretch whole, int index, int parts) {
    int from = whole.from() + index * whole.size() / parts;
    return new Stretch(from, Math.max(from + 1, whole.from() + (index + 1) * whole.size() / parts));
  }
}
