package org.pwv.core.io.jpeg;

import org.pwv.core.UnmeasurableException;

/**
 * The constants of a JPEG-LS scan (ITU-T T.87, A.2.1 and C.2.4.1.1).
 *
 * @param largest the largest sample
 * @param near how far a sample may be from the original
 * @param thresholds the three steps by which gradients are sorted into contexts
 * @param reset the count at which a context's statistics are halved
 */
record JpegLsParameters(int largest, int near, int[] thresholds, int reset) {
  private static final int[] BASIC_THRESHOLDS = {3, 7, 21};
  private static final int USUAL_RESET = 64;

  /** The presets are the largest sample, the thresholds and the reset; zero for the default. */
  static JpegLsParameters of(int bits, int near, int[] presets) throws UnmeasurableException {
    int largest = presets[0] > 0 ? presets[0] : (1 << bits) - 1;
    JpegLs.require(largest < 1 << bits && near <= largest / 2);
    int[] thresholds = new int[3];
    int least = near + 1;
    for (int i = 0; i < 3; i++) {
      int slack = (3 + 2 * i) * near;
      int usual =
          largest >= 128
              ? (Math.min(largest, 4095) + 128) / 256 * (BASIC_THRESHOLDS[i] - i - 2)
                  + i
                  + 2
                  + slack
              : Math.max(i + 2, BASIC_THRESHOLDS[i] / (256 / (largest + 1)) + slack);
      thresholds[i] =
          presets[i + 1] > 0 ? presets[i + 1] : usual > largest || usual < least ? least : usual;
      least = thresholds[i];
    }
    return new JpegLsParameters(
        largest, near, thresholds, presets[4] > 0 ? presets[4] : USUAL_RESET);
  }

  /** The size of one step of error. */
  int step() {
    return 2 * near + 1;
  }

  /** How many different errors there are. */
  int range() {
    return (largest + 2 * near) / step() + 1;
  }

  int errorBits() {
    return bitsOf(range() - 1);
  }

  int longestCode() {
    int sampleBits = Math.max(2, bitsOf(largest));
    return 2 * (sampleBits + Math.max(8, sampleBits));
  }

  /** The class from -4 to 4 of every gradient, from {@code -largest} upward. */
  byte[] gradientClasses() {
    byte[] classes = new byte[2 * largest + 1];
    for (int size = near + 1; size <= largest; size++) {
      int kind = size < thresholds[0] ? 1 : size < thresholds[1] ? 2 : size < thresholds[2] ? 3 : 4;
      classes[largest + size] = (byte) kind;
      classes[largest - size] = (byte) -kind;
    }
    return classes;
  }

  private static int bitsOf(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }
}
