package org.pwv.steps.nodes.waveforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pwv.steps.nodes.waveforms.RecorderFiles.curve;
import static org.pwv.steps.nodes.waveforms.RecorderFiles.matrix;
import static org.pwv.steps.nodes.waveforms.RecorderFiles.texts;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.Outside;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;

/** Each expected value is the one put into the file, by the MAT File Library or by scipy. */
class MatlabFileTest {
  @TempDir Path folder;

  private WaveformTrial read(Object... variables) throws Exception {
    return WaveformTrial.of(
        Files.write(folder.resolve("x.mat"), RecorderFiles.mat(true, variables)));
  }

  @Test
  void vectorsShareARateUnlessOneHasItsOwn() throws Exception {
    WaveformTrial read =
        read(
            "pressure",
            matrix(1, curve(16, 80)),
            "ecg",
            matrix(32, curve(32, 0)),
            "Fs",
            matrix(1, 100),
            "fs_ecg",
            matrix(1, 200),
            "f",
            matrix(1, 50),
            "peaks",
            matrix(1, curve(9, 1)),
            "patient",
            Mat5.newString(RecorderFiles.PERSON),
            "dob",
            matrix(1, curve(16, 1951)));
    assertThat(read.names()).containsExactly("time_s", "pressure", "ecg");
    assertThat(read.column(0)).startsWith(0, 0.005, 0.01);
    assertThat(read.column(1)).startsWith(80, Double.NaN, 81);
    assertThat(read.column(2)).containsExactly(curve(32, 0));
    assertThat(read.warnings().toString()).contains("left out");
    assertThat(read.everything()).doesNotContain("Harry", "1951");
  }

  @Test
  void structsAreSitesOrRecordingsAndNeverGiveAName() throws Exception {
    Function<Double, Array> site =
        level -> Mat5.newStruct().set("v", matrix(1, curve(8, level))).set("dt", matrix(1, 0.002));
    WaveformTrial sites = read("carotid", site.apply(1.0), "femoral", site.apply(2.0));
    assertThat(sites.names()).containsExactly("time_s", "carotid", "femoral");
    assertThat(sites.column(0)).startsWith(0, 0.002);
    WaveformTrial people = read("Harry", site.apply(1.0), "Sally", site.apply(2.0));
    assertThat(people.sheet().texts("recording")).containsOnly("struct 1", "struct 2");
    assertThat(people.everything()).doesNotContain("Harry");
    var visits =
        Mat5.newStruct(1, 2)
            .set("p", 0, matrix(1, curve(8, 1)))
            .set("p", 1, matrix(1, curve(9, 2)));
    assertThat(read("s", visits, "fs", matrix(1, 100)).sheet().texts("recording"))
        .hasSize(17)
        .containsOnly("1", "2");
  }

  @Test
  void labelledElementsOfAStructArrayAreChannels() throws Exception {
    var channels = Mat5.newStruct(1, 2);
    for (int i = 0; i < 2; i++) {
      channels
          .set("name", i, Mat5.newString(i == 0 ? "carotid" : "femoral"))
          .set("data", i, matrix(1, curve(8, i)));
    }
    assertThat(read("channels", channels, "fs", matrix(1, 100)).names())
        .containsExactly("time_s", "carotid", "femoral");
  }

  @Test
  void aListOfTextsNamesColumnsOnlyIfItNamesACurve() throws Exception {
    Matrix two = matrix(8, curve(16, 0));
    assertThat(read("data", two, "labels", texts("ECG", "Finger")).names())
        .containsExactly("ECG", "Finger");
    assertThat(read("data", two, "labels", texts("Harry", "Sally")).names())
        .containsExactly("data_1", "data_2");
  }

  @Test
  void biopac() throws Exception {
    WaveformTrial read =
        read(
            "data",
            matrix(2, 80, 81, 7, 8),
            "isi",
            matrix(1, 0.5),
            "isi_units",
            Mat5.newString("ms"),
            "labels",
            texts("BP  ", "Diameter"),
            "units",
            texts("mmHg", "mm"));
    assertThat(read.names()).containsExactly("time_s", "BP (mmHg)", "Diameter (mm)");
    assertThat(read.column(0)).containsExactly(0, 0.0005);
    assertThat(read.column(2)).containsExactly(7, 8);
  }

