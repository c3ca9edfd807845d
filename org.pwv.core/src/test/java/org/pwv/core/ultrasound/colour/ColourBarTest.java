package org.pwv.core.ultrasound.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.VelocityLoop;

class ColourBarTest {
  private static final DoubleToIntFunction FROM_BLACK = v -> Raster.pack(byteOf(v), 0, byteOf(-v));
  private static final DoubleToIntFunction RED_TO_YELLOW =
      v ->
          Raster.pack(
              v > 0 ? byteOf(0.3 + 1.4 * v) : 0,
              byteOf(2 * Math.abs(v) - 1),
              v > 0 ? 0 : byteOf(0.3 - 1.4 * v));
  private static final DoubleToIntFunction RAINBOW =
      v ->
          Raster.pack(
              byteOf(1.5 - Math.abs(2 * v - 1)),
              byteOf(1.5 - Math.abs(2 * v)),
              byteOf(1.5 - Math.abs(2 * v + 1)));

  private static int byteOf(double share) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
  }

  /** A bar of 101 pixels, beside a grey bar and a longer green rule. */
  private static Optional<ColourBar> find(DoubleToIntFunction map, double top, boolean upright) {
    Raster screen = Raster.black(140, 140);
    for (int along = 0; along < 140; along++) {
      for (int across = 40; across < 66; across++) {
        int colour = across < 50 ? map.applyAsInt(top - (along - 20) / 50.0) : 0x01_0101 * along;
        screen.rgb()[upright ? along * 140 + across : across * 140 + 139 - along] =
            across >= 60 ? 0x00_ff00 : along >= 20 && along <= 120 ? colour : 0;
      }
    }
    return ColourBar.find(screen, Box.ofSize(140, 140));
  }

  @Test
  void readsEachMapUprightOrLying() {
    for (DoubleToIntFunction map : List.of(FROM_BLACK, RED_TO_YELLOW, RAINBOW)) {
      for (boolean upright : new boolean[] {true, false}) {
        ColourMap found = find(map, 1, upright).orElseThrow().map(false);
        for (double velocity : new double[] {-0.93, -0.41, -0.07, 0.12, 0.66}) {
          assertThat(found.velocityOf(map.applyAsInt(velocity))).isCloseTo(velocity, within(0.015));
        }
        assertThat(found.velocityOf(0x80_8080)).isNaN();
        assertThat(found.velocityOf(0xff_00ff)).isNaN();
      }
    }
  }

  @Test
  void findsAShiftedBaseline() {
    VelocityLoop.Scale scale = find(RED_TO_YELLOW, 1.4, true).orElseThrow().scale();
    assertThat(scale.highest()).isCloseTo(1.4, within(0.02));
    assertThat(scale.lowest()).isCloseTo(-0.6, within(0.02));
  }

  @Test
  void aTintedGreyBarIsNoColourBar() {
    assertThat(
            find(
                v -> Raster.pack(byteOf(0.55 + v / 2), byteOf(0.4 + v / 3), byteOf(0.2 + v / 6)),
                1,
                true))
        .isEmpty();
  }

  @Test
  void readsColourThatIsBlendedWithGrey() {
    DoubleToIntFunction blended =
        v -> {
          int colour = RED_TO_YELLOW.applyAsInt(v);
          return 0x01_0101 * (int) (60 + 50 * Math.sin(99 * v)) + (colour >> 1 & 0x7f_7f7f);
        };
    int[] seen = IntStream.range(-40, 40).map(i -> blended.applyAsInt(i / 41.0)).toArray();
    ColourMap opaque = find(RED_TO_YELLOW, 1, true).orElseThrow().map(false);
    assertThat(opaque.explains(seen)).isFalse();
    assertThat(opaque.blendedToFit(seen).velocityOf(blended.applyAsInt(0.3)))
        .isCloseTo(0.3, within(0.03));
  }
}
