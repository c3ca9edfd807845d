package org.pwv.core;

import java.util.Locale;

/** Says why something cannot be measured. The message is for the user: the cause, then a remedy. */
public final class UnmeasurableException extends Exception {
  private static final long serialVersionUID = 1L;

  public UnmeasurableException(String reason) {
    super(reason, null, false, false);
  }

  /** Formats the reason alike in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static UnmeasurableException because(String format, Object... arguments) {
    return new UnmeasurableException(String.format(Locale.ROOT, format, arguments));
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
