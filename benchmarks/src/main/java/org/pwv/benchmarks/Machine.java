package org.pwv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Names the hardware and software that the figures were measured with. */
final class Machine {
  private static final String PEER_VERSIONS =
      "import numpy, pydicom, pywt, PIL.features as f; print(f'NumPy {numpy.__version__}, PyWavelets"
          + " {pywt.__version__}, pydicom {pydicom.__version__}, Pillow {f.version(\"pil\")} with"
          + " libjpeg-turbo {f.version(\"libjpeg_turbo\")}')";

  private Machine() {}

  static String describe(Bench bench) throws IOException, InterruptedException {
    return String.format(
        Locale.ROOT,
        "Measured on %d cores of %s, %s, Java %s.\nPeers: %s.",
        Runtime.getRuntime().availableProcessors(),
        processor(),
        System.getProperty("os.name"),
        System.getProperty("java.version"),
        bench.python("-c", PEER_VERSIONS).output().strip());
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    return (Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of())
        .stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
  }
}
