package org.pwv.core.io.jpeg;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;

/**
 * Tells whether a JPEG holds all of its picture. Decoders paint what is missing grey or black, and
 * a harmless warning can hide the one that says so. So the codes are counted here (ITU-T T.81,
 * annexes F and H). That costs a fraction of decoding them.
 */
public final class JpegScans {
  private static final int PROGRESSIVE = 0xc2;
  private static final int LOSSLESS = 0xc3;
  private static final int HUFFMAN_TABLES = 0xc4;
  private static final int LONGEST_CODE = 16;
  private static final int LAST_COEFFICIENT = 63;
  private static final int SIXTEEN_ZEROS = 0xf0;

  private record Component(int across, int down) {}

  /** A block or sample of a scan's repeating unit, and how it is coded. */
  private record Part(Huffman first, Huffman rest) {}

  private final Segments segments;
  private final Map<Integer, Huffman> tables = new HashMap<>();
  private final Map<Integer, Component> components = new HashMap<>();

  /** For each component, one bit for every coefficient that has been sent in full. */
  private final Map<Integer, Long> finished = new HashMap<>();

  private int process;
  private int width;
  private int height;
  private int restartInterval;

  private JpegScans(byte[] stream) {
    segments = new Segments(stream);
  }

  /** Takes a baseline, extended, progressive or lossless JPEG with Huffman codes. */
  public static void checkWhole(byte[] stream) throws UnmeasurableException {
    boolean isWhole;
    try {
      isWhole = new JpegScans(stream).isWhole();
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      isWhole = false;
    }
    if (!isWhole) {
      throw Faults.frameCutShort("JPEG");
    }
  }

  private boolean isWhole() {
    boolean isCounted = true;
    while (segments.next()) {
      ByteBuffer content = segments.content();
      if (segments.marker() <= LOSSLESS) {
        readFrame(content);
      } else if (segments.marker() == HUFFMAN_TABLES) {
        while (content.hasRemaining()) {
          tables.put(content.get() & 0xff, new Huffman(content));
        }
      } else if (segments.marker() == Segments.RESTART_INTERVAL) {
        restartInterval = content.getChar();
      } else if (segments.marker() == Segments.START_OF_SCAN) {
        isCounted &= readScan(content);
      }
    }
    return !components.isEmpty()
        && components.keySet().stream().allMatch(id -> finished.getOrDefault(id, 0L) == -1)
        && (isCounted || segments.isAtEndOfImage());
  }

  private void readFrame(ByteBuffer content) {
    process = segments.marker();
    height = content.position(1).getChar();
    width = content.getChar();
    for (int left = content.get(); left > 0; left--) {
      int id = content.get();
      int sampling = content.getChar() >> 8;
      components.put(id, new Component(Math.max(1, sampling >> 4), Math.max(1, sampling & 0xf)));
    }
  }

  /** False for a scan whose codes are not counted: a progressive one, or one without tables. */
  private boolean readScan(ByteBuffer content) {
    int count = content.get();
    int from = content.get(1 + 2 * count);
    int to = content.get(2 + 2 * count);
    long sent =
        process != PROGRESSIVE
            ? -1
            : (content.get(3 + 2 * count) & 0xf) != 0
                ? 0
                : (-1L >>> (LAST_COEFFICIENT - to)) & (-1L << from);
    var unit = new ArrayList<Part>();
    Component sampling = new Component(1, 1);
    boolean isCounted = process != PROGRESSIVE;
    for (int i = 0; i < count; i++) {
      int id = content.get();
      int choice = content.get() & 0xff;
      finished.merge(id, sent, (a, b) -> a | b);
      Component component = components.getOrDefault(id, sampling);
      Huffman first = tables.get(choice >> 4);
      Huffman rest = process == LOSSLESS ? first : tables.get(0x10 | (choice & 0xf));
      if (first == null || rest == null) {
        isCounted = false;
      } else if (count == 1) {
        unit.add(new Part(first, rest));
        sampling = component;
      } else {
        unit.addAll(Collections.nCopies(component.across * component.down, new Part(first, rest)));
      }
    }
    if (isCounted && count > 0) {
      int side = process == LOSSLESS ? 1 : 8;
      int across = side * components.values().stream().mapToInt(Component::across).max().orElse(1);
      int down = side * components.values().stream().mapToInt(Component::down).max().orElse(1);
      count(
          unit.toArray(Part[]::new),
          (width * sampling.across + across - 1) / across,
          (height * sampling.down + down - 1) / down);
    }
    return isCounted;
  }

  private void count(Part[] unit, int columns, int rows) {
    ScanBits bits = segments.bits(false);
    int last = process == LOSSLESS ? 0 : LAST_COEFFICIENT;
    int untilRestart = restartInterval;
    for (int row = 0; row < rows; row++) {
      Cancelling.check();
      for (int column = 0; column < columns; column++) {
        if (restartInterval > 0 && untilRestart-- == 0) {
          bits.restart();
          untilRestart = restartInterval - 1;
        }
        for (Part part : unit) {
          part.first.pass(bits);
          int coefficient = 0;
          while (coefficient < last) {
            int symbol = part.rest.pass(bits);
            boolean endsBlock = (symbol & 0xf) == 0 && symbol != SIXTEEN_ZEROS;
            coefficient += endsBlock ? last : 1 + (symbol >> 4);
          }
        }
      }
    }
  }

  /** A table of codes (annex C). */
  private static final class Huffman {
    /** By length: the first 16 bits that no code up to it starts, and where its symbols lie. */
    private final int[] limits = new int[LONGEST_CODE + 1];

    private final int[] offsets = new int[LONGEST_CODE + 1];
    private final byte[] symbols;

    /** By the first eight bits, the least length that the code can have. */
    private final byte[] shortest = new byte[256];

    Huffman(ByteBuffer table) {
      int code = 0;
      int total = 0;
      for (int length = 1; length <= LONGEST_CODE; length++) {
        int count = table.get() & 0xff;
        offsets[length] = total - code;
        limits[length] = (code + count) << (LONGEST_CODE - length);
        code = 2 * (code + count);
        total += count;
      }
      symbols = new byte[total];
      table.get(symbols);
      byte length = 1;
      for (int start = 0; start < shortest.length; start++) {
        while (length < LONGEST_CODE && start << 8 >= limits[length]) {
          length++;
        }
        shortest[start] = length;
      }
    }

    /** Passes a code and the bits of its value, and returns its symbol. */
    int pass(ScanBits bits) {
      int next = bits.peek() >>> LONGEST_CODE;
      int length = shortest[next >> 8];
      while (next >= limits[length]) {
        length++;
      }
      int symbol = symbols[offsets[length] + (next >> (LONGEST_CODE - length))] & 0xff;
      bits.take(length + (symbol & 0xf));
      return symbol;
    }
  }
}
