package org.pwv.core.io.video;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;
import org.pwv.core.io.video.codecs.Codec;
import org.pwv.core.io.video.codecs.Viewing;
import org.pwv.core.io.video.containers.Track;

/** The frames that a track shows, and where the decoding of each can start. */
final class FrameIndex {
  /**
   * A frame in the order of display.
   *
   * @param packet its place in the order of decoding
   * @param timeS NaN when the container does not say
   */
  record Shown(int packet, double timeS) {}

  private final List<Codec.Outline> outlines = new ArrayList<>();
  private final List<Shown> shown = new ArrayList<>();
  private final Viewing viewing;

  FrameIndex(Track track, Codec codec) throws UnmeasurableException {
    Optional<Viewing> common = Optional.empty();
    long firstOrder = Long.MAX_VALUE;
    var pictures = new ArrayList<Integer>();
    long total = 0;
    for (int packet = 0; packet < track.packets().size(); packet++) {
      Cancelling.check();
      // A false index could list the same bytes without end.
      total += track.packets().get(packet).length();
      if (total > track.source().size()) {
        throw Faults.truncated();
      }
      Codec.Outline outline = codec.survey(track.read(packet));
      outlines.add(outline);
      if (common.isEmpty() && outline.entry().isPresent()) {
        common = codec.viewing();
        firstOrder = outline.order();
      }
      // What is shown ahead of the first key frame is predicted from frames that were cut off.
      if (outline.order() >= firstOrder) {
        pictures.add(packet);
        if (!codec.viewing().map(Viewing::visible).equals(common.map(Viewing::visible))) {
          throw Faults.undecodedVideo("of several sizes");
        }
      }
    }
    viewing = common.orElseThrow(() -> Faults.undecodedVideo("without a key frame"));
    arrange(pictures, track);
    if (shown.isEmpty() || viewing.visible().isEmpty()) {
      throw Faults.damaged("its video shows no frame");
    }
  }

  /** The coding gives the order, since files that were wrapped carelessly have false times. */
  private void arrange(List<Integer> pictures, Track track) throws UnmeasurableException {
    pictures.sort(Comparator.comparingLong(packet -> outlines.get(packet).order()));
    double[] timesS =
        pictures.stream()
            .mapToDouble(packet -> track.packets().get(packet).timeS())
            .sorted()
            .toArray();
    double elapsedS = 0;
    for (Track.Edit edit : track.edits()) {
      double fromS = Double.isFinite(edit.fromS()) ? edit.fromS() : 0;
      for (int i = 0; i < timesS.length; i++) {
        if (!(timesS[i] < edit.fromS() || timesS[i] >= edit.untilS())) {
          shown.add(new Shown(pictures.get(i), elapsedS + timesS[i] - fromS));
        }
      }
      Limits.FRAMES.check(shown.size());
      elapsedS += edit.untilS() - edit.fromS();
    }
  }

  List<Shown> shown() {
    return shown;
  }

  Viewing viewing() {
    return viewing;
  }

  Codec.Outline outline(int packet) {
    return outlines.get(packet);
  }

  /** The last key frame from which a packet can be decoded: one that is not shown after it. */
  int entryOf(int packet) {
    int entry = packet;
    while (outline(entry).entry().isEmpty() || outline(entry).order() > outline(packet).order()) {
      entry--;
    }
    return entry;
  }
}
