package org.pwv.steps.nodes.matcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pwv.steps.nodes.lndu.Waves.cycles;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.nodes.lndu.Waves;

class BeatGroupMatcherTest {
  @Test
  void thePapersProtocolGives324PairsWhateverTheOrderOfRows() {
    Waves waves = new Waves().protocol("a", 5);
    Sheet sorted = waves.match().output("pairs");
    Collections.shuffle(waves.diameter.rows(), new Random(1));
    Sheet shuffled = waves.match().output("pairs");

    assertThat(sorted.texts("status")).hasSize(324).containsOnly("ok");
    assertThat(shuffled.texts("diameter_beat")).isEqualTo(sorted.texts("diameter_beat"));
  }

  @Test
  void choosesTheConsecutiveAcceptedBeatsOfLikeLength() {
    Waves waves =
        new Waves()
            .diameterRun("a", "m", 5, 0.005, 0.8, -0.8, 0.8, 1, 1, 0.82, 0.82, 1)
            .velocityRun("a", "pw", 0.005, 0.6, 0.6, 0.8, 0.8, 0.6);
    Trial trial =
        Trial.of(new BeatGroupMatcher()).set("group-size", 2).run(waves.diameter, waves.velocity);

    assertThat(trial.output("groups").texts("beats")).containsExactly("6 7", "3 4");
  }

  @Test
  void aShortRunIsFlaggedDownToThePwvOrLeftOut() {
    Waves waves =
        new Waves()
            .diameterRun("a", "long", 5, 0.005, cycles(6, 0.9))
            .diameterRun("a", "still", 5, 0.005, 0.9, -0.9, 0.9)
            .velocityRun("a", "pw", 0.005, cycles(6, 0.9));
    Trial strict =
        Trial.of(new BeatGroupMatcher())
            .set("short-runs", "leave-out")
            .run(waves.diameter, waves.velocity);

    assertThat(waves.pwv().number("n")).isEqualTo(8 * 6);
    assertThat(waves.pwv().text("status")).isEqualTo("ok: still is a short run (2 of 6 beats)");
    assertThat(strict.output("pairs").texts("status"))
        .hasSize(36)
        .containsOnly("ok: run still was left out");
  }

  @Test
  void aSubjectWithoutPairsKeepsItsRowAndReasonDownToThePwv() {
    Waves waves =
        new Waves()
            .diameterRun("no doppler", "m", 5, 0.005, cycles(6, 0.9))
            .velocityRun("no m-mode", "pw", 0.005, cycles(6, 0.9))
            .diameterRun("rejected", "m", 5, 0.005, cycles(6, -0.9))
            .velocityRun("rejected", "pw", 0.005, cycles(6, 0.9))
            .velocityRun("failed", "pw", 0.005, cycles(6, 0.9))
            .protocol("good", 5);
    waves.diameter.add("failed", "m", null, null, null, "no scale; set one", "yes");
    Sheet pwv = waves.pwv();

    assertThat(pwv.where("subject", "no doppler").text("status"))
        .startsWith("no velocity recording");
    assertThat(pwv.where("subject", "no m-mode").text("status"))
        .startsWith("no diameter recording");
    assertThat(pwv.where("subject", "rejected").text("status")).endsWith("wall lost");
    assertThat(pwv.where("subject", "failed").text("status")).endsWith("no scale; set one");
    assertThat(pwv.where("subject", "failed").text("corrected")).isEqualTo("yes");
    assertThat(pwv.where("pwv_m_per_s", "").rows()).hasSize(4);
    assertThat(pwv.texts("method")).hasSize(5).containsOnly("lndu");
  }

  @Test
  void runsAtDifferentHeartRatesAreFlagged() {
    Waves waves =
        new Waves()
            .diameterRun("a", "m", 5, 0.005, cycles(6, 1))
            .velocityRun("a", "pw", 0.005, cycles(6, 0.6));

    assertThat(waves.pwv().text("status")).contains("60 to 100 bpm");
  }

  @Test
  void emptyTablesGiveEmptyTables() {
    assertThat(new Waves().pwv().rows()).isEmpty();
  }

  @Test
  void aRunOfAnotherWidthIsOutvotedOrElseCautioned() {
    Waves waves = new Waves().protocol("a", 5);
    waves.diameter.rows().replaceAll(row -> row.cell(1).equals("m3") ? widened(row) : row);
    Sheet outvoted = waves.match().output("pairs");
    waves.diameter.rows().removeIf(row -> row.cell(1).equals("m2"));
    Sheet tied = waves.match().output("pairs");

    assertThat(outvoted.texts("diameter_recording")).containsOnly("m1", "m2");
    assertThat(outvoted.texts("status_codes")).containsOnly("widths-differ");
    assertThat(tied.texts("diameter_recording")).containsOnly("m1", "m3");
    assertThat(tied.texts("status_codes").get(0)).contains("widths-differ");
  }

  private static Row widened(Row row) {
    Object[] cells = new Object[row.size()];
    Arrays.setAll(cells, i -> i == 4 ? (Double) row.cell(i) + 22 : row.cell(i));
    return new Row(cells);
  }
}
