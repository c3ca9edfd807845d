package org.pwv.steps.nodes.dicom;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.Faults;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Problems;

/**
 * Leaves out a subject's second copy of an image, whose beats would count twice. Anonymisers give
 * copies new UIDs and different images the same one, so the pixels decide.
 */
final class Duplicates {
  private static final int SAMPLE_BYTES = 16_384;
  private static final int MOST_RIVALS = 16;

  /** Lossy compression hardly ever changes a brightness by this much; other heartbeats often do. */
  private static final int MARKED_CHANGE = 48;

  private Duplicates() {}

  /** A checksum of the end of a file, which a change of its header leaves alone. */
  static long fingerprint(Path file) throws UnmeasurableException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      var end = ByteBuffer.allocate((int) Math.min(SAMPLE_BYTES, channel.size()));
      channel.position(channel.size() - end.capacity());
      int count = 1;
      while (end.hasRemaining() && count > 0) {
        count = channel.read(end);
      }
      var checksum = new CRC32();
      checksum.update(end.flip());
      return checksum.getValue();
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }

  static List<Image> remove(List<Image> images, Run run) {
    Map<List<Object>, List<Image>> earlier = new HashMap<>();
    var kept = new ArrayList<Image>();
    for (Image image : images) {
      run.checkCancelled();
      List<List<Object>> keys = keysOf(image);
      Optional<Image> original =
          keys.stream()
              .flatMap(key -> earlier.getOrDefault(key, List.of()).stream())
              .distinct()
              .limit(MOST_RIVALS)
              .filter(other -> showSame(image, other))
              .findFirst();
      if (original.isPresent()) {
        Status reason =
            Status.refused(
                DicomReaderCode.DUPLICATE_FILE,
                "it repeats %s, which is used alone",
                original.get().file().source());
        Problems.add(run, image.file().source(), reason, image.subject());
      } else {
        kept.add(image);
        keys.forEach(key -> earlier.computeIfAbsent(key, k -> new ArrayList<>()).add(image));
      }
    }
    return kept;
  }

  /** Two images of a series may well be alike, so there only the UID raises the question. */
  private static List<List<Object>> keysOf(Image image) {
    var keys = new ArrayList<List<Object>>();
    if (!image.instance().isEmpty()) {
      keys.add(List.of(image.subject(), image.instance()));
    }
    if (image.claim().isEmpty()) {
      keys.add(List.of(image.subject(), image.fingerprint()));
    }
    return keys;
  }

  private static boolean showSame(Image image, Image other) {
    Path path = image.file().path();
    try {
      if (Files.mismatch(path, other.file().path()) < 0) {
        return true;
      }
      try (DicomFile one = DicomFile.open(path);
          DicomFile two = DicomFile.open(other.file().path())) {
        if (one.frameCount() != two.frameCount() || one.width() != two.width()) {
          return false;
        }
        if (!image.claim().isEmpty()) {
          return Arrays.equals(one.samples(0), two.samples(0));
        }
        int last = one.frameCount() - 1;
        return alike(one.picture(last), two.picture(last));
      }
    } catch (IOException | UnmeasurableException e) {
      return false; // Loading will say what is wrong with the file.
    }
  }

  private static boolean alike(Raster one, Raster two) {
    if (one.rgb().length != two.rgb().length) {
      return false;
    }
    long changed =
        IntStream.range(0, one.rgb().length)
            .map(i -> Math.abs(Raster.luma(one.rgb()[i]) - Raster.luma(two.rgb()[i])))
            .filter(change -> change > MARKED_CHANGE)
            .count();
    return changed <= one.rgb().length / 2000;
  }
}
