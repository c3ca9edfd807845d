package org.pwv.core.recording;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Limits;

/** Stores a phase-contrast recording in a table's cell, without loss. */
public final class PhaseContrastCodec {
  private static final String KIND = "phase-contrast";
  private static final int VERSION = 1;

  private PhaseContrastCodec() {}

  public static byte[] encode(PhaseContrast recording) {
    return Packing.pack(KIND, VERSION, out -> write(out, recording));
  }

  public static PhaseContrast decode(byte[] bytes) throws UnmeasurableException {
    return Packing.unpack(bytes, KIND, VERSION, PhaseContrastCodec::read);
  }

  private static void write(DataOutputStream out, PhaseContrast recording) throws IOException {
    PhaseContrast.Grid grid = recording.grid();
    out.writeInt(grid.width());
    out.writeInt(grid.height());
    out.writeDouble(grid.mmPerColumn());
    out.writeDouble(grid.mmPerRow());
    out.writeDouble(grid.backPerColumn());
    out.writeDouble(grid.backPerRow());
    out.writeInt(recording.frameCount());
    for (double timeS : recording.timesS()) {
      out.writeDouble(timeS);
    }
    writeImages(out, recording.magnitudes());
    writeImages(out, recording.phases());
    out.writeDouble(recording.vencCmPerS());
  }

  private static PhaseContrast read(DataInputStream in) throws IOException {
    int most = Limits.SERIES_PIXELS.most();
    int width = Packing.readCount(in, most);
    int height = Packing.readCount(in, most / Math.max(1, width));
    var grid =
        new PhaseContrast.Grid(
            width, height, in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    double[] timesS = new double[Packing.readCount(in, most / Math.max(1, grid.size()))];
    for (int frame = 0; frame < timesS.length; frame++) {
      timesS[frame] = in.readDouble();
    }
    short[][] magnitudes = readImages(in, timesS.length, grid.size());
    short[][] phases = readImages(in, timesS.length, grid.size());
    return new PhaseContrast(grid, timesS, magnitudes, phases, in.readDouble());
  }

  /** High bytes and low bytes apart, because each kind deflates better among its own. */
  private static void writeImages(DataOutputStream out, short[][] images) throws IOException {
    for (short[] image : images) {
      byte[] planes = new byte[2 * image.length];
      for (int i = 0; i < image.length; i++) {
        planes[i] = (byte) (image[i] >> 8);
        planes[image.length + i] = (byte) image[i];
      }
      out.write(planes);
    }
  }

  private static short[][] readImages(DataInputStream in, int count, int size) throws IOException {
    short[][] images = new short[count][size];
    byte[] planes = new byte[2 * size];
    for (short[] image : images) {
      in.readFully(planes);
      for (int i = 0; i < size; i++) {
        image[i] = (short) (planes[i] << 8 | (planes[size + i] & 0xff));
      }
    }
    return images;
  }
}
