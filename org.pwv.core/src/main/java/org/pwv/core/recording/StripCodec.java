package org.pwv.core.recording;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.Deflater;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.Limits;
import org.pwv.core.signal.Signal;

/** A strip as the bytes of a table cell. They hold pixels and numbers, and no text of the file. */
public final class StripCodec {
  private static final String KIND = "strip";
  private static final int VERSION = 1;

  /** The same fields, with a baseline that the user gave. */
  private static final int GIVEN_BASELINE_VERSION = 2;

  private StripCodec() {}

  public static byte[] encode(Strip strip) {
    int version = strip.baselineIsGiven() ? GIVEN_BASELINE_VERSION : VERSION;
    return Packing.pack(KIND, version, Deflater.NO_COMPRESSION, out -> write(out, strip));
  }

  public static Strip decode(byte[] bytes) throws UnmeasurableException {
    return Packing.unpack(
        bytes,
        KIND,
        Map.of(VERSION, StripCodec::read, GIVEN_BASELINE_VERSION, StripCodec::readGiven));
  }

  private static void write(DataOutputStream out, Strip strip) throws IOException {
    out.writeBoolean(strip.mode() == Mode.DOPPLER);
    RasterCodec.write(out, strip.pixels());
    out.writeInt(strip.dataTop());
    out.writeInt(strip.dataBottom());
    out.writeDouble(strip.secondsPerColumn());
    out.writeDouble(strip.unitsPerRow());
    out.writeDouble(strip.baselineRow());
    out.writeInt(strip.breaks().length);
    for (int column : strip.breaks()) {
      out.writeInt(column);
    }
    Signal ecg = strip.storedEcg();
    out.writeBoolean(ecg != null);
    if (ecg != null) {
      out.writeDouble(ecg.startS());
      out.writeDouble(ecg.stepS());
      out.writeInt(ecg.size());
      for (double value : ecg.values()) {
        out.writeDouble(value);
      }
    }
  }

  private static Strip read(DataInputStream in) throws IOException {
    Mode mode = in.readBoolean() ? Mode.DOPPLER : Mode.M_MODE;
    Raster pixels = RasterCodec.read(in);
    int dataTop = in.readInt();
    int dataBottom = in.readInt();
    double secondsPerColumn = in.readDouble();
    double unitsPerRow = in.readDouble();
    double baselineRow = in.readDouble();
    int[] breaks = new int[Packing.readCount(in, pixels.width())];
    for (int i = 0; i < breaks.length; i++) {
      breaks[i] = in.readInt();
    }
    Signal ecg = in.readBoolean() ? readSignal(in) : null;
    return new Strip(
        mode, pixels, dataTop, dataBottom, secondsPerColumn, unitsPerRow, baselineRow, breaks, ecg);
  }

  private static Strip readGiven(DataInputStream in) throws IOException {
    Strip strip = read(in);
    return strip.withGivenBaseline(strip.baselineRow());
  }

  private static Signal readSignal(DataInputStream in) throws IOException {
    double startS = in.readDouble();
    double stepS = in.readDouble();
    double[] values = new double[Packing.readCount(in, Limits.WAVEFORM_SAMPLES.most())];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
    return new Signal(startS, stepS, values);
  }
}
