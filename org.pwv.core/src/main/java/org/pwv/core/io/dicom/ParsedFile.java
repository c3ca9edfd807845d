package org.pwv.core.io.dicom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.Limits;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.HeaderParser;
import org.pwv.core.io.dicom.header.InflatedSource;
import org.pwv.core.io.dicom.header.ParsedDataSet;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.io.dicom.header.TransferSyntax;
import org.pwv.core.io.dicom.pixels.DecodedFrame;
import org.pwv.core.io.dicom.pixels.Fragments;
import org.pwv.core.io.dicom.pixels.JpegFrames;
import org.pwv.core.io.dicom.pixels.NativeFrames;
import org.pwv.core.io.dicom.pixels.Painter;
import org.pwv.core.io.dicom.pixels.PixelFormat;
import org.pwv.core.io.dicom.pixels.RleFrames;
import org.pwv.core.io.dicom.pixels.VideoFrames;

/** Our own read-only implementation of {@link DicomFile} (PS3.10 section 7). */
final class ParsedFile implements DicomFile {
  private static final int PREAMBLE_BYTES = 128;
  private static final String MAGIC = "DICM";
  private static final Tag NUMBER_OF_FRAMES = new Tag(0x0028_0008, "IS");

  private interface Decoder {
    DecodedFrame decode(int frame) throws UnmeasurableException;
  }

  private final FileChannel channel;
  private final ParsedDataSet header = new ParsedDataSet("");
  private final ByteSource source;
  private final TransferSyntax syntax;
  private final ByteOrder order;
  private final HeaderParser.@Nullable Head pixelData;
  private final PixelFormat format;
  private final int frameCount;
  private final boolean isVideo;
  private @Nullable Decoder decoder;
  private @Nullable Painter painter;
  private @Nullable VideoFrames video;

  private ParsedFile(FileChannel channel) throws IOException, UnmeasurableException {
    this.channel = channel;
    ByteSource file = new ByteSource.OfChannel(channel);
    int start = firstElementAt(file.read(0, Math.min(file.size(), PREAMBLE_BYTES + 4)));
    if (start < 0) {
      throw UnmeasurableException.because(
          FileCode.UNKNOWN_FILE_KIND, "it is not a DICOM file; export the recording as DICOM");
    }
    var meta = new HeaderParser(file, start);
    meta.readMeta(header);
    syntax = TransferSyntax.of(header);
    source = syntax.isDeflated() ? new InflatedSource(file, meta.position()) : file;
    long first = syntax.isDeflated() ? 0 : meta.position();
    boolean startsBigEndian = Arrays.equals(source.read(first, 2), new byte[] {0, 8});
    order = startsBigEndian ? ByteOrder.BIG_ENDIAN : syntax.order();
    pixelData = new HeaderParser(source, first).readDataSet(header, order).orElse(null);
    isVideo = syntax.isVideo() && pixelData != null && pixelData.isDelimited();
    format = PixelFormat.of(header);
    frameCount = pixelData == null ? 0 : Math.max(1, header.integer(NUMBER_OF_FRAMES, 1));
    Limits.FRAMES.check(frameCount);
    if (frameCount > 0) {
      format.checkSize();
    }
  }

  static ParsedFile open(Path path) throws UnmeasurableException {
    try {
      FileChannel channel = FileChannel.open(path);
      try {
        return new ParsedFile(channel);
      } catch (IOException | UnmeasurableException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }

  /** Where the first element lies, or -1. With no preamble it must be of group 2 or 8. */
  static int firstElementAt(byte[] start) {
    String text = new String(start, ISO_8859_1);
    if (text.startsWith(MAGIC, PREAMBLE_BYTES)) {
      return PREAMBLE_BYTES + MAGIC.length();
    }
    if (start.length < 8) {
      return -1;
    }
    if (text.startsWith(MAGIC + "\2\0")) {
      return MAGIC.length();
    }
    boolean explicit = HeaderParser.isVr(start, 4);
    boolean little = (start[0] == 2 || start[0] == 8) && start[1] == 0 && start[3] == 0;
    boolean big = start[0] == 0 && start[1] == 8 && start[2] == 0;
    return (little && (explicit || text.startsWith("\0\0\0", 5))) || (big && explicit) ? 0 : -1;
  }

  @Override
  public DataSet header() {
    return header;
  }

  @Override
  public int frameCount() {
    return frameCount;
  }

  @Override
  public int width() {
    return format.width();
  }

  @Override
  public int height() {
    return format.height();
  }

  @Override
  public Raster picture(int frame, Box part) throws UnmeasurableException {
    Objects.checkFromToIndex(part.left(), part.right(), width());
    Objects.checkFromToIndex(part.top(), part.bottom(), height());
    if (isVideo) {
      if (video == null) {
        video =
            new VideoFrames(
                source, Objects.requireNonNull(pixelData).start(), syntax, format, frameCount);
      }
      return video.picture(Objects.checkIndex(frame, frameCount), part);
    }
    DecodedFrame decoded = decode(frame);
    if (painter == null) {
      painter = new Painter(header, format, this::rangeOfSamples);
    }
    return painter.paint(decoded, part);
  }

  @Override
  public int[] samples(int frame) throws UnmeasurableException {
    if (format.samplesPerPixel() != 1 || isVideo) {
      throw UnmeasurableException.because(
          FileCode.UNKNOWN_FILE_KIND,
          "it holds colours in place of measured values; export the original series");
    }
    byte[] decoded = decode(frame).samples();
    int[] samples = new int[format.pixelCount()];
    Arrays.setAll(samples, pixel -> format.sample(decoded, pixel));
    return samples;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A loop's first frame may be blank, so its middle and last ones are looked at too. */
  private IntSummaryStatistics rangeOfSamples() throws UnmeasurableException {
    var range = new IntSummaryStatistics();
    for (int frame : IntStream.of(0, frameCount / 2, frameCount - 1).distinct().toArray()) {
      range.combine(Arrays.stream(samples(frame)).summaryStatistics());
    }
    return range;
  }

  private DecodedFrame decode(int frame) throws UnmeasurableException {
    Cancelling.check();
    Objects.checkIndex(frame, frameCount);
    if (decoder == null) {
      decoder = locateFrames(Objects.requireNonNull(pixelData));
    }
    return decoder.decode(frame);
  }

  private Decoder locateFrames(HeaderParser.Head pixels) throws UnmeasurableException {
    format.checkSamples();
    if (!pixels.isDelimited()) {
      return new NativeFrames(source, pixels, order, format, frameCount)::decode;
    }
    syntax.checkDecodable();
    var fragments = new Fragments(source, pixels.start(), frameCount);
    return syntax.isRunLength()
        ? frame -> RleFrames.decode(fragments.read(frame), format)
        : frame -> JpegFrames.decode(fragments.read(frame), format);
  }
}
