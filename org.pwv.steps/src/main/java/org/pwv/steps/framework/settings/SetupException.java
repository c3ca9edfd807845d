package org.pwv.steps.framework.settings;

/** A setting or an input's columns will not do. The message names the setting that mends it. */
public final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SetupException(String message) {
    super(message);
  }
}
