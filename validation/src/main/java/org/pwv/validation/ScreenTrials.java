package org.pwv.validation;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.EcgStyle;
import org.pwv.core.simulation.EcgStyle.Place;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.Seeds;

/** The ln(D)U loop from cine loops that differ in everything that scanners differ in. */
final class ScreenTrials {
  private static final int CASES = 20;
  private static final List<Layout> LAYOUTS =
      List.of(Layout.STANDARD, Layout.SMALL, Layout.LARGE, Layout.SIDE_BY_SIDE, Layout.FULL_SCREEN);
  private static final List<Integer> ECG_COLOURS =
      List.of(EcgStyle.GREEN, EcgStyle.TEAL, EcgStyle.BLUE, EcgStyle.WHITE, EcgStyle.GREY);
  private static final List<Place> ECG_PLACES =
      List.of(Place.INSIDE_BOTTOM, Place.BELOW, Place.ACROSS_BOTTOM, Place.ABOVE);
  private static final List<Integer> SPECTRA =
      List.of(
          Scanner.GREY_SPECTRUM,
          Scanner.YELLOW_SPECTRUM,
          Scanner.ORANGE_SPECTRUM,
          Scanner.BLUE_SPECTRUM);

  private ScreenTrials() {}

  static Check check() {
    Errors errors =
        IntStream.range(0, CASES)
            .parallel()
            .mapToObj(ScreenTrials::measure)
            .reduce(Errors.NONE, Errors::plus);
    return Check.allWithin(6, "`lndu` from cine loops of many kinds", "3 to 10 m/s", errors);
  }

  private static Errors measure(int number) {
    double pwv = 3 + 7.0 * number / (CASES - 1);
    Scanner scanner = scanner(new Random(Seeds.derive(1, number)));
    return Scratch.use(
        folder -> {
          scanner.writeStudy(folder, "screen", Artery.withPwv(pwv), 2, number);
          return Errors.of(
              Chains.Strips.trace(Chains.recordings(folder)).pwv().pwv(Method.LNDU), pwv);
        });
  }

  private static Scanner scanner(Random random) {
    return new Scanner()
        .durationS(6)
        .layout(pick(LAYOUTS, random))
        .scrolling(random.nextBoolean())
        .frameRateHz(pick(List.of(2.0, 3.0, 7.5), random))
        .secondsPerColumn(
            pick(List.of(0.0025, 0.0035, 0.005), random),
            pick(List.of(0.0025, 0.0035, 0.005), random))
        .ecg(EcgStyle.of(pick(ECG_COLOURS, random), pick(ECG_PLACES, random), random.nextBoolean()))
        .spectrumColour(pick(SPECTRA, random))
        .flowUpward(random.nextBoolean())
        .leaflets(random.nextBoolean())
        .callipers(random.nextBoolean())
        .noise(pick(List.of(0.5, 1.0, 2.0), random));
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
