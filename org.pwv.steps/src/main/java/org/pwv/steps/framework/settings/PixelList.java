package org.pwv.steps.framework.settings;

import java.util.Arrays;
import java.util.Optional;

/** A text setting that holds pixel coordinates, with commas between them. */
public final class PixelList {
  private PixelList() {}

  /** A setting that is blank, or holds exactly that many whole numbers. */
  public static Setting<String> setting(String key, String label, String help, int count) {
    return new Setting<>(
        key, label, help, "", new Setting.Text(), true, text -> checked(text.strip(), count));
  }

  /** The numbers in such a setting's value; empty when it is blank. */
  public static Optional<int[]> of(String value) {
    return value.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Arrays.stream(value.split(","))
                .map(String::strip)
                .mapToInt(Integer::parseInt)
                .toArray());
  }

  private static String checked(String text, int count) {
    if (!text.isEmpty() && !text.matches("\\d{1,6}( *, *\\d{1,6}){" + (count - 1) + "}")) {
      throw new IllegalArgumentException(
          "must be " + count + " whole numbers with commas between them");
    }
    return text;
  }
}
