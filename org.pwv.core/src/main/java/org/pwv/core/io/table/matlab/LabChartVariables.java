package org.pwv.core.io.table.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.table.channels.Channel;
import org.pwv.core.io.table.channels.ChannelBlock;
import us.hebi.matlab.mat.types.Matrix;

/** The variables of LabChart's two MATLAB exports. Each block is a recording. */
final class LabChartVariables {
  private LabChartVariables() {}

  static boolean recognises(Variables variables) {
    return variables.matrix("data_block1").isPresent()
        || Stream.of("data", "datastart", "dataend", "samplerate")
            .allMatch(name -> variables.matrix(name).isPresent());
  }

  static List<ChannelBlock> read(Variables variables) throws UnmeasurableException {
    return variables.matrix("data_block1").isPresent() ? byBlock(variables) : packed(variables);
  }

  /** All samples are in one vector, and the other variables have an element a channel and block. */
  private static List<ChannelBlock> packed(Variables variables) throws UnmeasurableException {
    Matrix starts = variables.matrix("datastart").orElseThrow();
    ChannelBlock.checkCount(starts.getNumElements());
    List<String> titles = variables.texts("titles");
    List<String> units = variables.texts("unittext");
    var blocks = new ArrayList<ChannelBlock>();
    for (int block = 0; block < starts.getNumCols(); block++) {
      var channels = new ArrayList<Channel>();
      for (int i = 0; i < starts.getNumRows(); i++) {
        int place = block * starts.getNumRows() + i;
        int unit = (int) variables.number("unittextmap", place) - 1;
        // A channel that is empty in a block starts at -1.
        if (starts.getDouble(place) >= 1) {
          String title =
              Channel.title(
                  i < titles.size() ? titles.get(i) : "signal_" + (i + 1),
                  unit >= 0 && unit < units.size() ? units.get(unit) : "");
          channels.add(channel(variables, place, title));
        }
      }
      if (channels.size() > TableLimits.CHANNELS) {
        throw TableLimits.exceeded("signals", TableLimits.CHANNELS);
      }
      blocks.add(new ChannelBlock("block " + (block + 1), 0, channels));
    }
    return blocks;
  }

  private static Channel channel(Variables variables, int place, String title)
      throws UnmeasurableException {
    Matrix data = variables.matrix("data").orElseThrow();
    int first = (int) variables.number("datastart", place) - 1;
    int end = (int) variables.number("dataend", place);
    double rateHz = variables.number("samplerate", place);
    double lead = variables.number("firstsampleoffset", place);
    if (end <= first || end > data.getNumElements() || !(rateHz > 0) || Double.isInfinite(rateHz)) {
      throw Faults.damaged("a LabChart channel has no rate, or lies outside the samples");
    }
    // Only an export of 16-bit numbers has a scale.
    double scale = variables.number("scaleunits", place);
    double offset = variables.number("scaleoffset", place);
    var samples = new Vector(data, first, 1, end - first);
    return new Channel(
        title,
        rateHz,
        samples.length(),
        lead > 0 && lead < 1 ? lead : 0,
        files -> Double.isNaN(scale) ? samples::at : index -> (samples.at(index) + offset) * scale);
  }

  /** The older export has variables of its own for each block, with a row a channel. */
  private static List<ChannelBlock> byBlock(Variables variables) throws UnmeasurableException {
    var blocks = new ArrayList<ChannelBlock>();
    long count = 0;
    for (int block = 1; variables.matrix("data_block" + block).isPresent(); block++) {
      List<Vector> rows = Vector.rowsOf(variables.matrix("data_block" + block).orElseThrow());
      count += rows.size();
      ChannelBlock.checkCount(count);
      double stepS =
          variables
              .matrix("ticktimes_block" + block)
              .map(times -> new Vector(times, 0, 1, times.getNumElements()).meanStep())
              .orElse(Double.NaN);
      List<String> titles = variables.texts("titles_block" + block);
      List<String> units = variables.texts("units_block" + block);
      var channels = new ArrayList<Channel>();
      for (int i = 0; i < rows.size(); i++) {
        String title =
            Channel.title(
                i < titles.size() ? titles.get(i) : "", i < units.size() ? units.get(i) : "");
        channels.add(rows.get(i).channel(title, stepS > 0 ? 1 / stepS : Double.NaN));
      }
      blocks.add(new ChannelBlock("block " + block, 0, channels));
    }
    return blocks;
  }
}
