package org.pwv.core.recording;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.Limits;

/** Stores a colour loop in a table's cell. */
public final class VelocityLoopCodec {
  private static final String KIND = "velocity-loop";
  private static final int VERSION = 1;

  private VelocityLoopCodec() {}

  public static byte[] encode(VelocityLoop loop) {
    return Packing.pack(KIND, VERSION, out -> write(out, loop));
  }

  public static VelocityLoop decode(byte[] bytes) throws UnmeasurableException {
    return Packing.unpack(bytes, KIND, VERSION, VelocityLoopCodec::read);
  }

  private static void write(DataOutputStream out, VelocityLoop loop) throws IOException {
    VelocityLoop.Grid grid = loop.grid();
    RasterCodec.write(out, loop.picture());
    for (int value :
        new int[] {
          grid.box().left(), grid.box().top(), grid.columnStride() - 1, grid.rowStride() - 1
        }) {
      out.writeInt(value);
    }
    for (double value :
        new double[] {
          grid.mmPerColumn(), grid.mmPerRow(), loop.scale().lowest(), loop.scale().highest()
        }) {
      out.writeDouble(value);
    }
    out.writeBoolean(loop.scale().inMmPerS());
    out.writeBoolean(loop.lossy());
    out.writeInt(loop.timesS().length);
    for (double timeS : loop.timesS()) {
      out.writeDouble(timeS);
    }
    out.writeInt(loop.frames().length);
    for (byte[] frame : loop.frames()) {
      out.write(frame);
    }
  }

  private static VelocityLoop read(DataInputStream in) throws IOException {
    Raster picture = RasterCodec.read(in);
    int most = Limits.FRAME_PIXELS.most();
    var grid =
        new VelocityLoop.Grid(
            Box.at(in.readInt(), in.readInt(), picture.width(), picture.height()),
            1 + Packing.readCount(in, most),
            1 + Packing.readCount(in, most),
            in.readDouble(),
            in.readDouble());
    var scale = new VelocityLoop.Scale(in.readDouble(), in.readDouble(), in.readBoolean());
    boolean lossy = in.readBoolean();
    double[] timesS = new double[Packing.readCount(in, Limits.FRAMES.most())];
    for (int frame = 0; frame < timesS.length; frame++) {
      timesS[frame] = in.readDouble();
    }
    int cells = grid.columns() * grid.rows();
    byte[][] frames =
        new byte[Packing.readCount(in, VelocityLoop.MOST_CELLS / Math.max(1, cells))][cells];
    for (byte[] frame : frames) {
      in.readFully(frame);
    }
    return new VelocityLoop(grid, scale, timesS, lossy, picture, frames);
  }
}
