package org.pwv.core.status;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a result. A {@link Status} holds it as a caution or as a reason.
 *
 * @param code the {@link Code#id} of its kind, which may come from another release's table
 * @param text the cause and, where there is one, the remedy
 */
public record Finding(String code, String text) {
  /** Formats the text alike in every locale. Without arguments it is taken as it is. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static Finding of(Code code, String format, Object... arguments) {
    return new Finding(
        code.id(), arguments.length == 0 ? format : String.format(Locale.ROOT, format, arguments));
  }

  public boolean is(Code kind) {
    return code.equals(kind.id());
  }

  /** The same kind of finding in other words. */
  public Finding withText(String other) {
    return new Finding(code, other);
  }

  // Written out, because a record's own are slow to link and, in a short run, to call.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding finding
        && code.equals(finding.code)
        && text.equals(finding.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
