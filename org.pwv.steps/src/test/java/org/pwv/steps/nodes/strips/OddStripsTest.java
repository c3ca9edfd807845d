package org.pwv.steps.nodes.strips;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;

/** Strips that no scanner should make still end in values or in a reason. */
class OddStripsTest {
  private static final double[] SECONDS_PER_COLUMN = {1e-6, 0.001, 0.01, 0.05, 3};

  @Test
  void anySizeScaleContentAndCorrectionKeepsItsRow() {
    var random = new Random(1);
    for (int trial = 0; trial < Integer.getInteger("odd.strips", 80); trial++) {
      Strip strip = oddStrip(random);
      Exam exam = new Exam().add("r", strip);
      for (int peak = random.nextInt(5); peak > 0; peak--) {
        exam.correct("r", "add-r-peak", "time_s", random.nextDouble() * strip.durationS());
      }
      String kind =
          List.of("near-wall-band", "far-wall-band", "baseline", "search-line", "artefact")
              .get(random.nextInt(5));
      int rows = strip.pixels().height();
      exam.correct(
          "r",
          kind,
          "row_px",
          random.nextInt(rows + 9) - 4,
          "end_row_px",
          random.nextInt(rows + 9) - 4,
          "time_s",
          -1,
          "end_time_s",
          random.nextInt(3));
      exam.trace();

      assertThat(exam.problems())
          .as("trial %d", trial)
          .noneMatch(problem -> problem.contains("internal error"));
      assertThat((strip.mode() == Mode.M_MODE ? exam.diameter() : exam.velocity()).rows())
          .isNotEmpty();
    }
  }

  @Test
  void anEmptyTableGivesEmptyTables() {
    Exam exam = new Exam().trace();

    assertThat(List.of(exam.beats(), exam.diameter(), exam.velocityQuality()))
        .allMatch(sheet -> sheet.rows().isEmpty());
  }

  private static Strip oddStrip(Random random) {
    int width = 1 + random.nextInt(random.nextBoolean() ? 40 : 400);
    int height = 1 + random.nextInt(random.nextInt(4) == 0 ? 40 : 160);
    int style = random.nextInt(4);
    int[] rgb = new int[width * height];
    for (int i = 0; i < rgb.length; i++) {
      boolean striped = (int) (i / width + 3 * Math.sin(i % width / 9.0)) % 45 < 7;
      rgb[i] =
          new int[] {
                0,
                random.nextInt(1 << 24),
                striped ? 0xc0c0c0 : 0,
                0x010101 * random.nextInt(striped ? 256 : 40)
              }
              [style];
    }
    return new Strip(
        random.nextBoolean() ? Mode.M_MODE : Mode.DOPPLER,
        new Raster(width, height, rgb),
        random.nextInt(1 + height / 8),
        height,
        SECONDS_PER_COLUMN[random.nextInt(SECONDS_PER_COLUMN.length)],
        0.3,
        random.nextInt(3 * height) - height,
        random.ints(random.nextInt(3), 0, width).distinct().sorted().toArray(),
        null);
  }
}
