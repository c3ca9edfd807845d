package org.pwv.core.ultrasound.colour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/** A dark lumen between rows 40 and 60 of grey tissue, coloured as each mode would colour it. */
class BloodFlowTest {
  private static final int SIDE = 100;
  private static final int NONE = -1;

  private interface Paint {
    int colour(int frame, int row);
  }

  @Test
  void colourInTheLumenIsBloodWhetherItReversesOrNeverPauses() throws UnmeasurableException {
    assertThat(isBlood((frame, row) -> isLumen(row) ? beat(frame, 0xe00000, 0x0000e0) : NONE))
        .isTrue();
    assertThat(
            isBlood((frame, row) -> isLumen(row) ? (frame % 10 < 3 ? 0xffa000 : 0xa00000) : NONE))
        .isTrue();
  }

  @Test
  void colourOnTheWallsIsNotEvenWhereBothMoveOneWay() throws UnmeasurableException {
    assertThat(
            isBlood(
                (frame, row) ->
                    isLumen(row)
                        ? NONE
                        : row < 50
                            ? beat(frame, 0xe00000, 0x0000e0)
                            : beat(frame, 0x0000e0, 0xe00000)))
        .isFalse();
    assertThat(isBlood((frame, row) -> isLumen(row) ? NONE : beat(frame, 0xe00000, 0x0000e0)))
        .isFalse();
  }

  private static boolean isLumen(int row) {
    return row >= 40 && row < 60;
  }

  private static int beat(int frame, int first, int second) {
    return frame % 10 < 3 ? first : frame % 10 < 5 ? second : NONE;
  }

  private static boolean isBlood(Paint paint) throws UnmeasurableException {
    Box screen = Box.ofSize(SIDE, SIDE);
    ScreenFrames.Decoder decoder =
        (frame, part) -> {
          Raster picture = Raster.black(SIDE, SIDE);
          for (int row = 0; row < SIDE; row++) {
            int colour = row < 25 || row >= 75 ? NONE : paint.colour(frame, row);
            int grey = isLumen(row) ? 0x080808 : 0x707070;
            Arrays.fill(
                picture.rgb(), row * SIDE, (row + 1) * SIDE, colour == NONE ? grey : colour);
          }
          return part.of(picture);
        };
    return BloodFlow.isShown(new ScreenFrames(screen, 64, new double[0], decoder), screen);
  }
}
