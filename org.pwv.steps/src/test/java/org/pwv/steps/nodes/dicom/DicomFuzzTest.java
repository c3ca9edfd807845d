package org.pwv.steps.nodes.dicom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.Outside;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Pictures;
import org.pwv.core.imaging.Raster;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Attributes;
import org.pwv.core.simulation.CineLoop;
import org.pwv.core.simulation.DicomWriter;
import org.pwv.core.simulation.DicomWriter.Encoding;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.Tags;
import org.pwv.steps.Trial;

/**
 * Every mutated file must end as a recording or as a problem in plain words. The property {@code
 * pwv.fuzz.cases} sets how many are tried.
 */
class DicomFuzzTest {
  private static final int CASES = Integer.getInteger("pwv.fuzz.cases", 600);
  private static final int HEADER_BYTES = 1400;
  private static final int[] EXTREMES = {0, 1, 2, 3, 16, 255, 2999, 0xffff, -1, -2, 0x7fff_fffe};
  private static final CineLoop LOOP =
      new Scanner()
          .layout(new Layout(64, 56, Box.at(4, 12, 56, 40), null))
          .secondsPerColumn(0.02, 0.02)
          .durationS(1)
          .frameRateHz(3)
          .doppler(Artery.withPwv(5), 1);

  @TempDir Path folder;

  @Test
  void ourOwnEncodingsSurvive() throws IOException {
    var seeds = new ArrayList<byte[]>();
    for (Encoding encoding : Encoding.values()) {
      seeds.add(LOOP.dicom().encoding(encoding).bytes());
    }
    seeds.add(paletteWithEcg());
    seeds.add(deflated(seeds.get(Encoding.RAW.ordinal())));
    seeds.add(Pictures.png(LOOP.frame(0)));
    seeds.add(Pictures.jpeg(LOOP.frame(0), 0.8f));
    fuzz(seeds, CASES);
  }

  @Test
  void thoseOfDcmtkSurvive() throws Exception {
    String plain = LOOP.dicom().encoding(Encoding.RAW).write(folder.resolve("plain")).toString();
    Path recoded = folder.resolve("recoded");
    var seeds = new ArrayList<byte[]>();
    Outside.run(Outside.tool("dcmcjpeg"), "+e1", "+fs", "1", "-ot", plain, recoded.toString());
    seeds.add(Files.readAllBytes(recoded));
    Outside.run(Outside.tool("dcmconv"), "+tb", "-e", plain, recoded.toString());
    seeds.add(Files.readAllBytes(recoded));
    fuzz(seeds, CASES / 4);
  }

  private void fuzz(List<byte[]> seeds, int cases) throws IOException {
    for (byte[] seed : seeds) {
      assertThat(read(seed).output("recordings").text("status"))
          .as("an unchanged file")
          .startsWith("ok");
    }
    int refused = 0;
    for (int i = 0; i < cases; i++) {
      var random = new SplittableRandom(i);
      byte[] bytes = seeds.get(i % seeds.size());
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        bytes = mutated(bytes, random);
      }
      Trial trial = read(bytes);
      List<String> problems = trial.output("problems").texts("problem");
      long recordings =
          trial.output("recordings").texts("status").stream()
              .filter(text -> text.startsWith("ok"))
              .count();
      assertThat(problems).as("case %d", i).noneMatch(text -> text.contains("internal error"));
      assertThat(problems.size() + recordings).as("case %d", i).isPositive();
      refused += recordings == 0 ? 1 : 0;
    }
    assertThat(refused)
        .as("some get through, and some do not")
        .isBetween(cases / 20, cases * 19 / 20);
  }

  private Trial read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("case"), bytes);
    return Trial.of(new DicomReader())
        .set("sources", file)
        .set("mode", "doppler")
        .set("strip-box", "4,12,60,52")
        .run();
  }

  private static byte[] mutated(byte[] original, SplittableRandom random) {
    if (original.length < 16) {
      return original;
    }
    byte[] bytes = original.clone();
    int span = random.nextInt(4) == 0 ? bytes.length : Math.min(bytes.length, HEADER_BYTES);
    int at = random.nextInt(span - 8);
    var buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int extreme = EXTREMES[random.nextInt(EXTREMES.length)];
    switch (random.nextInt(12)) {
      case 0 -> bytes = Arrays.copyOf(bytes, at);
      case 1 -> System.arraycopy(original, at + 8, bytes, at, bytes.length - at - 8);
      case 2 -> System.arraycopy(original, random.nextInt(span - 8), bytes, at, 8);
      case 3, 4 -> buffer.putInt(at & ~1, extreme);
      case 5, 6, 7 -> buffer.putShort(at & ~1, (short) extreme);
      case 8, 9 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
      default -> bytes[at] = (byte) random.nextInt();
    }
    return bytes;
  }

  private static byte[] paletteWithEcg() throws IOException {
    int[] greys = IntStream.range(0, 16).map(i -> 0x11_1111 * i).toArray();
    DicomWriter file =
        DicomWriter.paletteUltrasound(
            64,
            56,
            1,
            3,
            greys,
            i -> Arrays.stream(LOOP.frame(i).rgb()).map(p -> Raster.luma(p) / 16).toArray());
    Attributes ecg =
        new Attributes()
            .numbers(0x003a_0005, "US", 1)
            .numbers(0x003a_0010, "UL", 50)
            .numbers(0x003a_001a, "DS", 50)
            .sequence(0x003a_0200, List.of(new Attributes().text(0x003a_0203, "SH", "ECG")))
            .text(0x5400_1006, "CS", "SB")
            .bytes(0x5400_1010, "OB", new byte[50]);
    file.header()
        .remove(Tags.RED_PALETTE_DATA)
        .numbers(0x0028_1221, "OW", 0, 1, 0, 1, 7, 0x8000, 2, 2, 0, 0)
        .sequence(Tags.ULTRASOUND_REGIONS, LOOP.dicom().header().items(Tags.ULTRASOUND_REGIONS))
        .sequence(0x5400_0100, List.of(ecg));
    return file.bytes();
  }

  private static byte[] deflated(byte[] file) throws IOException {
    int dataSetStart = 144 + ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(140);
    var bytes = new ByteArrayOutputStream();
    bytes.write(file, 0, 132);
    bytes.write("\2\0\20\0UI\26\0001.2.840.10008.1.2.1.99".getBytes("ISO-8859-1"));
    try (var out = new DeflaterOutputStream(bytes, new Deflater(1, true))) {
      out.write(file, dataSetStart, file.length - dataSetStart);
    }
    return bytes.toByteArray();
  }
}
