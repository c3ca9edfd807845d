package org.pwv.steps;

import java.util.List;
import org.pwv.steps.api.Step;

/** The catalogue. A step listed here is a KNIME node, a command and an entry in the reference. */
public final class Steps {
  public static final List<Step> ALL = List.of();

  private Steps() {}
}
