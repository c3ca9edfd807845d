package org.pwv.core;

import org.pwv.core.status.Code;
import org.pwv.core.status.Status;

/** Says why something cannot be measured. The message is for the user: the cause, then a remedy. */
public final class UnmeasurableException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Status status;

  /** Passes on a status that is not usable. */
  public UnmeasurableException(Status refusal) {
    super(refusal.message(), null, false, false);
    status = refusal;
  }

  /** Formats the reason alike in every locale. Without arguments it is taken as it is. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static UnmeasurableException because(Code code, String format, Object... arguments) {
    return new UnmeasurableException(Status.refused(code, format, arguments));
  }

  public Status status() {
    return status;
  }

  public String reason() {
    return status.message();
  }
}
