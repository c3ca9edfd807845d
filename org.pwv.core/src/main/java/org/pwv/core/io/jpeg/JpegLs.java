package org.pwv.core.io.jpeg;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;

/** Decodes JPEG-LS, lossless and near-lossless, in each of its interleavings (ITU-T T.87). */
public final class JpegLs {
  private static final int FRAME = 0xf7;
  private static final int PRESETS = 0xf8;
  private static final int COLOUR_TRANSFORM = 0xe8;
  private static final int CODING_PARAMETERS = 1;
  private static final int BY_SAMPLE = 2;
  private static final int NOT_SUBSAMPLED = 0x11;

  private final FrameShape shape;
  private final Segments segments;
  private final byte[] samples;
  private final List<Integer> componentIds = new ArrayList<>();
  private final Set<Integer> decoded = new HashSet<>();

  /** The largest sample, three thresholds and the reset count; zero for the default. */
  private final int[] presets = new int[5];

  private int bits;
  private int restartLines;

  private JpegLs(byte[] stream, FrameShape shape) {
    this.shape = shape;
    segments = new Segments(stream);
    samples = shape.blank();
  }

  public static byte[] decode(byte[] stream, FrameShape shape) throws UnmeasurableException {
    try {
      return new JpegLs(stream, shape).decode();
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw Faults.frameCutShort("JPEG-LS");
    }
  }

  private byte[] decode() throws UnmeasurableException {
    while (decoded.size() < shape.components()) {
      require(segments.next());
      ByteBuffer content = segments.content();
      switch (segments.marker()) {
        case FRAME -> readFrame(content);
        case PRESETS -> {
          refuseIf(content.get() != CODING_PARAMETERS, "mapping tables");
          Arrays.setAll(presets, i -> content.getChar());
        }
        case COLOUR_TRANSFORM ->
            refuseIf(
                content.limit() == 5 && content.get(0) == 'm' && content.get(4) != 0,
                "a maker's colour transform");
        case Segments.RESTART_INTERVAL -> {
          restartLines = 0;
          while (content.hasRemaining()) {
            restartLines = restartLines << 8 | (content.get() & 0xff);
          }
        }
        case Segments.START_OF_SCAN -> readScan(content);
        default -> {}
      }
    }
    return samples;
  }

  private void readFrame(ByteBuffer content) throws UnmeasurableException {
    bits = content.get();
    int height = content.getChar();
    shape.check(content.getChar(), height, content.get(), bits);
    require(bits >= 2 && componentIds.isEmpty());
    for (int i = 0; i < shape.components(); i++) {
      componentIds.add((int) content.get());
      refuseIf(
          content.getChar() >> 8 != NOT_SUBSAMPLED && shape.components() > 1, "subsampled colours");
    }
  }

  private void readScan(ByteBuffer content) throws UnmeasurableException {
    int[] components = new int[content.get() & 0xff];
    for (int i = 0; i < components.length; i++) {
      components[i] = componentIds.indexOf((int) content.get());
      require(components[i] >= 0 && decoded.add(components[i]));
      refuseIf(content.get() != 0, "mapping tables");
    }
    JpegLsParameters parameters = JpegLsParameters.of(bits, content.get() & 0xff, presets);
    boolean isBySample = content.get() == BY_SAMPLE;
    refuseIf(content.get() != 0, "a point transform");
    require(components.length > 0);
    ScanBits coded = segments.bits(true);
    var lines = new JpegLsLines(parameters, coded, shape.width(), components.length, isBySample);
    for (int row = 0; row < shape.height(); row++) {
      Cancelling.check();
      if (restartLines > 0 && row > 0 && row % restartLines == 0) {
        coded.restart();
        lines = new JpegLsLines(parameters, coded, shape.width(), components.length, isBySample);
      }
      int[][] line = lines.next();
      for (int i = 0; i < components.length; i++) {
        for (int x = 0; x < shape.width(); x++) {
          shape.put(samples, row * shape.width() + x, components[i], line[i][x + 1]);
        }
      }
    }
  }

  static void require(boolean isSound) throws UnmeasurableException {
    if (!isSound) {
      throw Faults.frameCutShort("JPEG-LS");
    }
  }

  private static void refuseIf(boolean isUsed, String tool) throws UnmeasurableException {
    if (isUsed) {
      throw Faults.needsConverting("JPEG-LS with " + tool);
    }
  }
}
