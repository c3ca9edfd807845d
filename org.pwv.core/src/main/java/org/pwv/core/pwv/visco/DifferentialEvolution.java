package org.pwv.core.pwv.visco;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.signal.Numbers;

/** Differential evolution (rand/1) in one dimension, where there is nothing to cross over. */
final class DifferentialEvolution {
  private static final int POPULATION = 16;
  private static final int MOST_GENERATIONS = 200;
  private static final double TOLERANCE = 1e-7;

  private DifferentialEvolution() {}

  /** The least point in [low, high]. The first population spans that range and holds the guess. */
  static double minimise(
      DoubleUnaryOperator cost, double low, double high, double guess, int seed) {
    var random = new Random(seed);
    double[] members = new double[POPULATION];
    Arrays.setAll(members, i -> low + (high - low) * (i + random.nextDouble()) / POPULATION);
    if (guess >= low && guess <= high) {
      members[0] = guess;
    }
    double[] costs = Arrays.stream(members).map(cost).toArray();
    for (int generation = 0;
        generation < MOST_GENERATIONS
            && Numbers.max(members) - Numbers.min(members) > TOLERANCE * (high - low);
        generation++) {
      for (int i = 0; i < POPULATION; i++) {
        double trial = Math.max(low, Math.min(high, mutant(members, random)));
        double trialCost = cost.applyAsDouble(trial);
        if (trialCost <= costs[i]) {
          members[i] = trial;
          costs[i] = trialCost;
        }
      }
    }
    return members[Numbers.argMin(costs, 0, POPULATION)];
  }

  /** One member plus a random multiple, from 0.5 to 1, of the difference of two others. */
  private static double mutant(double[] members, Random random) {
    int base = random.nextInt(POPULATION);
    int first = 1 + random.nextInt(POPULATION - 1);
    int second = 1 + (first + random.nextInt(POPULATION - 2)) % (POPULATION - 1);
    double difference =
        members[(base + first) % POPULATION] - members[(base + second) % POPULATION];
    return members[base] + (0.5 + 0.5 * random.nextDouble()) * difference;
  }
}
