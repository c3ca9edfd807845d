package org.pwv.core.io.video;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pwv.core.Outside;
import org.pwv.core.imaging.Raster;

/** Short videos that FFmpeg codes, and its own decoding of them. */
public final class Clips {
  /** Not whole macroblocks, so every coding must crop. */
  public static final int WIDTH = 104;

  public static final int HEIGHT = 72;
  public static final int FRAMES = 24;

  /** Moving shapes, speckle and a fade bring out motion, fine detail and weighted prediction. */
  private static final String SOURCE =
      "testsrc2=s=%dx%d:r=30:d=0.8,noise=alls=12:allf=t,fade=in:0:12".formatted(WIDTH, HEIGHT);

  private Clips() {}

  public static Path code(Path file, String options) throws IOException, InterruptedException {
    ffmpeg("-f lavfi -i " + SOURCE + " -threads 1 -pix_fmt yuv420p " + options, file);
    return file;
  }

  /** Every frame as FFmpeg shows it, in the given pixel format. */
  public static byte[] decode(Path file, String pixelFormat)
      throws IOException, InterruptedException {
    Path raw = file.resolveSibling("decoded");
    ffmpeg(
        "-flags unaligned -i FILE -vsync 0 -sws_flags neighbor+accurate_rnd+full_chroma_int -f rawvideo -pix_fmt "
            + pixelFormat,
        file,
        raw);
    return Files.readAllBytes(raw);
  }

  /** The first file stands for the word FILE, and the last is the output. */
  public static void ffmpeg(String options, Path... files)
      throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of(Outside.tool("ffmpeg"), "-nostdin", "-v", "error", "-y"));
    for (String word : options.split(" +", -1)) {
      command.add(word.equals("FILE") ? files[0].toString() : word);
    }
    command.add(files[files.length - 1].toString());
    Outside.run(command.toArray(String[]::new));
  }

  /** The greatest difference of a colour from a frame of FFmpeg's {@code rgb24}. */
  public static int greatestDifference(Raster picture, byte[] frames, int frame) {
    int greatest = 0;
    for (int i = 0; i < 3 * picture.rgb().length; i++) {
      int ours = picture.rgb()[i / 3] >> (16 - 8 * (i % 3)) & 0xff;
      greatest =
          Math.max(
              greatest, Math.abs(ours - (frames[3 * frame * picture.rgb().length + i] & 0xff)));
    }
    return greatest;
  }
}
