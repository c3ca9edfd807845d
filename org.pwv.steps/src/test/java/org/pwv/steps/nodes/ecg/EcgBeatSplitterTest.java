package org.pwv.steps.nodes.ecg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.EcgStyle;
import org.pwv.core.simulation.EcgStyle.Place;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Scanner;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.nodes.strips.Exam;
import org.pwv.steps.nodes.strips.Screen;

/** The expected R peaks are the simulator's own. */
class EcgBeatSplitterTest {
  private static final Pulse PULSE = Artery.withPwv(5).pulse(6, 1);

  @ParameterizedTest
  @CsvSource({
    "40e040, INSIDE_BOTTOM, false",
    "30b0a0, ACROSS_BOTTOM, true",
    "2090e0, INSIDE_TOP, true",
    "f0f0f0, INSIDE_TOP, false",
    "a0a0a0, BELOW, true",
    "e0e040, ABOVE, false",
    "ff40ff, INSIDE_BOTTOM, true"
  })
  void findsATraceOfAnyColourPlaceAndPolarity(String colour, Place place, boolean inverted) {
    Scanner scanner =
        Screen.scanner()
            .noise(0.5)
            .spectrumColour(Scanner.YELLOW_SPECTRUM)
            .ecg(EcgStyle.of(Integer.parseInt(colour, 16), place, inverted));
    for (Screen screen : List.of(Screen.mMode(scanner), Screen.doppler(scanner))) {
      assertThat(peaksS(screen.exam().split().beats()))
          .containsExactly(screen.rPeaksS(), within(0.005));
    }
  }

  @ParameterizedTest
  @CsvSource({"f0f0f0, BELOW", "a0a0a0, ABOVE"})
  void aColourlessTraceIsNotOutvotedByHeavySpeckle(String colour, Place place) {
    Screen screen =
        Screen.mMode(
            Screen.scanner().noise(3).ecg(EcgStyle.of(Integer.parseInt(colour, 16), place, false)));

    assertThat(screen.exam().split().beats().texts("status"))
        .hasSize(screen.rPeaksS().length - 1)
        .containsOnly("ok");
  }

  @Test
  void withoutAnEcgTheTicksOfAnAxisAreNotTakenAndTheFeetAre() {
    for (Screen screen : List.of(Screen.mMode(withoutEcg()), Screen.doppler(withoutEcg()))) {
      screen.paint(
          (timeS, row, pixel) ->
              row == 275 || (row > 267 && row < 275 && timeS % 1 < 0.008) ? 0x40e040 : pixel);
      Exam exam = screen.exam().split();

      assertThat(exam.beats().texts("status"))
          .hasSizeGreaterThan(3)
          .allMatch(s -> s.startsWith("ok: no ECG"));
      for (double startS : exam.beats().numbers("start_s")) {
        assertThat(Arrays.stream(screen.pulse.rPeaksS()))
            .anyMatch(r -> Math.abs(r - startS) < 0.07);
      }
      assertThat(exam.splitter.output("problems").text("problem"))
          .contains("no ECG", "record with");
    }
  }

  @Test
  void aRecordingWithoutBeatsKeepsItsRowAndItsStripDownToTheTracer() {
    Exam exam = Screen.mMode(withoutEcg()).exam();
    exam.splitter.set("use-feet", false);
    exam.trace();

    assertThat(exam.diameter().text("status")).startsWith("no ECG");
    assertThat(exam.problems()).hasSize(1);
    assertThat(exam.walls.sections().get(0).json()).contains("jpeg", "add-r-peak");
  }

  @Test
  void takesAStoredEcgAndRejectsTheBeatAcrossABreak() {
    Screen screen = Screen.mMode(withoutEcg());
    int column = (int) ((screen.rPeaksS()[1] + 0.5) / screen.strip().secondsPerColumn());
    Sheet beats =
        screen
            .header(Double.NaN, new int[] {column}, screen.pulse.sample(500, screen.pulse::ecgMv))
            .exam()
            .split()
            .beats();

    assertThat(Arrays.copyOf(peaksS(beats), 4))
        .containsExactly(Arrays.copyOf(screen.rPeaksS(), 4), within(0.005));
    assertThat(beats.texts("status"))
        .startsWith("ok", "the recording jumps in time during the beat", "ok");
  }

  @Test
  void correctionsRemoveAddAndMoveRPeaksAndMarkTheirBeats() {
    Screen screen = Screen.mMode(Screen.scanner());
    double[] trueS = screen.rPeaksS();
    Exam exam =
        screen
            .exam()
            .correct("r", "remove-r-peak", "time_s", trueS[1] + 0.05)
            .correct("r", "add-r-peak", "time_s", trueS[4] + 0.03)
            .correct("r", "remove-r-peak", "time_s", trueS[2] + 0.4)
            .split();

    assertThat(Arrays.copyOf(peaksS(exam.beats()), 4))
        .containsExactly(
            new double[] {trueS[0], trueS[2], trueS[3], trueS[4] + 0.03}, within(0.005));
    assertThat(exam.beats().texts("corrected")).startsWith("yes", "no", "yes", "yes");
    assertThat(exam.beats().texts("status").get(0))
        .startsWith("the beat is far longer")
        .contains("missed");
    assertThat(exam.splitter.output("problems").text("source")).isEqualTo("correction 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"adaptive", "threshold"})
  void splitsEachSubjectOfAShuffledSignalTable(String detector) {
    Sheet table = Sheet.of(Columns.SUBJECT, Column.number("Time (ms)"), Columns.ECG_MV);
    for (int ms = 0; ms < 6000; ms += 4) {
      table.add("a", (double) ms, PULSE.ecgMv(ms / 1000.0)).add("flat", (double) ms, 0.0);
    }
    Collections.shuffle(table.rows(), new Random(1));
    Sheet beats =
        Trial.of(new EcgBeatSplitter()).set("detector", detector).run(table).output("beats");

    assertThat(peaksS(beats.where("subject", "a")))
        .containsExactly(
            Arrays.stream(PULSE.rPeaksS()).filter(t -> t > 0 && t < 6).toArray(), within(0.004));
    assertThat(beats.where("subject", "flat").text("status")).startsWith("fewer than two R peaks");
  }

  @Test
  void millisecondsTakenForSecondsGiveAReason() {
    Sheet table = Sheet.of(Columns.TIME_S, Columns.ECG_MV);
    IntStream.range(0, 3000).forEach(ms -> table.add((double) ms, PULSE.ecgMv(ms / 1000.0)));

    assertThat(Trial.of(new EcgBeatSplitter()).run(table).output("beats").text("status"))
        .contains("time_ms");
  }

  private static Scanner withoutEcg() {
    return Screen.scanner().ecg(EcgStyle.of(0, Place.NONE, false));
  }

  private static double[] peaksS(Sheet beats) {
    return DoubleStream.concat(
            Arrays.stream(beats.numbers("start_s")), Arrays.stream(beats.numbers("end_s")))
        .distinct()
        .toArray();
  }
}
