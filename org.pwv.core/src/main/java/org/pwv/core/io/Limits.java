package org.pwv.core.io;

import org.pwv.core.UnmeasurableException;

/** Bounds far above real use, which keep a false or enormous file within a small heap. */
public enum Limits {
  FRAME_PIXELS(9_000_000, "pixels in a frame"),
  FRAME_BYTES(40_000_000, "bytes in a frame"),
  FRAMES(100_000, "frames"),
  REFERENCE_PIXELS(40_000_000, "pixels in the frames that a video frame is predicted from"),
  TILES(4096, "tiles in a JPEG 2000 frame"),
  FRAGMENTS(500_000, "pixel fragments"),
  NESTING(32, "levels of nested sequences"),
  ELEMENTS(400_000, "attributes"),
  HEADER_BYTES(32_000_000, "bytes of header"),
  INFLATED_BYTES(2_000_000_000, "bytes once inflated"),
  WAVEFORM_SAMPLES(2_000_000, "samples of ECG"),
  SERIES_PIXELS(16_000_000, "pixels in the frames of an MR slice"),
  STRIP_PIXELS(16_000_000, "pixels in its strip");

  private final int most;
  private final String what;

  Limits(int most, String what) {
    this.most = most;
    this.what = what;
  }

  public int most() {
    return most;
  }

  public void check(long count) throws UnmeasurableException {
    if (count > most) {
      throw UnmeasurableException.because(
          FileCode.FILE_TOO_LARGE,
          "the file exceeds the limit of %,d %s; if it is not damaged, export a shorter or smaller"
              + " recording",
          most,
          what);
    }
  }
}