  @Test
  void labChartBlocksAreRecordings() throws Exception {
    WaveformTrial read =
        read(
            "data",
            matrix(1, 1, 2, 3, 4, 80, 81, 90, 91),
            "datastart",
            matrix(2, 1, 5, -1, 7),
            "dataend",
            matrix(2, 4, 6, -1, 8),
            "samplerate",
            matrix(2, 200, 100, 0, 100),
            "titles",
            texts("ECG", "BP"),
            "unittext",
            texts("mmHg", "V"),
            "unittextmap",
            matrix(2, 2, 1, -1, 1),
            "comtext",
            Mat5.newString(RecorderFiles.PERSON));
    assertThat(read.names()).containsExactly("recording", "time_s", "ECG (V)", "BP (mmHg)");
    assertThat(read.column(1)).containsExactly(0, 0.005, 0.01, 0.015, 0, 0.01);
    assertThat(read.column(3)).containsExactly(80, Double.NaN, 81, Double.NaN, 90, 91);
    assertThat(read.everything()).contains("block 2").doesNotContain("Harry");
  }

  @Test
  void scipyWritesWhatIsRead() throws Exception {
    Path file = folder.resolve("scipy.mat");
    Outside.run(
        Outside.pythonWith("scipy.io"),
        "-c",
        """
        import sys, numpy, scipy.io
        n = numpy.arange(10)
        scipy.io.savemat(sys.argv[1], {'rec': {'t': n * 4.0, 'fs': 250, 'units': ['mV  ', 'mmHg'],
          'labels': ['ECG', 'ABP'], 'data': numpy.array([-n * n, 80 + n * n], 'int16')}}, do_compression=True)
        """,
        file.toString());
    WaveformTrial read = WaveformTrial.of(file);
    assertThat(read.names()).containsExactly("time_s", "ECG (mV)", "ABP (mmHg)");
    assertThat(read.column(0)).startsWith(0, 0.004);
    assertThat(read.column(2)).containsExactly(curve(10, 80));
  }

  @Test
  void numbersThatAreMarkedAsTextAreRefusedAtOnce() throws Exception {
    byte[] bytes = RecorderFiles.mat(false, "p", matrix(1, curve(8, 80)));
    // The type of the eight doubles that end the file becomes UTF-8, and their length eight bytes.
    ByteBuffer.wrap(bytes)
        .putInt(bytes.length - 72, 16)
        .putInt(bytes.length - 68, 8)
        .putInt(132, bytes.length - 136 - 56);
    Path file = Files.write(folder.resolve("x.mat"), Arrays.copyOf(bytes, bytes.length - 56));
    assertThatThrownBy(() -> WaveformTrial.of(file)).hasMessageContaining("type or size");
  }

  @Test
  void aWrongChecksumIsNoticed() throws Exception {
    byte[] bytes = RecorderFiles.mat(true, "p", matrix(1, curve(8, 80)));
    bytes[bytes.length - 1] ^= 1;
    assertThatThrownBy(() -> WaveformTrial.of(Files.write(folder.resolve("x.mat"), bytes)))
        .hasMessageContaining("corrupt");
  }

  @Test
  void version73AndFalseSizesAreRefused() throws Exception {
    Path file =
        Files.writeString(folder.resolve("x.mat"), "MATLAB 7.3 MAT-file, Platform: GLNXA64");
    assertThatThrownBy(() -> WaveformTrial.of(file)).hasMessageContaining("'-v7'");
    // The length of the flags, of the sizes and of the name, and the number of rows.
    for (int place : new int[] {140, 156, 172, 160}) {
      byte[] bytes = RecorderFiles.mat(false, "signals", texts("a"));
      ByteBuffer.wrap(bytes).putInt(place, 2_000_000_000);
      assertThatThrownBy(() -> WaveformTrial.of(Files.write(file, bytes)))
          .as("byte %d", place)
          .hasMessageContaining("limit");
    }
  }
}
