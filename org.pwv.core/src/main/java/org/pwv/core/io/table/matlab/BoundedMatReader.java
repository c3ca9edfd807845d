package org.pwv.core.io.table.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.table.cells.TableLimits;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/**
 * The library's reader, with a bound on all that a file can make it allocate. Arrays beyond a share
 * of the heap go to a temporary file, which has no name once it is mapped.
 */
final class BoundedMatReader extends Mat5Reader {
  private static final int HEAP_BYTES = 16 << 20;
  private static final int LONGEST_DESCRIPTION_BYTES = 1 << 18;

  /** Deflate packs no better than this. */
  private static final int MOST_EXPANSION = 1032;

  /** Carries a refusal through the library. */
  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(UnmeasurableException reason) {
      super(reason);
    }
  }

  /** What the readers of one file's variables have used up. */
  private static final class Budget implements BufferAllocator {
    private final long possibleBytes;
    private long bytes;
    private long heapBytes;
    private long descriptionBytes;
    private long arrays;
    private int depth;

    Budget(long fileBytes) {
      possibleBytes = fileBytes * MOST_EXPANSION;
    }

    @Override
    public ByteBuffer allocate(int size) {
      Cancelling.check();
      bytes += size;
      if (size < 0 || bytes > possibleBytes) {
        throw new Refusal(Faults.truncated());
      }
      limit(bytes, TableLimits.MATLAB_BYTES, "bytes of arrays");
      // Small arrays are bounded by their number, and a file for each would be slow.
      if (heapBytes + size <= HEAP_BYTES || size <= HEAP_BYTES / TableLimits.MATLAB_ARRAYS) {
        heapBytes += size;
        return ByteBuffer.allocate(size);
      }
      try (FileChannel spill =
          FileChannel.open(
              Files.createTempFile("pwv-matlab", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE)) {
        return spill.map(FileChannel.MapMode.READ_WRITE, 0, size);
      } catch (IOException e) {
        throw new Refusal(Faults.unreadable(e));
      }
    }

    @Override
    public void release(ByteBuffer buffer) {
      // The garbage collector frees both kinds.
    }

    void countArrays(long count) {
      arrays += Math.max(0, count);
      limit(arrays, TableLimits.MATLAB_ARRAYS, "variables, fields and cells");
    }
  }

  private final Budget budget;

  private BoundedMatReader(Source source, Budget budget) {
    super(source);
    this.budget = budget;
  }

  /** The file's variables by name, in their order. */
  static Map<String, Array> variables(Path file) throws IOException, UnmeasurableException {
    var budget = new Budget(Files.size(file));
    Source source = Sources.openStreamingFile(file.toFile());
    try (source) {
      MatFile content =
          new BoundedMatReader(source, budget)
              .setBufferAllocator(budget)
              .disableSubsystemProcessing()
              .setEntryFilter(
                  header -> {
                    budget.countArrays(1);
                    return true;
                  })
              .readMat();
      var variables = new LinkedHashMap<String, Array>();
      content.getEntries().forEach(entry -> variables.put(entry.getName(), entry.getValue()));
      return variables;
    } catch (CancellationException e) {
      throw e;
    } catch (StackOverflowError e) {
      // Objects and function handles nest where the library offers no way to count the levels.
      throw TableLimits.exceeded("levels of nesting in a MATLAB file", TableLimits.MATLAB_DEPTH);
    } catch (IOException | RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof UnmeasurableException reason) {
          throw reason;
        }
      }
      // The library's own message may quote the file.
      throw Faults.damaged("its MATLAB arrays are cut short or corrupt");
    }
  }

  private static void limit(long count, long most, String what) {
    if (count > most) {
      throw new Refusal(TableLimits.exceeded(what + " in a MATLAB file", most));
    }
  }

  @Override
  protected Mat5Reader createChildReader(Source child) {
    return new BoundedMatReader(child, budget);
  }

  /** The library reads flags, sizes and names through this, and allocates what their tags state. */
  @Override
  protected Mat5Tag readTagWithExpectedType(Mat5Type expected) throws IOException {
    Mat5Tag tag = super.readTagWithExpectedType(expected);
    if (expected != Mat5Type.Matrix) {
      budget.descriptionBytes += Integer.toUnsignedLong(tag.getNumBytes());
      limit(
          Integer.toUnsignedLong(tag.getNumBytes()), LONGEST_DESCRIPTION_BYTES, "bytes of a name");
      limit(budget.descriptionBytes, HEAP_BYTES, "bytes of names");
    }
    return tag;
  }

  @Override
  protected Array readNestedArray() throws IOException {
    limit(++budget.depth, TableLimits.MATLAB_DEPTH, "levels of nesting");
    Array array = super.readNestedArray();
    budget.depth--;
    return array;
  }

  @Override
  protected Array readCell(EntryHeader header) throws IOException {
    budget.countArrays(header.getNumElements());
    return super.readCell(header);
  }

  @Override
  protected Array[][] readValues(EntryHeader header, int fields, String[] names)
      throws IOException {
    budget.countArrays((long) Math.max(1, header.getNumElements()) * Math.max(1, fields));
    return super.readValues(header, fields, names);
  }
}
