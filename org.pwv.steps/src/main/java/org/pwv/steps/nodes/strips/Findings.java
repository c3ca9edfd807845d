package org.pwv.steps.nodes.strips;

import java.util.List;
import java.util.stream.Collectors;
import org.pwv.core.beats.Finding;
import org.pwv.steps.framework.columns.StatusText;

/** Turns what is wrong with a beat into its status. */
public final class Findings {
  private Findings() {}

  /** Every reason to reject the beat; without one, every caution. */
  public static String status(List<Finding> findings) {
    String reasons =
        findings.stream()
            .filter(Finding::rejects)
            .map(Finding::text)
            .collect(Collectors.joining("; "));
    return reasons.isEmpty()
        ? findings.stream().map(Finding::text).reduce(StatusText.OK, StatusText::caution)
        : reasons;
  }
}
