package org.pwv.core.io.table.channels;

import java.io.IOException;

/**
 * One evenly sampled signal.
 *
 * @param title its name, with any unit in brackets
 * @param rateHz NaN when the file states none
 * @param leadSamples how long before its block its first sample was taken
 */
public record Channel(String title, double rateHz, long length, double leadSamples, Source source) {
  private static final int LONGEST_NAME = 80;

  /** The values in their physical unit, with NaN for an invalid one. */
  @FunctionalInterface
  public interface Samples {
    /** Quickest when the indices rise. */
    double at(long index) throws IOException;
  }

  /** Starts a pass over the samples. */
  @FunctionalInterface
  public interface Source {
    Samples open(OpenFiles files) throws IOException;
  }

  /** The title of a name and a unit as a file pads them, either of which may be empty. */
  public static String title(String name, String unit) {
    String plainName = plain(name);
    String plainUnit = plain(unit);
    return plainUnit.isEmpty() || plainName.endsWith("(" + plainUnit + ")")
        ? plainName
        : (plainName + " (" + plainUnit + ")").strip();
  }

  private static String plain(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_NAME))
        .replaceAll("[\\p{Cc}\\s]+", " ")
        .strip();
  }
}
