package org.pwv.core.ultrasound;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.io.dicom.FrameTimes;
import org.pwv.core.io.dicom.Region;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.recording.Mode;
import org.pwv.core.signal.Signal;
import org.pwv.core.ultrasound.locate.Hints;
import org.pwv.core.ultrasound.locate.Plan;
import org.pwv.core.ultrasound.locate.Planner;
import org.pwv.core.ultrasound.locate.StatedStrip;
import org.pwv.core.ultrasound.screen.ScreenCode;
import org.pwv.core.ultrasound.screen.ScreenFrames;
import org.pwv.core.ultrasound.screen.Screenshot;

/** Reads the M-mode and Doppler strips of DICOM files and screenshots. */
public final class StripReader {
  private static final List<String> SCREEN_MODALITIES = List.of("US", "OT", "SC", "");

  private StripReader() {}

  /** Whether the header leaves it possible that the image holds a strip. */
  public static boolean mayHoldStrip(DicomFile file, Hints hints) {
    List<Region> regions = Region.allOf(file.header());
    if (!StatedStrip.allOf(regions).isEmpty()) {
      return true;
    }
    boolean describesItself = regions.stream().anyMatch(r -> r.spatialFormat() == Region.FORMAT_2D);
    return SCREEN_MODALITIES.contains(file.header().text(Tag.MODALITY))
        && (!describesItself || hints.box().isPresent());
  }

  /** The modes of the strips that the header describes. */
  public static List<Mode> statedModes(DicomFile file) {
    return StatedStrip.allOf(Region.allOf(file.header())).stream()
        .map(StatedStrip::mode)
        .distinct()
        .toList();
  }

  /** Each strip of the image, from the top down. */
  public static List<Reading> read(DicomFile file, Hints hints) throws UnmeasurableException {
    if (file.frameCount() == 0) {
      throw UnmeasurableException.because(
          ScreenCode.NO_STRIP, "it holds no image; export the recording again");
    }
    double[] timesS = FrameTimes.secondsOf(file.header(), file.frameCount()).orElse(new double[0]);
    var screens =
        new ScreenFrames(
            Box.ofSize(file.width(), file.height()), file.frameCount(), timesS, file::picture);
    Optional<Signal> ecg = StoredEcg.in(file.header());
    var readings = new ArrayList<Reading>();
    for (Plan plan : new Planner(screens, hints).fromRegions(Region.allOf(file.header()))) {
      readings.add(new StripBuilder(screens, plan, hints).build(ecg));
    }
    return readings;
  }

  public static Reading readScreenshot(Path file, Hints hints) throws UnmeasurableException {
    return read(ScreenFrames.of(Screenshot.read(file)), hints);
  }

  /** The strip of a picture or a video, which says nothing of itself. */
  public static Reading read(ScreenFrames screens, Hints hints) throws UnmeasurableException {
    Plan plan = new Planner(screens, hints).fromPicture();
    return new StripBuilder(screens, plan, hints).build(Optional.empty());
  }
}
