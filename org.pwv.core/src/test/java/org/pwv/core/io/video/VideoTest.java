package org.pwv.core.io.video;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.Outside;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.video.codecs.Planes;
import org.pwv.core.status.Status;

/** Expected samples, order and times are FFmpeg's, of videos that it coded. */
class VideoTest {
  /** H.264 is exact. MPEG leaves the rounding of its transform open, and that adds up. */
  private static final int MPEG_ROUNDING = 3;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mp4 | -c:v libx264 -g 10
      mov | -c:v libx264 -profile:v baseline -x264-params slices=3
      mp4 | -c:v libx264 -preset ultrafast
      mp4 | -c:v libx264 -x264-params cabac=0:ref=6:bframes=6:b-adapt=0:partitions=all
      mp4 | -c:v libx264 -x264-params direct=temporal:b-adapt=0
      mp4 | -c:v libx264 -x264-params weightp=0:b-adapt=0:open-gop=1:keyint=9
      mp4 | -c:v libx264 -g 8 -movflags frag_keyframe+empty_moov
      mp4 | -c:v libx264 -bsf:v h264_metadata=crop_left=4:crop_top=6
      mov | -c:v mpeg2video -q:v 3 -bf 2
      mp4 | -c:v mpeg2video -q:v 3 -bf 2 -ps 100 -flags +ildct+ilme -alternate_scan 1 -intra_vlc 1
      mp4 | -c:v mpeg2video -b:v 200k -lumi_mask 0.3 -non_linear_quant 1 -qmax 28 -dc 10
      mov | -c:v mpeg4 -q:v 3
      mp4 | -c:v mpeg4 -b:v 300k -ps 100 -lumi_mask 0.3 -flags +mv4+aic
      """)
  void everyFrameIsAsFfmpegDecodesItInAnyOrder(String ending, String options) throws Exception {
    Path file = Clips.code(folder.resolve("clip." + ending), options);
    assertSameAsFfmpeg(file, Clips.FRAMES, options.contains("264") ? 0 : MPEG_ROUNDING);
  }

  @Test
  void aClipThatWasTrimmedWithoutRecodingStartsWhereItWasCut() throws Exception {
    Path trimmed = folder.resolve("trimmed.mp4");
    Clips.ffmpeg(
        "-ss 0.3 -i FILE -c copy",
        Clips.code(folder.resolve("whole.mp4"), "-c:v libx264"),
        trimmed);
    assertSameAsFfmpeg(trimmed, Clips.FRAMES - 9, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-colorspace bt709", "-colorspace smpte170m", "-color_range pc"})
  void coloursFollowTheStatedMatrixAndRange(String options) throws Exception {
    Path file = Clips.code(folder.resolve("clip.mp4"), "-c:v libx264 " + options);
    try (Video video = Video.open(file)) {
      assertThat(
              Clips.greatestDifference(
                  video.picture(20, video.screen()), Clips.decode(file, "rgb24"), 20))
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void framesThatACaptureDroppedShowInTheTimes() throws Exception {
    String options = "-vf select=not(between(n\\,5\\,7)) -vsync vfr -c:v libx264";
    try (Video video = Video.open(Clips.code(folder.resolve("clip.mp4"), options))) {
      double[] expectedS =
          IntStream.range(0, Clips.FRAMES)
              .filter(n -> n < 5 || n > 7)
              .mapToDouble(n -> n / 30.0)
              .toArray();
      assertThat(video.timesS()).containsExactly(expectedS, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mp4 | HEVC              | -c:v libx265 -preset ultrafast -x265-params log-level=none
      mp4 | interlacing       | -c:v libx264 -flags +ildct
      mp4 | 4:2:0             | -c:v libx264 -pix_fmt yuv444p
      mp4 | matrices          | -c:v libx264 -x264-params cqm=jvt
      mp4 | constrained intra | -c:v libx264 -x264-params constrained-intra=1
      mp4 | uncompressed      | -c:v libx264 -vf noise=alls=100 -x264-params qp=1:psy=0
      mov | 4:2:2             | -c:v mpeg2video -pix_fmt yuv422p
      mp4 | B frames          | -c:v mpeg4 -bf 2
      mp4 | quarter-pixel     | -c:v mpeg4 -flags +qpel
      mp4 | interlacing       | -c:v mpeg4 -flags +ildct
      mov | another coding    | -c:v png -pix_fmt rgb24
      avi | another kind      | -c:v mpeg4
      """)
  void whatWouldBeMisreadIsRefusedWithACommandThatMendsIt(
      String ending, String cause, String options) throws Exception {
    Path file = Clips.code(folder.resolve("clip." + ending), options);
    Status refusal = readAll(file);
    assertThat(refusal.has(FileCode.NEEDS_CONVERTING)).isTrue();
    assertThat(refusal.message()).contains(cause).endsWith(" OUT.mp4");
    String command = refusal.message().substring(refusal.message().indexOf("-i IN"));
    Path converted = folder.resolve("converted.mp4");
    Clips.ffmpeg(command.replace("IN", "FILE").replace(" OUT.mp4", ""), file, converted);
    assertSameAsFfmpeg(converted, Clips.FRAMES, 0);
  }

  @Test
  void aFileThatWasCutOrNeverFinishedIsRefused() throws Exception {
    for (String options : List.of("-c:v libx264", "-c:v libx264 -movflags faststart")) {
      Path file = Clips.code(folder.resolve("clip.mp4"), options);
      byte[] whole = Files.readAllBytes(file);
      assertThat(
              readAll(Files.write(file, Arrays.copyOf(whole, whole.length * 3 / 4)))
                  .has(FileCode.FILE_TRUNCATED))
          .isTrue();
    }
  }

  @Test
  void aFalseCountIsRefusedBeforeAnythingIsAllocated() throws Exception {
    Path file = Clips.code(folder.resolve("clip.mp4"), "-c:v mpeg4");
    byte[] bytes = Files.readAllBytes(file);
    ByteBuffer.wrap(bytes)
        .putInt(new String(bytes, ISO_8859_1).lastIndexOf("stsz") + 12, Integer.MAX_VALUE);
    assertThat(readAll(Files.write(file, bytes)).has(FileCode.FILE_TOO_LARGE)).isTrue();
  }

  @Test
  void theRealCaptureIsAsFfmpegDecodesIt() throws Exception {
    Path start = folder.resolve("start.mov");
    Clips.ffmpeg(
        "-i FILE -c copy -frames:v 30", Outside.reference("screens/ge_tibial_sweep.mov"), start);
    assertSameAsFfmpeg(start, 30, MPEG_ROUNDING);
  }

  private static Status readAll(Path file) {
    try (Video video = Video.open(file)) {
      for (int frame = 0; frame < video.frameCount(); frame++) {
        video.picture(frame, video.screen());
      }
      return Status.OK;
    } catch (UnmeasurableException e) {
      return e.status();
    }
  }

  /** Each frame is sought in a video just opened, and in one that has been elsewhere. */
  private static void assertSameAsFfmpeg(Path file, int frames, int tolerance) throws Exception {
    byte[] expected = Clips.decode(file, "yuv420p");
    var order = new ArrayList<>(IntStream.range(0, frames).boxed().toList());
    Collections.shuffle(order, new Random(1));
    try (Video video = Video.open(file)) {
      assertThat(video.frameCount()).isEqualTo(frames);
      assertThat(expected.length)
          .isEqualTo(frames * video.screen().width() * video.screen().height() * 3 / 2);
      for (int frame : order) {
        assertThat(greatestDifference(video, frame, expected))
            .as("frame %d", frame)
            .isLessThanOrEqualTo(tolerance);
      }
    }
    for (int frame : order.subList(0, 5)) {
      try (Video video = Video.open(file)) {
        assertThat(greatestDifference(video, frame, expected))
            .as("frame %d alone", frame)
            .isLessThanOrEqualTo(tolerance);
      }
    }
  }

  private static int greatestDifference(Video video, int frame, byte[] expected)
      throws UnmeasurableException {
    Planes planes = video.planes(frame);
    Box visible = video.visible();
    int at = frame * visible.width() * visible.height() * 3 / 2;
    int greatest = 0;
    for (int plane = 0; plane < 3; plane++) {
      int step = plane == 0 ? 1 : 2;
      for (int y = visible.top() / step; y < visible.bottom() / step; y++) {
        for (int x = visible.left() / step; x < visible.right() / step; x++) {
          int ours = planes.samples()[plane][y * planes.width() / step + x] + 128;
          greatest = Math.max(greatest, Math.abs(ours - (expected[at++] & 0xff)));
        }
      }
    }
    return greatest;
  }
}
