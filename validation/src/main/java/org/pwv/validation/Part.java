package org.pwv.validation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;
import org.pwv.validation.screens.ArteryTrials;
import org.pwv.validation.screens.CapturedLoops;
import org.pwv.validation.screens.RealFiles;
import org.pwv.validation.screens.SpectrumTrials;
import org.pwv.validation.speeds.LoopPictureTrials;
import org.pwv.validation.speeds.LoopTableTrials;
import org.pwv.validation.speeds.PulseTrials;
import org.pwv.validation.speeds.SingleSiteTrials;
import org.pwv.validation.speeds.TdiTrials;
import org.pwv.validation.speeds.TransitTrials;
import org.pwv.validation.speeds.ViscoTrials;

/** The parts that can be measured alone, in the order of the page's rows. */
enum Part {
  LNDU_TABLES(LoopTableTrials::measure),
  LNDU_PICTURES(LoopPictureTrials::measure),
  TDI(TdiTrials::measure),
  VISCO(ViscoTrials::measure),
  SINGLE_SITE(needingReference(SingleSiteTrials::measure)),
  TRANSIT(TransitTrials::measure),
  PULSES(PulseTrials::measure),
  M_MODES(onScreens(ArteryTrials::checks)),
  SPECTRA(onScreens(SpectrumTrials::checks)),
  CAPTURES(onScreens(CapturedLoops::checks)),
  REAL_FILES(needingReference(RealFiles::measure));

  /** Takes the folder of reference data, if there is one. */
  @FunctionalInterface
  private interface Trials {
    Measurements measure(Optional<Path> reference);
  }

  @SuppressWarnings("ImmutableEnumChecker")
  private final Trials trials;

  Part(Trials trials) {
    this.trials = trials;
  }

  static Optional<Part> named(String label) {
    return Arrays.stream(values()).filter(part -> part.label().equals(label)).findFirst();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Measurements measure(Optional<Path> reference) {
    return trials.measure(reference);
  }

  private static Trials needingReference(Function<Path, Measurements> trials) {
    return reference -> reference.map(trials).orElseGet(Measurements::empty);
  }

  private static Trials onScreens(Supplier<List<Check>> checks) {
    return reference -> {
      var found = Measurements.empty();
      checks.get().forEach(check -> found.add(Topic.SIMULATED_SCREENS, check));
      return found;
    };
  }
}
