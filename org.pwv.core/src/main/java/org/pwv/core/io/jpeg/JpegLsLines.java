package org.pwv.core.io.jpeg;

import java.util.Arrays;
import java.util.Objects;

/**
 * Decodes the lines of a JPEG-LS scan from its start or a restart (ITU-T T.87, annexes A and B).
 */
final class JpegLsLines {
  /** The contexts of the regular mode; the two of a run's end follow them. */
  private static final int REGULAR_CONTEXTS = 365;

  /** The bits in the length of a run, as runs grow longer. */
  private static final int[] RUN_ORDERS = {
    0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 9, 10, 11, 12, 13,
    14, 15
  };

  private final ScanBits bits;
  private final int width;
  private final int componentsAtOnce;
  private final int largest;
  private final int near;
  private final int reset;
  private final int range;
  private final int errorBits;
  private final int longestCode;
  private final byte[] gradientClasses;

  // By context: the standard's A, B, C and N. At a run's end, B counts the negative errors.
  private final int[] magnitudes = new int[REGULAR_CONTEXTS + 2];
  private final int[] biases = new int[REGULAR_CONTEXTS + 2];
  private final int[] corrections = new int[REGULAR_CONTEXTS];
  private final int[] counts = new int[REGULAR_CONTEXTS + 2];

  private final int[] runIndices;
  private final int[] contexts;
  private int[][] above;
  private int[][] line;

  JpegLsLines(
      JpegLsParameters parameters, ScanBits bits, int width, int components, boolean isBySample) {
    this.bits = bits;
    this.width = width;
    componentsAtOnce = isBySample ? components : 1;
    largest = parameters.largest();
    near = parameters.near();
    reset = parameters.reset();
    range = parameters.range();
    errorBits = parameters.errorBits();
    longestCode = parameters.longestCode();
    gradientClasses = parameters.gradientClasses();
    Arrays.fill(magnitudes, Math.max(2, (range + 32) / 64));
    Arrays.fill(counts, 1);
    runIndices = new int[components];
    contexts = new int[components];
    above = new int[components][width + 2];
    line = new int[components][width + 2];
  }

  /** The next line of each component, from index 1. It is overwritten by the one after next. */
  int[][] next() {
    int[][] spare = above;
    above = line;
    line = spare;
    for (int c = 0; c < line.length; c++) {
      line[c][0] = above[c][1];
      above[c][width + 1] = above[c][width];
    }
    for (int first = 0; first < line.length; first += componentsAtOnce) {
      int x = 1;
      while (x <= width) {
        x = isFlat(first, x) ? run(first, x) : regular(first, x);
      }
    }
    return line;
  }

  private boolean isFlat(int first, int x) {
    int any = 0;
    for (int c = first; c < first + componentsAtOnce; c++) {
      int[] up = above[c];
      contexts[c] =
          81 * gradientClasses[largest + up[x + 1] - up[x]]
              + 9 * gradientClasses[largest + up[x] - up[x - 1]]
              + gradientClasses[largest + up[x - 1] - line[c][x - 1]];
      any |= contexts[c];
    }
    return any == 0;
  }

  private int regular(int first, int x) {
    for (int c = first; c < first + componentsAtOnce; c++) {
      int sign = contexts[c] < 0 ? -1 : 1;
      int context = sign * contexts[c];
      int left = line[c][x - 1];
      int up = above[c][x];
      int median =
          Math.max(Math.min(left, up), Math.min(Math.max(left, up), left + up - above[c][x - 1]));
      int predicted = clamp(median + sign * corrections[context]);
      int order = orderOf(counts[context], magnitudes[context]);
      int mapped = golomb(order, longestCode);
      int error = (mapped >> 1) ^ -(mapped & 1);
      if (near == 0 && order == 0 && 2 * biases[context] <= -counts[context]) {
        error = ~error;
      }
      learn(context, Math.abs(error), error * (2 * near + 1));
      correctBias(context);
      line[c][x] = rebuilt(predicted, sign * error);
    }
    return x + 1;
  }

  /** Decodes a run and the pixel that ends it, and returns the column after them. */
  private int run(int first, int start) {
    int end = start;
    while (end <= width && bits.take(1) == 1) {
      end += 1 << RUN_ORDERS[runIndices[first]];
      if (end <= width + 1 && runIndices[first] < RUN_ORDERS.length - 1) {
        runIndices[first]++;
      }
    }
    boolean isInterrupted = end <= width;
    int order = RUN_ORDERS[runIndices[first]];
    end = isInterrupted ? Objects.checkIndex(end + bits.take(order), width + 1) : width + 1;
    for (int c = first; c < first + componentsAtOnce; c++) {
      Arrays.fill(line[c], start, end, line[c][start - 1]);
      if (isInterrupted) {
        line[c][end] = interruption(line[c][end - 1], above[c][end], longestCode - order - 1);
      }
    }
    if (isInterrupted && runIndices[first] > 0) {
      runIndices[first]--;
    }
    return end + 1;
  }

  private int interruption(int left, int up, int longest) {
    int alike = componentsAtOnce == 1 && Math.abs(left - up) <= near ? 1 : 0;
    int context = REGULAR_CONTEXTS + alike;
    int order = orderOf(counts[context], magnitudes[context] + alike * (counts[context] >> 1));
    int mapped = golomb(order, longest);
    boolean oddIsNegative = order != 0 || 2 * biases[context] >= counts[context];
    int size = (mapped + alike + 1) / 2;
    int error = ((mapped + alike) % 2 == 1) == oddIsNegative ? -size : size;
    learn(context, (mapped + 1 - alike) >> 1, error < 0 ? 1 : 0);
    return alike == 1 ? rebuilt(left, error) : rebuilt(up, up < left ? -error : error);
  }

  private void learn(int context, int magnitude, int bias) {
    magnitudes[context] += magnitude;
    biases[context] += bias;
    if (counts[context] == reset) {
      magnitudes[context] >>= 1;
      biases[context] >>= 1;
      counts[context] >>= 1;
    }
    counts[context]++;
  }

  private void correctBias(int context) {
    int count = counts[context];
    if (biases[context] <= -count) {
      biases[context] = Math.max(biases[context] + count, 1 - count);
      corrections[context] = Math.max(Byte.MIN_VALUE, corrections[context] - 1);
    } else if (biases[context] > 0) {
      biases[context] = Math.min(biases[context] - count, 0);
      corrections[context] = Math.min(Byte.MAX_VALUE, corrections[context] + 1);
    }
  }

  private static int orderOf(int count, int magnitude) {
    int order = 0;
    while ((long) count << order < magnitude) {
      order++;
    }
    return order;
  }

  private int golomb(int order, int longest) {
    int escape = longest - errorBits - 1;
    int zeros = 0;
    int next = bits.peek();
    while (next >>> 16 == 0 && zeros <= escape) {
      bits.take(16);
      zeros += 16;
      next = bits.peek();
    }
    int rest = Integer.numberOfLeadingZeros(next);
    zeros = Objects.checkIndex(zeros + rest, escape + 1);
    bits.take(rest + 1);
    int mapped = zeros == escape ? bits.take(errorBits) + 1 : zeros << order | bits.take(order);
    return Objects.checkIndex(mapped, 2 * range + 2);
  }

  private int rebuilt(int predicted, int error) {
    int step = 2 * near + 1;
    int value = predicted + error * step;
    return clamp(
        value < -near
            ? value + range * step
            : value > largest + near ? value - range * step : value);
  }

  private int clamp(int value) {
    return Math.max(0, Math.min(largest, value));
  }
}
