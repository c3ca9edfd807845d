package org.pwv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.runner.RunnerException;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Pictures;
import org.pwv.core.io.jpeg.FrameShape;
import org.pwv.core.io.jpeg.Jpeg2000;
import org.pwv.core.io.jpeg.JpegLs;
import org.pwv.core.io.jpeg.JpegScans;
import org.pwv.core.io.video.Video;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.CineLoop;
import org.pwv.core.simulation.Scanner;

/** Each decoder, on the frames of a simulated Doppler loop that FFmpeg has coded. */
public class DecoderKernels {
  private static final int FRAMES = 30;
  private static final CineLoop LOOP =
      new Scanner().durationS(1).frameRateHz(FRAMES).doppler(Artery.withPwv(5), 1);

  /** The loop's frames as PNG, from which each benchmark has its input coded. */
  @State(Scope.Benchmark)
  public static class Inputs {
    private final FrameShape shape =
        new FrameShape(LOOP.frame(0).width(), LOOP.frame(0).height(), 3, 1);
    private Path folder = Path.of("");

    @Setup
    public void draw() throws IOException {
      folder = Files.createTempDirectory("pwv-decoders");
      for (int frame = 0; frame < FRAMES; frame++) {
        Files.write(folder.resolve(frame + ".png"), Pictures.png(LOOP.frame(frame)));
      }
    }

    @TearDown
    public void delete() throws IOException {
      Bench.delete(folder);
    }

    /** Coded at the first call, which falls in the warm-up. */
    Path file(String name, String options) throws IOException, InterruptedException {
      Path file = folder.resolve(name);
      if (!Files.exists(file)) {
        var command =
            new ArrayList<>(
                List.of(
                    "ffmpeg",
                    "-nostdin",
                    "-v",
                    "error",
                    "-r",
                    "" + FRAMES,
                    "-i",
                    folder.resolve("%d.png").toString()));
        command.addAll(List.of(options.split(" ", -1)));
        command.add(file.toString());
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
          throw new IOException("FFmpeg could not write " + name);
        }
      }
      return file;
    }

    byte[] still(String name, String options) throws IOException, InterruptedException {
      return Files.readAllBytes(file(name, "-frames:v 1 -update 1 " + options));
    }
  }

  @Benchmark
  public byte[] jpegLs(Inputs inputs) throws Exception {
    return JpegLs.decode(inputs.still("frame.jls", "-c:v jpegls -pix_fmt rgb24"), inputs.shape);
  }

  @Benchmark
  public byte[] jpeg2000(Inputs inputs) throws Exception {
    byte[] frame =
        inputs.still("frame.j2k", "-c:v jpeg2000 -format j2k -pred dwt53 -pix_fmt rgb24");
    return Jpeg2000.decode(frame, inputs.shape).samples();
  }

  @Benchmark
  public void jpegCheck(Inputs inputs) throws Exception {
    JpegScans.checkWhole(inputs.still("frame.jpg", "-q:v 2"));
  }

  @Benchmark
  public int h264(Inputs inputs) throws Exception {
    return play(inputs.file("h264.mp4", "-c:v libx264 -crf 18 -pix_fmt yuv420p"));
  }

  @Benchmark
  public int mpeg2(Inputs inputs) throws Exception {
    return play(inputs.file("mpeg2.mp4", "-c:v mpeg2video -q:v 2 -bf 2 -pix_fmt yuv420p"));
  }

  @Benchmark
  public int mpeg4(Inputs inputs) throws Exception {
    return play(inputs.file("mpeg4.mp4", "-c:v mpeg4 -q:v 2 -pix_fmt yuv420p"));
  }

  static List<Figure> measure() throws RunnerException {
    String frame = "a frame of " + LOOP.frame(0).width() + " × " + LOOP.frame(0).height();
    return List.of(
        time("jpegLs", "JPEG-LS, " + frame),
        time("jpeg2000", "JPEG 2000"),
        time("jpegCheck", "Checking that a JPEG is whole"),
        time("h264", "H.264, " + FRAMES + " frames"),
        time("mpeg2", "MPEG-2, " + FRAMES + " frames"),
        time("mpeg4", "MPEG-4, " + FRAMES + " frames"));
  }

  private static Figure time(String method, String what) throws RunnerException {
    return Jmh.time(DecoderKernels.class, method).figure(what);
  }

  private static int play(Path file) throws UnmeasurableException {
    int sum = 0;
    try (Video video = Video.open(file)) {
      for (int frame = 0; frame < video.frameCount(); frame++) {
        sum += video.picture(frame, video.screen()).at(0, 0);
      }
    }
    return sum;
  }
}
