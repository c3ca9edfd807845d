package org.pwv.core.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

class StripCodecTest {
  @Property(seed = "1")
  void everyStripComesBackAsItWas(
      @ForAll @IntRange(min = 1, max = 70) int width, @ForAll @IntRange(max = 0xffffff) int mask)
      throws UnmeasurableException {
    Strip strip = noise(width, mask);
    Strip back = StripCodec.decode(StripCodec.encode(strip));
    assertThat(back)
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(strip);
  }

  @Test
  void aStripRemembersThatItsBaselineIsTheUsers() throws UnmeasurableException {
    Strip back = StripCodec.decode(StripCodec.encode(noise(9, 7).withGivenBaseline(3)));
    assertThat(back.withScales(1, 1).baselineIsGiven()).isTrue();
    assertThat(back.baselineRow()).isEqualTo(3);
  }

  @Test
  void aStripKeepsItsEcgLineUntilItsTimeScaleChanges() throws UnmeasurableException {
    var line =
        new EcgLine(
            new Stretch[] {new Stretch(1, 3), new Stretch(0, 0)},
            new Signal(0, 0.0035, new double[] {2, -1}),
            new double[] {0.001},
            4);
    byte[] bytes = StripCodec.encode(noise(2, 7).withEcgLine(line));
    for (Strip back : List.of(StripCodec.decode(bytes), StripCodec.decodeWithoutPixels(bytes))) {
      assertThat(back.durationS()).isEqualTo(0.007);
      assertThat(back.withScales(0.0035, 9).ecgLine()).usingRecursiveComparison().isEqualTo(line);
      assertThat(back.withScales(0.004, 9).ecgLine()).isNull();
    }
  }

  @Test
  void marksOfColourOnGreyAndBlackComeBack() throws UnmeasurableException {
    Strip strip = noise(100, 0xff);
    int[] rgb = strip.pixels().rgb();
    Arrays.setAll(rgb, i -> i < 100 ? 0 : 0x01_0101 * rgb[i]);
    Arrays.fill(rgb, 113, 150, 0x20_8040);
    rgb[299] = 0xff_0000;
    assertThat(StripCodec.decode(StripCodec.encode(strip)).pixels().rgb()).isEqualTo(rgb);
  }

  @Test
  void faintGreyNoiseTakesLessThanAByteAPixel() {
    Strip strip = noise(4000, 7);
    int[] rgb = strip.pixels().rgb();
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] *= 0x01_0101;
    }
    assertThat(StripCodec.encode(strip).length).isLessThan(rgb.length * 6 / 10);
  }

  @Test
  void aChangedByteOrAnotherVersionIsRefused() {
    byte[] bytes = StripCodec.encode(noise(50, 0xffffff));
    bytes[bytes.length / 2] ^= 1;
    assertThatThrownBy(() -> StripCodec.decode(bytes)).hasMessageContaining("damaged");
    assertThatThrownBy(() -> StripCodec.decode(Packing.pack("strip", 99, out -> {})))
        .hasMessageContaining("another version");
  }

  private static Strip noise(int width, int mask) {
    int[] rgb = new Random(mask).ints(5L * width).map(value -> value & mask).toArray();
    var ecg = new Signal(-0.1, 0.002, new double[] {0.5, Double.NaN, -1});
    return new Strip(
        Mode.DOPPLER, new Raster(width, 5, rgb), 1, 4, 0.0035, Double.NaN, 2.5, new int[] {1}, ecg);
  }
}
