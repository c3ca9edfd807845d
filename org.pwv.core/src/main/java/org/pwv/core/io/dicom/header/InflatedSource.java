package org.pwv.core.io.dicom.header;

import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;

/**
 * A deflated data set (PS3.5 A.5), inflated as it is read, so that it is neither held in memory nor
 * copied to disk. Going back beyond the last chunk starts the stream again.
 */
public final class InflatedSource implements ByteSource {
  private static final int CHUNK_BYTES = 1 << 16;
  private static final int LOOK_BACK_BYTES = 64;

  private final ByteSource file;
  private final long start;
  private final Inflater inflater = new Inflater(true);
  private final byte[] chunk = new byte[CHUNK_BYTES];
  private final long size;
  private long nextInput;
  private long chunkStart;
  private int chunkLength;

  public InflatedSource(ByteSource file, long start) throws UnmeasurableException {
    this.file = file;
    this.start = start;
    restart();
    while (!inflater.finished()) {
      advance();
      Limits.INFLATED_BYTES.check(chunkStart + chunkLength);
    }
    size = chunkStart + chunkLength;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void fill(long position, byte[] target) throws UnmeasurableException {
    if (position < chunkStart) {
      restart();
    }
    int filled = 0;
    while (filled < target.length) {
      long offset = position + filled - chunkStart;
      if (offset >= chunkLength) {
        advance();
      } else {
        int count = (int) Math.min(target.length - filled, chunkLength - offset);
        System.arraycopy(chunk, (int) offset, target, filled, count);
        filled += count;
      }
    }
  }

  private void restart() {
    inflater.reset();
    nextInput = start;
    chunkStart = 0;
    chunkLength = 0;
  }

  private void advance() throws UnmeasurableException {
    if (inflater.finished() || (inflater.needsInput() && nextInput > file.size())) {
      throw Faults.truncated();
    }
    if (inflater.needsInput()) {
      long count = Math.min(CHUNK_BYTES, file.size() - nextInput);
      // Without a zlib wrapper, the inflater may need one byte beyond the stream.
      inflater.setInput(count == 0 ? new byte[1] : file.read(nextInput, count));
      nextInput += Math.max(1, count);
    }
    int kept = Math.min(LOOK_BACK_BYTES, chunkLength);
    System.arraycopy(chunk, chunkLength - kept, chunk, 0, kept);
    chunkStart += chunkLength - kept;
    try {
      chunkLength = kept + inflater.inflate(chunk, kept, CHUNK_BYTES - kept);
    } catch (DataFormatException e) {
      throw Faults.damaged("its deflated data are corrupt");
    }
  }
}
