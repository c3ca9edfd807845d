package org.pwv.steps.nodes.waveforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pwv.steps.nodes.waveforms.RecorderFiles.curve;
import static org.pwv.steps.nodes.waveforms.RecorderFiles.matrix;
import static org.pwv.steps.nodes.waveforms.RecorderFiles.texts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.steps.Trial;
import us.hebi.matlab.mat.format.Mat5;

/**
 * A mutated binary file is read or refused with a reason. {@code -Dpwv.fuzz.cases} sets how many.
 */
class RecorderFuzzTest {
  private static final int CASES = Integer.getInteger("pwv.fuzz.cases", 300);
  private static final byte[] TELLING_BYTES =
      "0199-.e x:+/~\n\0\1\177".getBytes(StandardCharsets.US_ASCII);

  @TempDir Path folder;

  private record Original(String name, byte[] bytes) {}

  private static List<Original> originals() throws IOException {
    Object[] own = {
      "s",
      Mat5.newStruct().set("data", matrix(8, curve(16, 80))).set("labels", texts("ABP", "ECG")),
      "fs",
      matrix(1, 100),
      "who",
      Mat5.newString(RecorderFiles.PERSON)
    };
    Object[] labChart = {
      "data",
      matrix(1, curve(6, 1)),
      "datastart",
      matrix(2, 1, 5),
      "dataend",
      matrix(2, 4, 6),
      "samplerate",
      matrix(2, 200, 100),
      "titles",
      Mat5.newString("BP")
    };
    return List.of(
        new Original("x.edf", RecorderFiles.edf(2, List.of("0", "3"), "ECG|mV|20", "ABP|mmHg|8")),
        new Original("x.mat", RecorderFiles.mat(false, own)),
        new Original("x.mat", RecorderFiles.mat(true, own)),
        new Original("x.mat", RecorderFiles.mat(false, labChart)),
        header(
            "x 2 100 4\nx.dat 212x2:1+3 200(5)/mV 12 0 0 0 0 II\nx.dat 212 2/mmHg 12 0 0 0 0 ABP\n"),
        header("x/3 1 100\npart 4\n~ 2\npart 4\n"));
  }

  private static Original header(String text) {
    return new Original("x.hea", text.getBytes(StandardCharsets.US_ASCII));
  }

  @Test
  void mutatedFilesAreReadOrRefused() throws IOException {
    Files.write(folder.resolve("x.dat"), new byte[40]);
    Files.writeString(folder.resolve("part.hea"), "part 1 100 4\nx.dat 310\n");
    List<Original> originals = originals();
    int read = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Original original = originals.get(seed % originals.size());
      Path file =
          Files.write(
              folder.resolve(original.name()),
              mutant(original.bytes(), new SplittableRandom(seed)));
      try {
        Trial trial = Trial.of(new WaveformReader()).set("files", file).run();
        List<String> problems = trial.output("problems").texts("problem");
        assertThat(problems + " " + trial.warning() + trial.output("signals").schema().names())
            .doesNotContain("changed while", "Harry", "1951");
        assertThat(trial.output("signals").rows()).isNotEmpty();
        read += problems.isEmpty() ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(read).as("files that were still read").isBetween(CASES / 10, CASES * 9 / 10);
  }

  private static byte[] mutant(byte[] original, SplittableRandom random) {
    int length = random.nextInt(8) == 0 ? random.nextInt(1, original.length) : original.length;
    byte[] bytes = Arrays.copyOf(original, length);
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      bytes[random.nextInt(length)] =
          random.nextBoolean()
              ? (byte) random.nextInt(256)
              : TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
    }
    return bytes;
  }
}
