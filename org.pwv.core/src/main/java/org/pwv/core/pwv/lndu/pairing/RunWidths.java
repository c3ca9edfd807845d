package org.pwv.core.pwv.lndu.pairing;

import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;

/** Checks that a subject's runs of diameter show one artery. */
final class RunWidths {
  /** Placing the probe anew changes an aorta's width by far less than this factor. */
  private static final double WIDEST_RATIO = 1.3;

  private RunWidths() {}

  /** A reason for a run that most runs agree against; a caution when no majority says which. */
  static Status status(TracedRun run, List<TracedRun> all) {
    double[] widths = Numbers.finite(all.stream().mapToDouble(RunWidths::width).toArray());
    double own = width(run);
    if (!(own > 0) || 2 * countLike(own, widths) > widths.length) {
      return Status.OK;
    }
    boolean isOutvoted = 2 * countLike(Numbers.median(widths), widths) > widths.length;
    return Status.of(
        widths.length < 3 || !isOutvoted,
        Finding.of(
            PairingCode.WIDTHS_DIFFER,
            "run whose diameter is far from the others' (check the walls)"));
  }

  private static long countLike(double width, double[] widths) {
    return Arrays.stream(widths)
        .filter(other -> Math.max(other / width, width / other) <= WIDEST_RATIO)
        .count();
  }

  private static double width(TracedRun run) {
    return Numbers.median(
        run.accepted().stream().mapToDouble(beat -> Numbers.mean(beat.values())).toArray());
  }
}
