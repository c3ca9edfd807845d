package org.pwv.core.io.jpeg;

import com.github.jaiimageio.jpeg2000.impl.J2KImageReadParamJava;
import java.awt.Point;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import jj2000.j2k.codestream.HeaderInfo;
import jj2000.j2k.codestream.reader.BitstreamReaderAgent;
import jj2000.j2k.codestream.reader.HeaderDecoder;
import jj2000.j2k.decoder.DecoderSpecs;
import jj2000.j2k.image.BlkImgDataSrc;
import jj2000.j2k.image.DataBlkInt;
import jj2000.j2k.image.ImgDataConverter;
import jj2000.j2k.image.invcomptransf.InvCompTransf;
import jj2000.j2k.util.FacilityManager;
import jj2000.j2k.util.ISRandomAccessIO;
import jj2000.j2k.util.StreamMsgLogger;
import jj2000.j2k.wavelet.synthesis.InverseWT;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;

/**
 * Decodes JPEG 2000 (ITU-T T.800) with the stages of JJ2000. Its ImageIO reader is not used, so
 * nothing need be registered with the JVM, and signed samples keep their values.
 */
public final class Jpeg2000 {
  private static final int START = 0xff4f_ff51;
  private static final int FILE_SIGNATURE = 0x6a50_2020;
  private static final int CODING_STYLE = 0xff52;
  private static final int TILE_PART = 0xff90;
  private static final int PACKET_START = 0xff91;
  private static final int PACKET_START_BYTES = 6;
  private static final int TILE_DATA = 0xff93;
  private static final Set<Integer> PACKED_HEADERS = Set.of(0xff60, 0xff61);
  private static final int END = 0xffd9;
  private static final int PART_COUNT_AT = 11;
  private static final int TILE_HEAD_BYTES = 12;

  /** The capabilities of the later parts of the standard, and of its high-throughput form. */
  private static final int EXTENSIONS = 0xc000;

