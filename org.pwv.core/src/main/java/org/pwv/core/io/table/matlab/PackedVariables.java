package org.pwv.core.io.table.matlab;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.table.cells.TableLimits;

/**
 * Checks the compressed variables of a file. The library stops unpacking at a variable's last
 * number, and so would miss the checksum that shows the numbers to be corrupt.
 */
final class PackedVariables {
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;
  private static final int COMPRESSED = 15;
  private static final int BUFFER_BYTES = 1 << 16;

  private PackedVariables() {}

  static void check(Path file) throws IOException, UnmeasurableException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] header = in.readNBytes(HEADER_BYTES);
      if (header.length < HEADER_BYTES) {
        throw Faults.truncated();
      }
      ByteOrder order =
          header[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      long total = 0;
      int count = 0;
      for (byte[] tag = in.readNBytes(TAG_BYTES);
          tag.length == TAG_BYTES;
          tag = in.readNBytes(TAG_BYTES)) {
        ByteBuffer fields = ByteBuffer.wrap(tag).order(order);
        long length = Integer.toUnsignedLong(fields.getInt(Integer.BYTES));
        if (++count > TableLimits.MATLAB_ARRAYS) {
          throw TableLimits.exceeded("variables in a MATLAB file", TableLimits.MATLAB_ARRAYS);
        }
        if (fields.getInt(0) == COMPRESSED) {
          total = unpack(in, length, total);
        } else {
          in.skipNBytes(length);
        }
      }
    } catch (EOFException e) {
      throw Faults.truncated();
    }
  }

  /** Returns the bytes unpacked so far, with this variable's. */
  private static long unpack(InputStream in, long length, long before)
      throws IOException, UnmeasurableException {
    var inflater = new Inflater();
    byte[] packed = new byte[(int) Math.min(BUFFER_BYTES, length)];
    byte[] unpacked = new byte[BUFFER_BYTES];
    long total = before;
    long left = length;
    try {
      while (!inflater.finished()) {
        Cancelling.check();
        if (inflater.needsInput()) {
          int count = in.readNBytes(packed, 0, (int) Math.min(packed.length, left));
          if (count == 0) {
            throw Faults.truncated();
          }
          left -= count;
          inflater.setInput(packed, 0, count);
        }
        total += inflater.inflate(unpacked);
        if (inflater.needsDictionary()) {
          throw new DataFormatException();
        }
        if (total > TableLimits.MATLAB_BYTES) {
          throw TableLimits.exceeded("bytes of arrays in a MATLAB file", TableLimits.MATLAB_BYTES);
        }
      }
    } catch (DataFormatException e) {
      throw Faults.damaged("a compressed MATLAB variable is corrupt");
    } finally {
      inflater.end();
    }
    in.skipNBytes(left);
    return total;
  }
}
