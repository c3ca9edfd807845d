package org.pwv.steps.nodes.dicom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.io.video.Video;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.recording.Strip;
import org.pwv.core.recording.StripCodec;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.Reading;
import org.pwv.core.ultrasound.StripReader;
import org.pwv.core.ultrasound.ecg.ScreenEcg;
import org.pwv.core.ultrasound.locate.Hints;
import org.pwv.core.ultrasound.screen.ScreenCode;
import org.pwv.core.ultrasound.screen.ScreenFrames;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.settings.PixelList;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;

/** Loads M-mode and Doppler strips, from DICOM files and screenshots. */
final class StripLoader implements Loader {
  enum StripMode {
    AUTO,
    M_MODE,
    DOPPLER
  }

  private static final String WHERE_UNSTATED =
      " It applies to screenshots and videos, and to DICOM files that state no usable scale.";

  static final Setting<StripMode> MODE =
      Setting.choice(
              "mode",
              "Mode of screenshots",
              "What a screenshot shows, or a DICOM file without an M-mode or Doppler region. With"
                  + " auto it follows from which of the two vertical scales is given, then from a"
                  + " loop's frame rate, then from a screenshot's Doppler baseline.",
              StripMode.AUTO)
          .advanced()
          .labelled("Automatic", "M-mode", "Doppler")
          .in("Screenshots and videos");
  private static final Setting<OptionalDouble> MS_PER_PIXEL =
      Setting.optionalNumber(
              "ms-per-pixel",
              "Time scale (ms a pixel)",
              "The time from one column to the next." + WHERE_UNSTATED,
              0.1,
              100)
          .advanced()
          .startingAt(3.5)
          .in("Screenshots and videos");
  private static final Setting<OptionalDouble> MM_PER_PIXEL =
      Setting.optionalNumber(
              "mm-per-pixel",
              "M-mode scale (mm a pixel)",
              "The depth from one row to the next." + WHERE_UNSTATED,
              0.002,
              5)
          .advanced()
          .startingAt(0.3)
          .in("Screenshots and videos");
  private static final Setting<OptionalDouble> CM_PER_S_PER_PIXEL =
      Setting.optionalNumber(
              "cm-per-s-per-pixel",
              "Doppler scale (cm/s a pixel)",
              "The velocity from one row to the next." + WHERE_UNSTATED,
              0.01,
              20)
          .advanced()
          .startingAt(0.5)
          .in("Screenshots and videos");
  static final Setting<String> STRIP_BOX =
      PixelList.setting(
              "strip-box",
              "Strip box (pixels)",
              "Where the strip is, as left,top,right,bottom from the image's top left corner, such"
                  + " as 67,455,1235,900. It applies where no region of the file says so. When not"
                  + " given, the strip is found in the picture.",
              4)
          .in("Screenshots and videos");
  private static final Setting<OptionalDouble> BASELINE_ROW =
      Setting.optionalNumber(
              "baseline-row",
              "Doppler baseline (row)",
              "The row of zero velocity, from the top of the image. It overrules the file's own."
                  + " When neither gives one, the Velocity Tracer finds it.",
              0,
              65_535)
          .advanced()
          .startingAt(400)
          .in("Screenshots and videos");
  private static final Setting<Double> DOPPLER_BELOW =
      Setting.number(
              "doppler-below-frame-rate",
              "Doppler below a frame rate of (Hz)",
              "A loop of unknown mode is Doppler when its frame rate is below this, and otherwise"
                  + " M-mode. Negoita et al. tell the modes apart so, and give no threshold.",
              Hints.USUAL_DOPPLER_BELOW_HZ,
              0,
              1000)
          .advanced()
          .in("Screenshots and videos");

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        MODE,
        MS_PER_PIXEL,
        MM_PER_PIXEL,
        CM_PER_S_PER_PIXEL,
        STRIP_BOX,
        BASELINE_ROW,
        DOPPLER_BELOW);
  }

  @Override
  public Optional<String> claim(DicomFile file, Setup setup) {
    return StripReader.mayHoldStrip(file, hints(setup)) ? ALONE : Optional.empty();
  }

  @Override
  public List<Mode> statedModes(DicomFile file) {
    return StripReader.statedModes(file);
  }

  @Override
  public List<Loaded> load(List<Path> files, Setup setup) throws UnmeasurableException {
    try (DicomFile file = DicomFile.open(files.get(0))) {
      return StripReader.read(file, hints(setup)).stream().map(StripLoader::loaded).toList();
    } catch (UnmeasurableException e) {
      throw new UnmeasurableException(advised(e.status()));
    }
  }

  static Loaded loadScreenshot(Path file, Setup setup) throws UnmeasurableException {
    try {
      return loaded(StripReader.readScreenshot(file, hints(setup)));
    } catch (UnmeasurableException e) {
      throw new UnmeasurableException(advised(e.status()));
    }
  }

  static Loaded loadVideo(Path file, Setup setup) throws UnmeasurableException {
    try (Video video = Video.open(file)) {
      var screens =
          new ScreenFrames(video.screen(), video.frameCount(), video.timesS(), video::picture);
      return loaded(StripReader.read(screens, hints(setup)));
    } catch (UnmeasurableException e) {
      throw new UnmeasurableException(advised(e.status()));
    }
  }

  static Hints hints(Setup setup) {
    Optional<Mode> mode =
        switch (setup.get(MODE)) {
          case AUTO -> Optional.empty();
          case M_MODE -> Optional.of(Mode.M_MODE);
          case DOPPLER -> Optional.of(Mode.DOPPLER);
        };
    return new Hints(
        mode,
        PixelList.of(setup.get(STRIP_BOX)).map(StripLoader::box),
        setup.get(MS_PER_PIXEL).orElse(Double.NaN) / 1000,
        setup.get(MM_PER_PIXEL).orElse(Double.NaN),
        setup.get(CM_PER_S_PER_PIXEL).orElse(Double.NaN) / 100,
        setup.get(BASELINE_ROW).orElse(Double.NaN),
        setup.get(DOPPLER_BELOW));
  }

  private static Box box(int[] sides) {
    var box = new Box(sides[0], sides[1], sides[2], sides[3]);
    if (box.isEmpty()) {
      throw new SetupException(STRIP_BOX.mention() + " must be left,top,right,bottom in pixels.");
    }
    return box;
  }

  private static Loaded loaded(Reading reading) {
    Strip strip = reading.strip();
    boolean isDoppler = strip.mode() == Mode.DOPPLER;
    return new Loaded(
        strip.mode(),
        strip.durationS(),
        reading.frames(),
        new Loaded.Scales(
            strip.secondsPerColumn(),
            isDoppler ? Double.NaN : strip.unitsPerRow(),
            isDoppler ? strip.unitsPerRow() : Double.NaN),
        StripCodec.encode(ScreenEcg.searched(strip)),
        advised(reading.status()).advising(RecordingCode.NO_CALIBRATION, scaleRemedy(strip)));
  }

  private static Status advised(Status status) {
    return status
        .advising(
            ScreenCode.NO_STRIP,
            "if it holds one, give " + MODE.mention() + " and " + STRIP_BOX.mention())
        .advising(ScreenCode.STRIP_BOX_OUTSIDE, "correct " + STRIP_BOX.mention())
        .advising(ScreenCode.MODE_GUESSED, MODE.mention() + " sets it")
        .advising(ScreenCode.BASELINE_OFF_STRIP, "correct " + BASELINE_ROW.mention());
  }

  private static String scaleRemedy(Strip strip) {
    var settings = new ArrayList<String>();
    if (Double.isNaN(strip.secondsPerColumn())) {
      settings.add(MS_PER_PIXEL.mention());
    }
    if (Double.isNaN(strip.unitsPerRow())) {
      settings.add((strip.mode() == Mode.M_MODE ? MM_PER_PIXEL : CM_PER_S_PER_PIXEL).mention());
    }
    return "give "
        + String.join(" and ", settings)
        + ", or set the scale by two points on its page";
  }
}
