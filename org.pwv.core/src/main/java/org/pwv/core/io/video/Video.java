package org.pwv.core.io.video;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.video.avc.AvcCodec;
import org.pwv.core.io.video.codecs.Codec;
import org.pwv.core.io.video.codecs.Planes;
import org.pwv.core.io.video.containers.Track;
import org.pwv.core.io.video.containers.VideoFormat;
import org.pwv.core.io.video.mpeg.Mpeg2Codec;
import org.pwv.core.io.video.mpeg.Mpeg4Codec;

/**
 * A video whose frames are decoded when they are asked for. Going forward is cheap; going back
 * beyond the last few frames starts again at a key frame. One thread uses an instance.
 */
public final class Video implements AutoCloseable {
  private static final String CONVERSION =
      "convert it with FFmpeg: ffmpeg -i IN -an -vsync vfr -pix_fmt yuv420p -crf 12 OUT.mp4";

  /** How AVI, Matroska, Windows Media and MPEG program files start. */
  private static final Pattern OTHER_CONTAINER =
      Pattern.compile("(?s)RIFF....AVI |\\x1aE\\xdf\\xa3|0&\\xb2u|\\x00\\x00\\x01\\xba");

  /** Several frames of the largest video in use, and a small share of a 256 MB heap. */
  private static final int RECENT_BYTES = 16_000_000;

  /** So many frames ahead of a wanted one are decoded even if it does not need them. */
  private static final int NEIGHBOURS = 4;

  private final Track track;
  private final FrameIndex index;
  private final String remedy;
  private final Optional<FileChannel> channel;
  private final Map<Integer, Planes> recent = new LinkedHashMap<>();
  private Codec.@Nullable Decoder decoder;
  private int entry;
  private int nextPacket;

  private interface Reading<T> {
    T get() throws UnmeasurableException;
  }

  private Video(Reading<Track> reading, String remedy, Optional<FileChannel> channel)
      throws UnmeasurableException {
    this.remedy = remedy;
    this.channel = channel;
    Track found = guarded(reading, remedy);
    track = found;
    index = guarded(() -> new FrameIndex(found, codecOf(found.format())), remedy);
  }

  /** Whether a file that starts with these bytes is a video, be it one that must be converted. */
  public static boolean startsLikeOne(byte[] start) {
    return Track.isMovie(start) || isInOtherContainer(start);
  }

  /** An MP4 or MOV file. */
  public static Video open(Path file) throws UnmeasurableException {
    try {
      FileChannel channel = FileChannel.open(file);
      try {
        var source = new ByteSource.OfChannel(channel);
        return new Video(() -> movieIn(source), CONVERSION, Optional.of(channel));
      } catch (IOException | UnmeasurableException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }

  /**
   * A stream within another file, which its owner closes.
   *
   * @param remedy how to convert that file, should its video not be decoded
   */
  public static Video within(ByteSource stream, VideoFormat format, String remedy)
      throws UnmeasurableException {
    return new Video(() -> Track.ofStream(stream, format), remedy, Optional.empty());
  }

  /** The whole picture, in stored pixels, which need not be square. */
  public Box screen() {
    return Box.ofSize(visible().width(), visible().height());
  }

  /** Where the picture lies in the planes. */
  Box visible() {
    return index.viewing().visible();
  }

  public int frameCount() {
    return index.shown().size();
  }

  /** Seconds since the first frame; empty when the container does not tell. */
  public double[] timesS() {
    double firstS = index.shown().get(0).timeS();
    double[] timesS = index.shown().stream().mapToDouble(frame -> frame.timeS() - firstS).toArray();
    double lastS = timesS[timesS.length - 1];
    return lastS > 0 && Double.isFinite(lastS) ? timesS : new double[0];
  }

  /** Part of a frame, counted from zero. */
  public Raster picture(int frame, Box part) throws UnmeasurableException {
    Objects.checkIndex(frame, frameCount());
    Objects.checkFromToIndex(part.left(), part.right(), screen().width());
    Objects.checkFromToIndex(part.top(), part.bottom(), screen().height());
    return guarded(() -> planes(frame).paint(index.viewing(), part), remedy);
  }

  Planes planes(int frame) throws UnmeasurableException {
    int wanted = index.shown().get(frame).packet();
    Planes known = recent.get(wanted);
    if (known != null) {
      return known;
    }
    int start = index.entryOf(wanted);
    Codec.Decoder running = decoder;
    if (running == null || wanted < nextPacket || start > nextPacket || start < entry) {
      running = index.outline(start).entry().orElseThrow().open();
      entry = start;
      nextPacket = start;
    }
    decoder = null; // A failure leaves it in no known state.
    long earliest =
        Math.max(
            index.outline(entry).order(),
            Math.min(
                index.outline(wanted).order(),
                index
                    .outline(index.shown().get(Math.max(0, frame - NEIGHBOURS)).packet())
                    .order()));
    for (; nextPacket <= wanted; nextPacket++) {
      Cancelling.check();
      Codec.Outline outline = index.outline(nextPacket);
      if (outline.isReference() || outline.order() >= earliest) {
        running.decode(track.read(nextPacket)).ifPresent(this::remember);
      }
    }
    decoder = running;
    return Objects.requireNonNull(recent.get(wanted));
  }

  private void remember(Planes planes) {
    recent.remove(nextPacket);
    while (recent.size() > NEIGHBOURS && (long) recent.size() * planes.byteCount() > RECENT_BYTES) {
      recent.remove(recent.keySet().iterator().next());
    }
    recent.put(nextPacket, planes);
  }

  @Override
  public void close() {
    try {
      if (channel.isPresent()) {
        channel.get().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Track movieIn(ByteSource source) throws UnmeasurableException {
    if (isInOtherContainer(source.read(0, Math.min(source.size(), 12)))) {
      throw Faults.undecodedVideo("in another kind of file than MP4 or MOV");
    }
    return Track.ofMovie(source);
  }

  private static boolean isInOtherContainer(byte[] start) {
    return OTHER_CONTAINER.matcher(new String(start, ISO_8859_1)).lookingAt();
  }

  private static Codec codecOf(VideoFormat format) {
    return switch (format) {
      case MPEG_2 -> new Mpeg2Codec();
      case MPEG_4_PART_2 -> new Mpeg4Codec();
      case H_264 -> new AvcCodec();
    };
  }

  /** Decoders meet damage as an index out of range, an unknown code or a missing reference. */
  private static <T> T guarded(Reading<T> reading, String remedy) throws UnmeasurableException {
    try {
      return reading.get();
    } catch (UnmeasurableException e) {
      throw new UnmeasurableException(e.status().advising(FileCode.NEEDS_CONVERTING, remedy));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Faults.frameCutShort("video");
    }
  }
}
