package org.pwv.core.simulation;

import java.util.Random;
import org.pwv.core.simulation.tree.ArterialTree;
import org.pwv.core.simulation.tree.Physique;

/** A heart and the tree that it feeds, apart from what the ascending {@link Artery} says. */
record Circulation(
    Ejection ejection, double heightScale, double archScale, double resistanceScale) {
  static final Circulation USUAL = new Circulation(Ejection.USUAL, 1, 1, 1);

  /** The path between the two sections of an MR slice when the arch has its published length. */
  private static final double USUAL_ARCH_MM = 120;

  /** Resistance rises by a quarter from the youngest, at an ageing of 0, to the oldest, at 1. */
  static Circulation random(Random random, double ageing, double archLengthMm) {
    return new Circulation(
        Ejection.random(random),
        1 + 0.04 * Seeds.boundedNormal(random),
        archLengthMm / USUAL_ARCH_MM,
        (1 + 0.25 * ageing) * (1 + 0.1 * Seeds.boundedNormal(random)));
  }

  ArterialTree tree(Artery aorta) {
    return ArterialTree.of(
        new Physique(aorta.pwvMPerS, aorta.diameterMm, heightScale, archScale, resistanceScale));
  }
}
