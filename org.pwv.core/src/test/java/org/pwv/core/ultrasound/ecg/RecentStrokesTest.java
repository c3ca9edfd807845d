package org.pwv.core.ultrasound.ecg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Stretch;

class RecentStrokesTest {
  private static final int WIDTH = 7;
  private static final int HEIGHT = 3;

  @Test
  void strokesGoToAnEqualStripAndToNoOther() {
    int[] rgb = new Random(1).ints(WIDTH * HEIGHT, 0, 1 << 24).toArray();
    Stretch[] strokes = {new Stretch(1, 2), new Stretch(0, 0)};

    RecentStrokes.keep(strip(rgb), strokes);

    assertThat(RecentStrokes.of(strip(rgb.clone())).orElseThrow()).isEqualTo(strokes);
    assertThat(RecentStrokes.of(strip(rgb).withScales(0.005, 1))).isEmpty();
    for (int at = 0; at < rgb.length; at++) {
      int[] other = rgb.clone();
      other[at] ^= 1;
      assertThat(RecentStrokes.of(strip(other))).isEmpty();
    }
  }

  private static Strip strip(int[] rgb) {
    var pixels = new Raster(WIDTH, HEIGHT, rgb);
    return new Strip(Mode.M_MODE, pixels, 0, HEIGHT, 0.004, 1, Double.NaN, new int[0], null);
  }
}
