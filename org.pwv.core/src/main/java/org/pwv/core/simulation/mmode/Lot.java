package org.pwv.core.simulation.mmode;

import java.util.Random;

/** Draws a patient's traits at random. */
record Lot(Random random) {
  double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** The level of blood: black at low gain, and grey at high gain. */
  double bloodLevel() {
    return chance(0.35) ? between(50, 105) : between(-15, 35);
  }
}
