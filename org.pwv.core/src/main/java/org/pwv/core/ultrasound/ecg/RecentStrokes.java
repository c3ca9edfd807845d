package org.pwv.core.ultrasound.ecg;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Stretch;

/**
 * Hands the ECG's strokes from the search for beats to the tracer of the same strip, which paints
 * them out. It saves time only: a strip is known by all that the search reads, and what is
 * forgotten is searched for again.
 */
final class RecentStrokes {
  /** Of about 50 kB each, which the JVM may take back. */
  private static final int MOST_STRIPS = 500;

  /** The golden ratio in 64 bits, an odd multiplier that spreads each bit over the higher ones. */
  private static final long SPREAD = 0x9e37_79b9_7f4a_7c15L;

  private record Key(
      int width, int height, int dataTop, int dataBottom, double secondsPerColumn, long hash) {
    static Key of(Strip strip) {
      Raster image = strip.pixels();
      long hash = 0;
      for (int row = 0; row < image.height(); row++) {
        hash = withPixels(hash, image.rgb(), row * image.width(), (row + 1) * image.width());
      }
      return new Key(
          image.width(),
          image.height(),
          strip.dataTop(),
          strip.dataBottom(),
          strip.secondsPerColumn(),
          hash);
    }
  }

  /** The first and the end row of each stroke, in turn. */
  private static final Map<Key, SoftReference<int[]>> KEPT = new LinkedHashMap<>();

  private RecentStrokes() {}

  static void keep(Strip strip, Stretch[] strokes) {
    Key key = Key.of(strip);
    int[] rows = new int[2 * strokes.length];
    for (int column = 0; column < strokes.length; column++) {
      rows[2 * column] = strokes[column].from();
      rows[2 * column + 1] = strokes[column].to();
    }
    synchronized (KEPT) {
      KEPT.put(key, new SoftReference<>(rows));
      if (KEPT.size() > MOST_STRIPS) {
        KEPT.remove(KEPT.keySet().iterator().next());
      }
    }
  }

  static Optional<Stretch[]> of(Strip strip) {
    Key key = Key.of(strip);
    synchronized (KEPT) {
      return Optional.ofNullable(KEPT.get(key)).map(SoftReference::get).map(RecentStrokes::strokes);
    }
  }

  private static Stretch[] strokes(int[] rows) {
    Stretch[] strokes = new Stretch[rows.length / 2];
    Arrays.setAll(strokes, column -> new Stretch(rows[2 * column], rows[2 * column + 1]));
    return strokes;
  }

  private static long withPixels(long start, int[] rgb, int from, int to) {
    long hash = start;
    for (int at = from; at < to - 1; at += 2) {
      hash = mixed(hash, (long) rgb[at] << Integer.SIZE | rgb[at + 1]);
    }
    return to > from ? mixed(hash, rgb[to - 1]) : hash;
  }

  private static long mixed(long hash, long value) {
    return Long.rotateLeft((hash ^ value) * SPREAD, 29);
  }
}
