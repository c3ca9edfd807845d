package org.pwv.core.simulation;

import java.util.Random;

/** Independent streams from one seed. {@link Random} gives the same numbers on every JVM. */
public final class Seeds {
  private Seeds() {}

  /** The seed of one part, such as a subject or a run, that is unrelated to every other part's. */
  public static long derive(long seed, long part) {
    return scramble(scramble(seed) + part);
  }

  static Random random(long seed, String purpose) {
    return new Random(derive(seed, purpose.hashCode()));
  }

  /** The output function of SplitMix64 (Steele et al. 2014). */
  static long scramble(long value) {
    long bits = value + 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** A normal deviate cut off at three SDs, so that no length or period turns negative. */
  static double boundedNormal(Random random) {
    return Math.max(-3, Math.min(3, random.nextGaussian()));
  }
}
