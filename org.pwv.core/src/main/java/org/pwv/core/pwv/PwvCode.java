package org.pwv.core.pwv;

import org.pwv.core.status.Code;

/** Cautions and reasons that several estimators give. */
public enum PwvCode implements Code {
  /** The beat's delay is far from those of the other beats. */
  OUTLYING_DELAY,
  /** No artery has this speed. */
  IMPOSSIBLE_SPEED,
  /** The distance between the two sites is missing, not positive, or not one number. */
  NO_PATH_LENGTH,
  /** Noise could change the result much, or swamps it. */
  NOISY_DELAY,
  /** The wave does not arrive later at the second site. */
  DELAY_NOT_POSITIVE,
  /** Reflected waves change the delay by this method much. */
  REFLECTIONS_BIAS_DELAY,
  /** The samples or frames are too far apart to follow the upstroke. */
  LOW_SAMPLING_RATE,
  /** The record holds no beat from foot to foot. */
  NO_WHOLE_BEAT,
  /** No heart has beats of this length. */
  IMPOSSIBLE_RATE,
  /** A paper's frequency was scaled to a small animal's heart rate. */
  SCALED_TO_CYCLE
}
