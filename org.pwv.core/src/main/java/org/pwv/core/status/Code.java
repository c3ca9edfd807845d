package org.pwv.core.status;

import java.util.Locale;

/**
 * A kind of caution or reason. Each part of the product declares its own in an enum. Users filter
 * and count by {@link #id}, so a constant's name is permanent, and unique among all the enums.
 */
public interface Code {
  String name();

  /** The code as the {@code status_codes} column spells it, such as {@code no-artery}. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
