package org.pwv.core.pwv;

import org.pwv.core.UnmeasurableException;

/** Fits times and frequencies that were chosen for people to a quicker heart, such as a mouse's. */
public record CycleScale(double cycleS) {
  /** For a record whose cycle is not known. */
  public static final CycleScale HUMAN = new CycleScale(0.8);

  /** 200 beats a minute, which no person reaches while being measured. */
  private static final double SHORTEST_HUMAN_CYCLE_S = 0.3;

  /** 800 and 20 beats a minute: beyond a mouse's heart, and a person's in complete block. */
  private static final double SHORTEST_CYCLE_S = 0.075;

  private static final double LONGEST_CYCLE_S = 3;

  public boolean isSmallAnimal() {
    return cycleS < SHORTEST_HUMAN_CYCLE_S;
  }

  public void requireHeartbeat() throws UnmeasurableException {
    if (!(cycleS >= SHORTEST_CYCLE_S && cycleS <= LONGEST_CYCLE_S)) {
      throw UnmeasurableException.because(
          PwvCode.IMPOSSIBLE_RATE,
          "a beat lasts %.3g s, which is no heart's; check that the time column is in seconds",
          cycleS);
    }
  }

  public double beatsAMinute() {
    return 60 / cycleS;
  }

  /** What takes the same share of this cycle as of a person's. For a person it is unchanged. */
  public double durationS(double humanS) {
    return isSmallAnimal() ? humanS * cycleS / HUMAN.cycleS : humanS;
  }

  /** What holds as many harmonics of this cycle as of a person's. */
  public double frequencyHz(double humanHz) {
    return humanHz / durationS(1);
  }
}
