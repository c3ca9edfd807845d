package org.pwv.core.recording;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.Deflater;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.Limits;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/** A strip as the bytes of a table cell. They hold pixels and numbers, and no text of the file. */
public final class StripCodec {
  private static final String KIND = "strip";
  private static final int FIRST_VERSION = 1;

  /** It adds whether the baseline is the user's, and the ECG's line. */
  private static final int VERSION = 2;

  private StripCodec() {}

  public static byte[] encode(Strip strip) {
    return Packing.pack(KIND, VERSION, Deflater.NO_COMPRESSION, out -> write(out, strip));
  }

  public static Strip decode(byte[] bytes) throws UnmeasurableException {
    return decode(bytes, RasterCodec::read);
  }

  private static Strip decode(byte[] bytes, Packing.Reader<Raster> pixels)
      throws UnmeasurableException {
    return Packing.unpack(
        bytes,
        KIND,
        Map.of(
            FIRST_VERSION,
            in -> readFirstFields(in, pixels),
            VERSION,
            in -> readLaterFields(in, readFirstFields(in, pixels))));
  }

  /** Far quicker, for one who needs only times and the ECG: its image has columns, but no rows. */
  public static Strip decodeWithoutPixels(byte[] bytes) throws UnmeasurableException {
    return decode(bytes, RasterCodec::skip);
  }

  private static void write(DataOutputStream out, Strip strip) throws IOException {
    out.writeBoolean(strip.mode() == Mode.DOPPLER);
    RasterCodec.write(out, strip.pixels());
    out.writeInt(strip.dataTop());
    out.writeInt(strip.dataBottom());
    out.writeDouble(strip.secondsPerColumn());
    out.writeDouble(strip.unitsPerRow());
    out.writeDouble(strip.baselineRow());
    writeInts(out, strip.breaks());
    Signal ecg = strip.storedEcg();
    out.writeBoolean(ecg != null);
    if (ecg != null) {
      writeSignal(out, ecg);
    }
    out.writeBoolean(strip.baselineIsGiven());
    EcgLine line = strip.ecgLine();
    out.writeBoolean(line != null);
    if (line != null) {
      writeLine(out, line);
    }
  }

  private static Strip readFirstFields(DataInputStream in, Packing.Reader<Raster> image)
      throws IOException {
    Mode mode = in.readBoolean() ? Mode.DOPPLER : Mode.M_MODE;
    Raster pixels = image.read(in);
    int dataTop = in.readInt();
    int dataBottom = in.readInt();
    double secondsPerColumn = in.readDouble();
    double unitsPerRow = in.readDouble();
    double baselineRow = in.readDouble();
    int[] breaks = readInts(in, pixels.width());
    Signal ecg = in.readBoolean() ? readSignal(in, Limits.WAVEFORM_SAMPLES.most()) : null;
    return new Strip(
        mode, pixels, dataTop, dataBottom, secondsPerColumn, unitsPerRow, baselineRow, breaks, ecg);
  }

  private static Strip readLaterFields(DataInputStream in, Strip first) throws IOException {
    Strip strip = in.readBoolean() ? first.withGivenBaseline(first.baselineRow()) : first;
    return in.readBoolean() ? strip.withEcgLine(readLine(in, strip.pixels().width())) : strip;
  }

  private static void writeLine(DataOutputStream out, EcgLine line) throws IOException {
    int[] rows = new int[2 * line.strokes().length];
    for (int column = 0; column < line.strokes().length; column++) {
      rows[2 * column] = line.strokes()[column].from();
      rows[2 * column + 1] = line.strokes()[column].to();
    }
    writeInts(out, rows);
    writeSignal(out, line.heightsPx());
    writeDoubles(out, line.peaksS());
    out.writeDouble(line.slowing());
  }

  private static EcgLine readLine(DataInputStream in, int columns) throws IOException {
    int[] rows = readInts(in, 2 * columns);
    Stretch[] strokes = new Stretch[rows.length / 2];
    Arrays.setAll(strokes, column -> new Stretch(rows[2 * column], rows[2 * column + 1]));
    return new EcgLine(strokes, readSignal(in, columns), readDoubles(in, columns), in.readDouble());
  }

  private static void writeSignal(DataOutputStream out, Signal signal) throws IOException {
    out.writeDouble(signal.startS());
    out.writeDouble(signal.stepS());
    writeDoubles(out, signal.values());
  }

  private static Signal readSignal(DataInputStream in, int mostSamples) throws IOException {
    return new Signal(in.readDouble(), in.readDouble(), readDoubles(in, mostSamples));
  }

  private static void writeInts(DataOutputStream out, int[] values) throws IOException {
    var bytes = ByteBuffer.allocate(values.length * Integer.BYTES);
    bytes.asIntBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes.array());
  }

  private static int[] readInts(DataInputStream in, int most) throws IOException {
    int[] values = new int[Packing.readCount(in, most)];
    readBytes(in, values.length * Integer.BYTES).asIntBuffer().get(values);
    return values;
  }

  private static void writeDoubles(DataOutputStream out, double[] values) throws IOException {
    var bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes.array());
  }

  private static double[] readDoubles(DataInputStream in, int most) throws IOException {
    double[] values = new double[Packing.readCount(in, most)];
    readBytes(in, values.length * Double.BYTES).asDoubleBuffer().get(values);
    return values;
  }

  private static ByteBuffer readBytes(DataInputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }
}
