package org.pwv.core.ultrasound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.imaging.Box;
import org.pwv.core.recording.Mode;
import org.pwv.core.ultrasound.Display.Motion;
import org.pwv.core.ultrasound.screen.ScreenFrames;
import org.pwv.core.ultrasound.screen.Screenshot;

/** A known strip, captured with noise and passed through FFmpeg's H.264, keeps every column. */
class H264Test {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "M_MODE, SWEEP, 23",
    "M_MODE, SCROLL, 30",
    "DOPPLER, SWEEP, 30",
    "DOPPLER, SCROLL, 23"
  })
  void theStripKeepsItsLengthAndOrder(Mode mode, Motion motion, int rateFactor) throws Exception {
    String ffmpeg = Outside.tool("ffmpeg");
    Display display = new Display(mode, Display.simulated(mode, 1, 3)).play(300, 1300, 11.1);
    display.motion = motion;
    display.noiseSd = 4;
    Box screen = Box.ofSize(display.screen().width() & ~1, display.screen().height() & ~1);
    try (OutputStream raw = Files.newOutputStream(folder.resolve("raw"))) {
      for (int frame = 0; frame < display.heads.length; frame++) {
        int[] rgb = screen.of(display.frame(frame)).rgb();
        var bytes = ByteBuffer.allocate(4 * rgb.length);
        bytes.asIntBuffer().put(rgb);
        raw.write(bytes.array());
      }
    }
    String video = folder.resolve("loop.mp4").toString();
    Outside.run(
        ffmpeg,
        "-v",
        "error",
        "-f",
        "rawvideo",
        "-pix_fmt",
        "0rgb",
        "-s",
        screen.width() + "x" + screen.height(),
        "-i",
        folder.resolve("raw").toString(),
        "-c:v",
        "libx264",
        "-preset",
        "veryfast",
        "-g",
        "15",
        "-crf",
        "" + rateFactor,
        "-pix_fmt",
        "yuv420p",
        video);
    Outside.run(
        ffmpeg,
        "-v",
        "error",
        "-i",
        video,
        "-compression_level",
        "0",
        folder.resolve("%d.png").toString());

    Reading reading =
        display.read(
            new ScreenFrames(
                screen,
                display.heads.length,
                display.timesS,
                (frame, part) -> part.of(Screenshot.read(folder.resolve((frame + 1) + ".png")))));

    int width = reading.strip().pixels().width();
    int[] offsets = display.offsets(reading.strip(), 16, width - 16);
    assertThat(reading.status().text()).isEqualTo("ok");
    assertThat(width).isCloseTo(display.lastHead() - display.firstShown(), withinPercentage(2));
    assertThat(
            Arrays.stream(offsets).max().orElseThrow() - Arrays.stream(offsets).min().orElseThrow())
        .isLessThanOrEqualTo(2);
  }
}
