package org.pwv.core.ultrasound.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.dicom.Region;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;

/** Expected values follow from the definitions in PS3.3 C.8.5.5, with cm/s turned into mm/s. */
class PixelCalibrationTest {
  /** The numbers of group 0018, by element. */
  private record Item(Map<Integer, double[]> elements) implements DataSet {
    @Override
    public Optional<Tag> privateTag(int group, String creator, int element, String vr) {
      return Optional.empty();
    }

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
      return PixelCalibration.of(region(0));
    }

    Region region(int flags) {
      var axis = new Region.Axis(3, 0.01, 0, 0);
      return new Region(this, 1, 2, flags, Box.ofSize(9, 9), axis, axis);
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
    IntToDoubleFunction velocity =
        range(100, 200, 0, 160, -8, 8).calibration().orElseThrow().velocityOf();
    assertThat(velocity.applyAsDouble(120))
        .as("not counted from the range's start")
        .isCloseTo(40, within(1e-9));
    assertThat(velocity.applyAsDouble(99)).isNaN();
    assertThat(velocity.applyAsDouble(161)).as("beyond the curve").isNaN();
  }

  @Test
  void regionsInOnePlaceCompleteEachOtherAndOverruleALowPriority() {
    IntToDoubleFunction velocity =
        PixelCalibration.of(
                List.of(
                    range(0, 255, 0, 255, 0, 99).region(1),
                    range(100, 150, 100, 150, 0, 5).region(0),
                    range(200, 250, 200, 250, 0, -5).region(0)))
            .orElseThrow()
            .velocityOf();
    assertThat(velocity.applyAsDouble(110)).isCloseTo(10, within(1e-9));
    assertThat(velocity.applyAsDouble(220)).isCloseTo(-20, within(1e-9));
    assertThat(velocity.applyAsDouble(50)).isNaN();
  }

  private static Item range(int start, int stop, int x0, int x1, double y0, double y1) {
    return organised(1)
        .with(0x6048, start)
        .with(0x604a, stop)
        .with(0x6052, x0, x1)
        .with(0x6054, y0, y1);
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
