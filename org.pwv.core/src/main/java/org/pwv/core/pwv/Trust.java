package org.pwv.core.pwv;

import org.pwv.core.status.Status;

/** How far a speed may be trusted, by rules that hold for every method. */
public final class Trust {
  /** Half of what a pulmonary artery, the softest, carries. */
  private static final double SLOWEST_M_PER_S = 1;

  /** Twice what a very stiff aorta or a leg artery carries. */
  private static final double FASTEST_M_PER_S = 40;

  /** With this SD, one result in twelve is over 20% wrong. */
  private static final double DOUBTFUL_NOISE_SHARE = 0.115;

  /** A delay within three SDs of zero may belong to any speed. */
  private static final double SWAMPING_NOISE_SHARE = 1 / 3.0;

  private Trust() {}

  /** A reason for a speed that no artery has. NaN, an unknown speed, has none. */
  public static Status ofSpeed(double pwvMPerS) {
    return pwvMPerS < SLOWEST_M_PER_S || pwvMPerS > FASTEST_M_PER_S
        ? Status.refused(
            PwvCode.IMPOSSIBLE_SPEED,
            "no artery has a speed of %.3g m/s; check the units and scales",
            pwvMPerS)
        : Status.OK;
  }

  /**
   * Joins a result's status with its input's. Unlike {@link Status#and}, a reason keeps the input's
   * cautions beside it, since a doubtful unit is often its cause.
   */
  public static Status explained(Status ofResult, Status ofInput) {
    return ofResult.isUsable() || ofInput.isOk()
        ? ofInput.and(ofResult)
        : ofResult.and(new Status(false, ofInput.findings()));
  }

  /** A caution or a reason, by the SD that noise gives to a delay, as a share of that delay. */
  public static Status ofNoise(double share) {
    return ofNoise(share, DOUBTFUL_NOISE_SHARE);
  }

  /** The same, for a method that is to be doubted from another share on. */
  public static Status ofNoise(double share, double doubtfulShare) {
    if (share > SWAMPING_NOISE_SHARE) {
      return Status.refused(
          PwvCode.NOISY_DELAY,
          "the result is not resolved: noise swamps it, with an SD of %s%% of it",
          share < 10 ? Long.toString(Math.round(100 * share)) : "over 1000");
    }
    return share > doubtfulShare
        ? Status.OK.caution(PwvCode.NOISY_DELAY, "noise could change the result by over 20%")
        : Status.OK;
  }
}
