package org.pwv.steps.framework;

import org.pwv.steps.framework.report.Resources;

/** The release that is running. */
public final class Version {
  public static final String CURRENT = Resources.text(Version.class, "version.txt").strip();

  private Version() {}
}
