package org.pwv.core.ultrasound.join;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;

/**
 * Two frames, compared column by column where they stand. The noise of a capture is measured on the
 * pair itself, from the columns that differ least. A column that shows nothing in either frame
 * proves nothing.
 */
final class FramePair {
  /** Even after the longest stride, more columns than this are unchanged. */
  private static final double UNCHANGED_SHARE = 0.08;

  /** A codec's error grows with the texture, by at least and at most this share of it. */
  private static final double LEAST_CODEC_ERROR = 0.05;

  private static final double MOST_CODEC_ERROR = 0.2;

  /** Noise is halved where black clips it, so it may be this much greater elsewhere. */
  private static final double NOISE_MARGIN = 3;

  /** An unchanged column differs by less than this share of its texture. */
  private static final double UNCHANGED_MISMATCH = 0.5;

  /** A well-textured column that differs by this share of its texture was redrawn, in any noise. */
  private static final double REDRAWN_MISMATCH = 0.8;

  /** Of two frames, the variance that noise with an SD of 8 grey levels gives bands of 4 rows. */
  private static final double MOST_NOISE = 32;

  /** The width of a block in JPEG and MPEG. */
  private static final int BLOCK = 8;

  private final Frame before;
  private final Frame after;
  private final double[] mismatches;
  private final double[] textures;
  private final int[] votes;
  private final double noise;

  FramePair(Frame before, Frame after) {
    this.before = before;
    this.after = after;
    int width = before.width();
    mismatches = new double[width];
    Arrays.setAll(mismatches, x -> before.mismatch(x, after, x));
    textures = new double[width];
    Arrays.setAll(textures, x -> Math.min(before.texture(x), after.texture(x)));
    double least = Math.max(Frame.LEAST_NOISE, Numbers.quantile(mismatches, UNCHANGED_SHARE));
    noise = Math.min(MOST_NOISE, least);
    double[] relative =
        IntStream.range(0, width)
            .filter(x -> texture(x) > NOISE_MARGIN * noise)
            .mapToDouble(this::relativeMismatch)
            .toArray();
    double codecError =
        relative.length == 0
            ? LEAST_CODEC_ERROR
            : Math.max(
                LEAST_CODEC_ERROR,
                Math.min(MOST_CODEC_ERROR, Numbers.quantile(relative, UNCHANGED_SHARE)));
    double wellTextured = Math.max(NOISE_MARGIN * noise, before.textureQuantile(0.95) / 4);
    votes = new int[width];
    for (int x = 0; x < width; x++) {
      double codec = Math.max(codecError * texture(x), LEAST_CODEC_ERROR * textureNear(x));
      double explained = NOISE_MARGIN * Math.max(noise, codec);
      if (mismatches[x] > explained
          || (relativeMismatch(x) > REDRAWN_MISMATCH && texture(x) > wellTextured)) {
        votes[x] = -1;
      } else if (relativeMismatch(x) < UNCHANGED_MISMATCH) {
        votes[x] = 1;
      }
    }
  }

  Frame before() {
    return before;
  }

  Frame after() {
    return after;
  }

  int width() {
    return mismatches.length;
  }

  /** 1 for a column that is unchanged, -1 for one that was redrawn, and else 0. It wraps around. */
  int vote(int x) {
    return votes[Math.floorMod(x, mismatches.length)];
  }

  int count(int vote, int fromX, int toX) {
    int count = 0;
    for (int x = fromX; x < toX; x++) {
      count += vote(x) == vote ? 1 : 0;
    }
    return count;
  }

  /** The mismatch of a column as a share of its texture; about 1 where it shows only noise. */
  double relativeMismatch(int x) {
    int at = Math.floorMod(x, mismatches.length);
    return (mismatches[at] + Frame.LEAST_NOISE) / (texture(at) + Frame.LEAST_NOISE);
  }

  /** By how many grey levels a column changed, beyond the noise. */
  double change(int x) {
    return Math.sqrt(Math.max(0, mismatches[Math.floorMod(x, width())] - 2 * noise));
  }

  /** The SD of the noise in a band of one frame, in grey levels. */
  double noiseSd() {
    return Math.sqrt((noise - Frame.LEAST_NOISE) / 2);
  }

  /** A codec spreads the error of a bright feature over its block. */
  private double textureNear(int x) {
    return textures[
        Numbers.argMax(textures, Math.max(0, x - BLOCK), Math.min(width(), x + BLOCK + 1))];
  }

  private double texture(int x) {
    return textures[x];
  }
}
