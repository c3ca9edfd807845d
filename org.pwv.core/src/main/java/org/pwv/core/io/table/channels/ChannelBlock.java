package org.pwv.core.io.table.channels;

import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.TableLimits;

/**
 * Channels that were recorded together, without a break.
 *
 * @param recording blocks with the same name are on one clock
 */
public record ChannelBlock(String recording, double startS, List<Channel> channels) {
  /** Refuses more channels in all blocks together than a small heap holds. */
  public static void checkCount(long channels) throws UnmeasurableException {
    if (channels > TableLimits.CHANNEL_BLOCKS) {
      throw TableLimits.exceeded("signals times segments", TableLimits.CHANNEL_BLOCKS);
    }
  }

  public boolean hasRates() {
    return channels.stream().allMatch(channel -> channel.rateHz() > 0);
  }

  /** NaN unless every channel has a rate. */
  public double fastestHz() {
    return channels.stream().mapToDouble(Channel::rateHz).max().orElse(Double.NaN);
  }

  /** How many samples of the fastest channel there are to one of this. */
  public double rowsPerSample(Channel channel) {
    return hasRates() ? fastestHz() / channel.rateHz() : 1;
  }

  /** How many samples of the fastest channel reach to the last of any. */
  public long rowCount() {
    double fastestHz = fastestHz();
    double rows = 0;
    for (Channel channel : channels) {
      double rowsPerSample = fastestHz > 0 ? fastestHz / channel.rateHz() : 1;
      rows = Math.max(rows, (channel.length() - 1 - channel.leadSamples()) * rowsPerSample + 1);
    }
    return Math.round(rows);
  }
}
