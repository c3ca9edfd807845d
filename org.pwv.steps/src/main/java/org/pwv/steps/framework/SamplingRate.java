package org.pwv.steps.framework;

import java.util.OptionalDouble;
import org.pwv.steps.framework.settings.Setting;

/** The remedy for a table without times, which every reader of tables offers. */
public final class SamplingRate {
  public static final Setting<OptionalDouble> SETTING =
      Setting.optionalNumber(
              "sampling-rate",
              "Sampling rate (Hz)",
              "For a table without a time column. Times then come from a column of sample or frame numbers, or else from the order of each subject's rows. When not given, a rate in the file is used.",
              0.001,
              1e7)
          .startingAt(1000)
          .in("Time and units");

  private SamplingRate() {}
}
