package org.pwv.core.recording;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.pwv.core.UnmeasurableException;

/**
 * The envelope of a recording in a table: its kind, its format's version and a checksum. Saved
 * workflows hold these bytes, so a change of format takes a new version.
 */
final class Packing {
  private static final int BUFFER_BYTES = 1 << 16;

  interface Writer {
    void write(DataOutputStream out) throws IOException;
  }

  interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  private Packing() {}

  /** Packs and deflates; the kind is a permanent name such as "strip". */
  static byte[] pack(String kind, int version, Writer writer) {
    return pack(kind, version, Deflater.BEST_SPEED, writer);
  }

  static byte[] pack(String kind, int version, int deflateLevel, Writer writer) {
    var bytes = new ByteArrayOutputStream();
    var deflater = new Deflater(deflateLevel);
    try (var out =
        new DataOutputStream(
            new BufferedOutputStream(
                new DeflaterOutputStream(bytes, deflater, BUFFER_BYTES), BUFFER_BYTES))) {
      out.writeUTF(kind);
      out.writeByte(version);
      writer.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  static <T> T unpack(byte[] bytes, String kind, int version, Reader<T> reader)
      throws UnmeasurableException {
    return unpack(bytes, kind, Map.of(version, reader));
  }

  /** Unpacks a kind that has had several formats, given the reader of each version. */
  static <T> T unpack(byte[] bytes, String kind, Map<Integer, Reader<T>> readers)
      throws UnmeasurableException {
    var inflater = new Inflater();
    var inflated = new InflaterInputStream(new ByteArrayInputStream(bytes), inflater, BUFFER_BYTES);
    try (var in = new DataInputStream(new BufferedInputStream(inflated, BUFFER_BYTES))) {
      if (!in.readUTF().equals(kind)) {
        throw UnmeasurableException.because(
            RecordingCode.UNREADABLE_RECORDING,
            "the recording is of another kind than its mode says; leave that column as it was");
      }
      Reader<T> reader = readers.get(in.readUnsignedByte());
      if (reader == null) {
        throw UnmeasurableException.because(
            RecordingCode.UNREADABLE_RECORDING,
            "the recording was stored by another version; run the DICOM Reader again");
      }
      T recording = reader.read(in);
      // Reaching the end verifies the checksum.
      if (in.read() >= 0) {
        throw new IOException("Bytes left over");
      }
      return recording;
    } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw UnmeasurableException.because(
          RecordingCode.UNREADABLE_RECORDING,
          "the stored recording is damaged; run the DICOM Reader again");
    } finally {
      inflater.end();
    }
  }

  /** Reads a length, which must not exceed what was ever written. */
  static int readCount(DataInputStream in, int most) throws IOException {
    int count = in.readInt();
    if (count < 0 || count > most) {
      throw new IOException("A false length");
    }
    return count;
  }
}