  static {
    // It would print its notes on the console. The copy of the library is our own.
    FacilityManager.registerMsgLogger(
        null,
        new StreamMsgLogger(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), 80));
  }

  /**
   * A frame's samples.
   *
   * @param isRgb whether the stream had a colour transform, which has been undone
   */
  public record Decoded(byte[] samples, boolean isRgb) {}

  private Jpeg2000() {}

  /** Some writers put a whole JP2 file where DICOM asks for its code stream. */
  public static boolean startsLikeOne(byte[] start) {
    return start.length >= 8
        && (ByteBuffer.wrap(start).getInt(0) == START
            || ByteBuffer.wrap(start).getInt(4) == FILE_SIGNATURE);
  }

  public static Decoded decode(byte[] coded, FrameShape shape) throws UnmeasurableException {
    byte[] frame = coded.clone();
    try {
      var stream = ByteBuffer.wrap(frame);
      while (stream.getInt(stream.position()) != START) {
        stream.get();
      }
      int start = stream.position();
      boolean isRgb = survey(stream.slice(), shape);
      return new Decoded(samples(stages(frame, start, shape), shape), isRgb);
    } catch (CancellationException | OutOfMemoryError e) {
      throw e;
    } catch (IOException | RuntimeException | Error e) {
      // JJ2000 reports damage as a plain Error, too.
      throw Faults.frameCutShort("JPEG 2000");
    }
  }

  /** Checks the size and the tiles, and returns whether the colours are transformed (annex A). */
  private static boolean survey(ByteBuffer stream, FrameShape shape) throws UnmeasurableException {
    if ((stream.getChar(6) & EXTENSIONS) != 0) {
      throw Faults.needsConverting("extended or high-throughput JPEG 2000");
    }
    long right = stream.getInt(8);
    long bottom = stream.getInt(12);
    for (int c = 0; c < shape.components(); c++) {
      shape.check(
          right - stream.getInt(16),
          bottom - stream.getInt(20),
          stream.getChar(40),
          (stream.get(42 + 3 * c) & 0x7f) + 1);
      if (stream.getChar(43 + 3 * c) != 0x0101) {
        throw Faults.needsConverting("JPEG 2000 with subsampled colours");
      }
    }
    long tiles =
        ((right - stream.getInt(32) - 1) / stream.getInt(24) + 1)
            * ((bottom - stream.getInt(36) - 1) / stream.getInt(28) + 1);
    Limits.TILES.check(Math.abs(tiles));
    boolean isTransformed = false;
    int at = 2;
    for (; stream.getChar(at) != TILE_PART; at = afterSegment(stream, at)) {
      isTransformed |= stream.getChar(at) == CODING_STYLE && stream.get(at + 8) != 0;
    }
    if (!hasEveryTile(stream, at, (int) tiles)) {
      throw Faults.frameCutShort("JPEG 2000");
    }
    return isTransformed;
  }

  private static int afterSegment(ByteBuffer stream, int at) throws UnmeasurableException {
    if (PACKED_HEADERS.contains((int) stream.getChar(at))) {
      // JJ2000 reads these without looking for their end.
      throw Faults.needsConverting("JPEG 2000 with packed packet headers");
    }
    return at + 2 + stream.getChar(at + 2);
  }

  /**
   * A stream that is cut short would decode without complaint, to a blurred picture. Corrects the
   * count of each tile's parts on the way.
   */
  private static boolean hasEveryTile(ByteBuffer stream, int first, int tiles)
      throws UnmeasurableException {
    int[] seen = new int[tiles];
    int[] stated = new int[tiles];
    var parts = new ArrayList<Integer>();
    int at = first;
    while (at + TILE_HEAD_BYTES <= stream.limit() && stream.getChar(at) == TILE_PART) {
      int tile = stream.getChar(at + 4);
      seen[tile]++;
      parts.add(at);
      stated[tile] = Math.max(stated[tile], stream.get(at + PART_COUNT_AT) & 0xff);
      int length = stream.getInt(at + 6);
      int rest = stream.limit() - at;
      // The last part may state no length, and run to the end marker or one byte of padding.
      if (length == 0
          && (stream.getChar(stream.limit() - 2) == END
              || stream.getChar(stream.limit() - 3) == END)) {
        length = rest;
      }
      if (length < TILE_HEAD_BYTES || length > rest) {
        return false;
      }
      int segment = at;
      while (stream.getChar(segment) != TILE_DATA) {
        segment = afterSegment(stream, segment);
      }
      at += length;
      if (holdsFalseMarker(stream, segment, Math.min(at, stream.limit() - 1))) {
        return false;
      }
    }
    // Some coders state one part too few, and JJ2000 would leave out the finest detail.
    parts.forEach(part -> stream.put(part + PART_COUNT_AT, (byte) seen[stream.getChar(part + 4)]));
    boolean endsThere = at + 2 > stream.limit() || stream.getChar(at) == END;
    return endsThere
        && IntStream.range(0, tiles).allMatch(tile -> seen[tile] >= Math.max(1, stated[tile]));
  }

  /** Coded data never hold two bytes of ones, and JJ2000 would read those for ever. */
  private static boolean holdsFalseMarker(ByteBuffer stream, int from, int until) {
    int at = from;
    while (at < until && stream.getChar(at) != 0xffff) {
      at += stream.getChar(at) == PACKET_START ? PACKET_START_BYTES : 1;
    }
    return at < until;
  }

  private record Stages(HeaderDecoder header, BlkImgDataSrc image) {}

  private static Stages stages(byte[] frame, int start, FrameShape shape) throws IOException {
    int length = frame.length - start;
    var in =
        new ISRandomAccessIO(
            new ByteArrayInputStream(frame, start, length), length + 1, 1, length + 1);
    var options = new J2KImageReadParamJava();
    var info = new HeaderInfo();
    var header = new HeaderDecoder(in, options, info);
    DecoderSpecs specs = header.getDecoderSpecs();
    int[] depths =
        IntStream.range(0, shape.components()).map(header::getOriginalBitDepth).toArray();
    BitstreamReaderAgent packets =
        BitstreamReaderAgent.createInstance(in, header, options, specs, false, info);
    var blocks =
        header.createROIDeScaler(header.createEntropyDecoder(packets, options), options, specs);
    InverseWT wavelet =
        InverseWT.createInstance(header.createDequantizer(blocks, depths, specs), specs);
    wavelet.setImgResLevel(packets.getImgRes());
    return new Stages(header, new InvCompTransf(new ImgDataConverter(wavelet, 0), specs, depths));
  }

  private static byte[] samples(Stages stages, FrameShape shape) {
    byte[] samples = shape.blank();
    BlkImgDataSrc image = stages.image;
    Point tiles = image.getNumTiles(null);
    for (int tile = 0; tile < tiles.x * tiles.y; tile++) {
      image.setTile(tile % tiles.x, tile / tiles.x);
      int width = image.getTileCompWidth(tile, 0);
      int corner =
          (image.getCompULY(0) - image.getImgULY()) * shape.width()
              + image.getCompULX(0)
              - image.getImgULX();
      for (int y = 0; y < image.getTileCompHeight(tile, 0); y++) {
        for (int c = 0; c < shape.components(); c++) {
          Cancelling.check();
          var row = (DataBlkInt) image.getInternCompData(new DataBlkInt(0, y, width, 1), c);
          int half = 1 << (stages.header.getOriginalBitDepth(c) - 1);
          int shift = stages.header.isOriginalSigned(c) ? 0 : half;
          for (int x = 0; x < width; x++) {
            int value = Math.max(-half, Math.min(half - 1, row.data[row.offset + x]));
            shape.put(samples, corner + y * shape.width() + x, c, value + shift);
          }
        }
      }
    }
    return samples;
  }
}
