package org.pwv.validation.filters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Takes the folder of the core's tables of filters, and writes them anew. */
public final class LearnFilters {
  private static final long SEED = 1;
  private static final int VESSELS = 1500;

  /** More modes cost time and change no error. */
  private static final int ARCH_MODES = 12;

  private static final int TUBE_MODES = 6;

  private LearnFilters() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    write(folder.resolve("arches.txt"), SimulatedFilters::arch, ARCH_MODES);
    write(folder.resolve("tubes.txt"), SimulatedFilters::tube, TUBE_MODES);
  }

  private static void write(Path file, Function<Random, DoubleFunction<Complex>> draw, int modes)
      throws IOException {
    var random = new Random(SEED);
    List<DoubleFunction<Complex>> filters =
        Stream.generate(() -> draw.apply(random)).limit(VESSELS).toList();
    Files.writeString(
        file,
        "# Written by the validation module's LearnFilters, from simulated vessels. FilterFamily"
            + " says what the columns are.\n"
            + FilterTable.text(FilterTable.of(filters, modes)));
  }
}
