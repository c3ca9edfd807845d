package org.pwv.core.io.jpeg;

import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;

/** What a coded frame must decode to. Its samples come pixel by pixel, and little-endian. */
public record FrameShape(int width, int height, int components, int sampleBytes) {
  /** Refuses a frame that says otherwise of itself, before anything is allocated by its word. */
  public void check(long statedWidth, long statedHeight, int statedComponents, int bits)
      throws UnmeasurableException {
    if (statedWidth != width
        || statedHeight != height
        || statedComponents != components
        || bits > 8 * sampleBytes) {
      throw Faults.damaged("a JPEG frame differs in size from the header");
    }
  }

  byte[] blank() {
    return new byte[width * height * components * sampleBytes];
  }

  void put(byte[] samples, int pixel, int component, int value) {
    int at = (pixel * components + component) * sampleBytes;
    samples[at] = (byte) value;
    if (sampleBytes == 2) {
      samples[at + 1] = (byte) (value >> 8);
    }
  }
}
