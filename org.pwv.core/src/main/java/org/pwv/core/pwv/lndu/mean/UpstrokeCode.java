package org.pwv.core.pwv.lndu.mean;

import org.pwv.core.status.Code;

/** What is wrong with the upstrokes of diameter and velocity, whichever procedure reads them. */
public enum UpstrokeCode implements Code {
  /** The beat does not rise from a foot that was recorded. */
  NO_UPSTROKE,
  /** A beat is far larger or smaller than the mean beat. */
  UNLIKE_MEAN_BEAT,
  /** Velocity does not rise with diameter. */
  LOOP_NOT_RISING,
  /** Noise could change the slope of the loop much, or swamps it. */
  NOISY_LOOP,
  /** Reflections come so early and strong that they probably bias the slope. */
  EARLY_REFLECTIONS,
  /** Clutter hides the start of the velocity's upstroke. */
  FOOT_HIDDEN
}
