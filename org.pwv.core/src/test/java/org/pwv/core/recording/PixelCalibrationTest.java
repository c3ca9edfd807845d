package org.pwv.core.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.pwv.core.dicom.DataSet;
import org.pwv.core.dicom.Region;
import org.pwv.core.dicom.Tag;
import org.pwv.core.imaging.Box;

/** Expected values follow from the definitions in PS3.3 C.8.5.5, with cm/s turned into mm/s. */
class PixelCalibrationTest {
  /** The numbers of group 0018, by element. */
  private record Item(Map<Integer, double[]> elements) implements DataSet {
    Item with(int element, double... values) {
      elements.put(element, values);
      return this;
    }

    @Override
    public double[] numbers(Tag tag) {
      return elements.getOrDefault(tag.code() & 0xffff, new double[0]);
    }

    @Override
    public List<String> texts(Tag tag) {
      return List.of();
    }

    @Override
    public byte[] bytes(Tag tag) {
      return new byte[0];
    }

    @Override
    public List<DataSet> items(Tag tag) {
      return List.of();
    }

    Optional<PixelCalibration> calibration() {
      var axis = new Region.Axis(3, 0.01, 0, 0);
      return PixelCalibration.of(new Region(this, 1, 2, 0, Box.ofSize(9, 9), axis, axis));
    }
  }

  private static Item organised(int organisation) {
    return new Item(new HashMap<>()).with(0x6044, organisation).with(0x604c, 7).with(0x604e, 3);
  }

  @Test
  void masksAndShiftsTwosComplementBits() {
    IntToDoubleFunction velocity =
        organised(0)
            .with(0x6046, 0x0f00)
            .with(0x6052, 0, 7, 8, 15)
            .with(0x6054, 0, 21, -24, -3)
            .calibration()
            .orElseThrow()
            .velocityOf();
    assertThat(velocity.applyAsDouble(0xa2ff)).isCloseTo(60, within(1e-9));
    assertThat(velocity.applyAsDouble(0x0e10)).isCloseTo(-60, within(1e-9));
    assertThat(velocity.applyAsDouble(0x00ff)).isNaN();
  }

  @Test
  void aRangeHoldsOnlyItsOwnValues() {
    for (int origin : new int[] {0, 100}) {
      IntToDoubleFunction velocity =
          organised(1)
              .with(0x6048, 100)
              .with(0x604a, 200)
              .with(0x6052, origin, origin + 100)
              .with(0x6054, -2, 2)
              .calibration()
              .orElseThrow()
              .velocityOf();
      assertThat(velocity.applyAsDouble(175)).isCloseTo(10, within(1e-9));
      assertThat(velocity.applyAsDouble(99)).isNaN();
      assertThat(velocity.applyAsDouble(201)).isNaN();
    }
  }

  @Test
  void aTableIsNeverInterpolated() {
    IntToDoubleFunction velocity =
        organised(2)
            .with(0x6058, 9, 5)
            .with(0x605a, -1, 1)
            .calibration()
            .orElseThrow()
            .velocityOf();
    assertThat(velocity.applyAsDouble(9)).isEqualTo(-10);
    assertThat(velocity.applyAsDouble(6)).isNaN();
  }

  @Test
  void anotherUnitOrABrokenTableCalibratesNothing() {
    assertThat(organised(2).with(0x6058, 9, 5).with(0x605a, -1, 1).with(0x604c, 2).calibration())
        .isEmpty();
    assertThat(organised(2).with(0x6058, 9).with(0x605a, -1, 1).calibration()).isEmpty();
    assertThat(organised(1).calibration()).isEmpty();
  }
}
