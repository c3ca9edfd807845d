package org.pwv.core.stats;

import org.pwv.core.status.Code;

/** Cautions and reasons that lie in the numbers of a study. */
public enum StatisticsCode implements Code {
  /** There are too few subjects for a statistic, or for all of them. */
  TOO_FEW_SUBJECTS,
  /** Values, differences or replicates are all equal, as when one is a copy. */
  NO_VARIATION,
  /** The differences are skewed or have outliers, so limits of 1.96 SD may not hold 95%. */
  DIFFERENCES_NOT_NORMAL,
  /** The differences scatter more at higher values. */
  DIFFERENCES_GROW,
  /** The mean difference changes with the value. */
  PROPORTIONAL_BIAS,
  /** The study's design cannot show some of the variances or effects. */
  INCOMPLETE_DESIGN
}
