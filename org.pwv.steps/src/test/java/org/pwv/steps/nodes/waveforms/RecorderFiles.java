package org.pwv.steps.nodes.waveforms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** Writes small EDF and MATLAB files. */
final class RecorderFiles {
  static final String PERSON = "Haagse_Harry 02-MAY-1951";

  private RecorderFiles() {}

  /**
   * Records of one second. Signal s counts its samples from 100 s on, and its physical value is
   * half of that, plus 10. With onsets, the file is EDF+D.
   *
   * @param signals each as label|unit|samples in a record
   */
  static byte[] edf(int records, List<String> onsets, String... signals) {
    var all = new ArrayList<String[]>();
    Arrays.stream(signals).forEach(signal -> all.add(signal.split("\\|", -1)));
    if (!onsets.isEmpty()) {
      all.add(new String[] {"EDF Annotations", "", "30"});
    }
    var header =
        new StringBuilder(
            "%-8s%-80s%-80s02.05.5110.00.00%-8s%-44s%-8s%-8s%-4s"
                .formatted(
                    0,
                    PERSON,
                    PERSON,
                    256 * (all.size() + 1),
                    onsets.isEmpty() ? "" : "EDF+D",
                    records,
                    1,
                    all.size()));
    all.forEach(signal -> header.append("%-16s".formatted(signal[0])));
    header.append("%-80s".formatted(PERSON).repeat(all.size()));
    all.forEach(signal -> header.append("%-8s".formatted(signal[1])));
    for (int limit : new int[] {-990, 1010, -2000, 2000}) {
      header.append("%-8s".formatted(limit).repeat(all.size()));
    }
    header.append(" ".repeat(80 * all.size()));
    all.forEach(signal -> header.append("%-8s".formatted(signal[2])));
    header.append(" ".repeat(32 * all.size()));
    var out = new ByteArrayOutputStream();
    out.writeBytes(header.toString().getBytes(StandardCharsets.ISO_8859_1));
    for (int record = 0; record < records; record++) {
      for (int s = 0; s < signals.length; s++) {
        int count = Integer.parseInt(all.get(s)[2]);
        for (int i = 0; i < count; i++) {
          int value = 100 * s + record * count + i;
          out.write(value);
          out.write(value >> 8);
        }
      }
      if (!onsets.isEmpty()) {
        String notes = "+" + onsets.get(record) + "\24\24" + PERSON + "\24";
        out.writeBytes(Arrays.copyOf(notes.getBytes(StandardCharsets.ISO_8859_1), 60));
      }
    }
    return out.toByteArray();
  }

  /** Names and values in turn. */
  static byte[] mat(boolean compressed, Object... variables) throws IOException {
    var file = Mat5.newMatFile();
    for (int i = 0; i < variables.length; i += 2) {
      file.addArray((String) variables[i], (Array) variables[i + 1]);
    }
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    Mat5.newWriter(Sinks.wrap(bytes)).setDeflateLevel(compressed ? 6 : 0).writeMat(file);
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  /** The values go down the columns. */
  static Matrix matrix(int rows, double... values) {
    Matrix matrix = Mat5.newMatrix(rows, values.length / rows);
    for (int i = 0; i < values.length; i++) {
      matrix.setDouble(i, values[i]);
    }
    return matrix;
  }

  static Array texts(String... texts) {
    var cell = Mat5.newCell(1, texts.length);
    for (int i = 0; i < texts.length; i++) {
      cell.set(i, Mat5.newString(texts[i]));
    }
    return cell;
  }

  /** Squares above a level, which do not rise evenly as times do. */
  static double[] curve(int length, double level) {
    return IntStream.range(0, length).mapToDouble(i -> level + i * i).toArray();
  }
}
