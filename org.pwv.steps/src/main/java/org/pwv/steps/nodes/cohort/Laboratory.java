package org.pwv.steps.nodes.cohort;

import static org.pwv.steps.nodes.cohort.CohortSettings.CINE_FRAME_RATE;
import static org.pwv.steps.nodes.cohort.CohortSettings.DURATION;
import static org.pwv.steps.nodes.cohort.CohortSettings.FRAME_RATE;
import static org.pwv.steps.nodes.cohort.CohortSettings.MR_FRAMES;
import static org.pwv.steps.nodes.cohort.CohortSettings.NOISE;
import static org.pwv.steps.nodes.cohort.CohortSettings.PRESSURE_RATE;
import static org.pwv.steps.nodes.cohort.CohortSettings.RUNS;
import static org.pwv.steps.nodes.cohort.CohortSettings.SCAN_VELOCITY;
import static org.pwv.steps.nodes.cohort.CohortSettings.SWEEP;

import org.pwv.core.simulation.Cohort.Subject;
import org.pwv.core.simulation.MrScanner;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.Seeds;
import org.pwv.core.simulation.TissueScanner;
import org.pwv.core.simulation.mmode.BeamSite;
import org.pwv.steps.framework.Setup;

/** The instruments, as the settings describe them. */
record Laboratory(Setup setup) {
  private static final double NOISE_OF_A_GOOD_WINDOW = 0.02;

  double noise() {
    return setup.get(NOISE) / 100;
  }

  double durationS() {
    return setup.get(DURATION);
  }

  int runs() {
    return setup.get(RUNS);
  }

  double secondsPerColumn() {
    return setup.get(SWEEP) / 1000;
  }

  double pressureRateHz() {
    return setup.get(PRESSURE_RATE);
  }

  /** A subject keeps its anatomy and its spectrum's look from one examination to the next. */
  Scanner scanner(Subject subject) {
    Scanner scanner =
        new Scanner()
            .durationS(durationS())
            .frameRateHz(setup.get(CINE_FRAME_RATE))
            .secondsPerColumn(secondsPerColumn(), secondsPerColumn())
            .noise(noise() / NOISE_OF_A_GOOD_WINDOW);
    long patient = Seeds.derive(setup.get(CohortSettings.SEED), subject.number());
    return setup.get(CohortSettings.SCREENS) == CohortSettings.Screens.REALISTIC
        ? scanner.site(BeamSite.ASCENDING_AORTA, patient).realisticSpectra(patient)
        : scanner;
  }

  TissueScanner tissueScanner() {
    return new TissueScanner()
        .durationS(durationS())
        .frameRateHz(setup.get(FRAME_RATE))
        .scanVelocityMPerS(setup.get(SCAN_VELOCITY).orElse(0))
        .noise(noise());
  }

  MrScanner mrScanner(Subject subject) {
    return new MrScanner()
        .frames(setup.get(MR_FRAMES))
        .pathLengthMm(subject.archLengthMm())
        .noise(noise());
  }
}
