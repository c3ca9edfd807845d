package org.pwv.steps.nodes.waveforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.steps.Trial;

/** A mutated file is read or refused with a reason. {@code -Dpwv.fuzz.cases} sets how many. */
class TableFuzzTest {
  private static final int CASES = Integer.getInteger("pwv.fuzz.cases", 600);
  private static final List<String> TEXTS =
      List.of(
          "subject,time_s,pressure_mmhg,status\n007,0,80.5,ok\n007,0.01,81,\"ok: a, b\"\n'=1,0.02,NA,ok\n",
          "sep=;\nTitle\n\nTime;Area;Name\nms;cm²;\n0;3,14;x\n1.000;3,15;x\nTotal;6,29;\n",
          "Interval=\t0.01 s\nChannelTitle=\tBP\tECG\nRange=\t10 V\t2 mV\nUnitName=\tkPa\t*\n0\t11\t1\t#* a\n0.01\t12\t2\n"
              .repeat(2),
          "x.acq\n2 msec/sample\n2 channels\nBP\nmmHg\nECG\nmV\nmin\tCH1\tCH2\t\n\t2\t2\t\n0\t80\t1\t\n1\t81\t2\t\n",
          ",A01,,A02,\nTime (ms),AAo,DAo,AAo,DAo\n0,10,5,20,15\n2,12,7,22,17\n\nName,1\n",
          "t_ms,A01 AAo,t_ms,A01 DAo,t_ms,A02 AAo,A02 DAo\n0,10,0,5,0,20,15\n2,12,3,7,2,22,17\n",
          "id,t_ms,roi,value,unit\na,0,AAo,1,ml/s\na,0,DAo,2,ml/s\na,2,AAo,3,ml/s\na,3,DAo,4,ml/s\n",
          "id,roi,t0,t2,t4,t6,t8,t10,t12,t14\na,AAo,1,2,3,4,5,6,7,8\na,DAo,1,2,3,4,5,6,7,\n",
          "# fs = 500 Hz\n# frame  v_at_0_mm  v_at_1.5_mm\n1  1e-3  2\n0  3  4\n",
          "Patient ID|t|AAo flow|fs (Hz)\na|00:00:01.5|1 200,5|5\nb|00:00:01.6|3 mL/s|5\n");
  private static final List<String> TOKENS =
      List.of(
          "\"",
          "\n",
          "\r",
          ",",
          ";",
          "\t",
          " ",
          ".",
          "-",
          "e",
          "0",
          "'",
          "(",
          "#",
          "=",
          "<",
          "&",
          "\0",
          "\u00a0",
          "1e999",
          "99999999999",
          "1,234",
          "1.234",
          "NA",
          "time_s",
          "subject",
          " (ms)",
          "Interval=\t",
          "<row>",
          "</c>",
          " r='ZZ9'");

  @TempDir Path folder;

  @Test
  void mutatedFilesAreReadOrRefused() throws IOException {
    int read = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Path file = Files.write(folder.resolve("case"), mutant(new SplittableRandom(seed)));
      try {
        Trial trial = Trial.of(new WaveformReader()).set("files", file).run();
        assertThat(trial.output("problems").texts("problem"))
            .noneMatch(problem -> problem.contains("changed while"));
        assertThat(trial.output("signals").rows()).isNotEmpty();
        assertThat(trial.output("signals").texts("status"))
            .containsAll(trial.output("problems").texts("problem"));
        read += trial.output("problems").rows().isEmpty() ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(read).as("files that were still read").isBetween(CASES / 10, CASES * 9 / 10);
  }

  private static byte[] mutant(SplittableRandom random) throws IOException {
    int kind = random.nextInt(10);
    if (kind >= 3) {
      String text = edit(TEXTS.get(random.nextInt(TEXTS.size())), random);
      byte[] bytes = text.getBytes(kind == 3 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
      return kind <= 5 ? corrupt(bytes, random) : bytes;
    }
    Map<String, String> parts =
        Xlsx.parts(
            "<row r='2'><c r='A2' t='s'><v>0</v></c><c t='s'><v>1</v></c></row>"
                + Xlsx.row(0, 80.5)
                + Xlsx.row(4, "81,5"));
    if (kind == 0) {
      return corrupt(Xlsx.zip(parts), random);
    }
    String part = List.copyOf(parts.keySet()).get(kind == 1 ? 0 : random.nextInt(parts.size()));
    parts.compute(part, (name, xml) -> edit(xml, random));
    return Xlsx.zip(parts);
  }

  private static String edit(String original, SplittableRandom random) {
    var text = new StringBuilder(original);
    for (int edits = random.nextInt(1, 6); edits > 0 && text.length() > 0; edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(1, 20));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(from, text.substring(from, to).repeat(random.nextInt(1, 40)));
        case 3, 4 -> text.replace(from, from + 1, TOKENS.get(random.nextInt(TOKENS.size())));
        default -> text.insert(from, TOKENS.get(random.nextInt(TOKENS.size())));
      }
    }
    return text.toString();
  }

  private static byte[] corrupt(byte[] bytes, SplittableRandom random) {
    for (int edits = random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }
}
