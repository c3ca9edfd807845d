package org.pwv.steps.nodes.strips;

import java.util.List;
import java.util.function.Consumer;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Signal;
import org.pwv.core.ultrasound.mmode.MModeSurvey.Offer;
import org.pwv.core.ultrasound.tracing.Tracing;

/** What sets one tracer apart from the other: how it turns a strip into a tracing. */
@FunctionalInterface
public interface Tracer {
  /**
   * A tracing with what its page shows beside it.
   *
   * @param splinePx the height by the spline alone, before any peak was restored
   * @param zeroRow the row at which the strip's axis reads zero
   * @param downward 1 when that axis rises down the strip, and otherwise -1
   * @param guideRows the limits of the search
   */
  record Traced(
      Tracing tracing, Signal splinePx, double zeroRow, int downward, double[] guideRows) {
    /** A tracing that is the spline alone. */
    public Traced(Tracing tracing, double zeroRow, int downward, double[] guideRows) {
      this(tracing, tracing.heightPx(), zeroRow, downward, guideRows);
    }
  }

  /**
   * Traces a strip.
   *
   * @param offer takes the spaces among which the user may choose, also when there is no tracing
   */
  Traced trace(StripCorrections corrected, BeatTimes beats, Consumer<List<Offer>> offer)
      throws UnmeasurableException;
}
