package org.pwv.core.beats;

import java.util.Locale;

/**
 * Something wrong with a beat.
 *
 * @param rejects whether the beat must not be used; otherwise it is only a caution
 * @param text the cause and, where there is one, the remedy
 */
public record Finding(boolean rejects, String text) {
  @SuppressWarnings("AnnotateFormatMethod")
  public static Finding of(boolean rejects, String format, Object... arguments) {
    return new Finding(rejects, String.format(Locale.ROOT, format, arguments));
  }
}
