package org.pwv.steps.nodes.dicom;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.recording.VelocityLoopCodec;
import org.pwv.core.ultrasound.colour.ColourCode;
import org.pwv.core.ultrasound.colour.ColourLoopReader;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.settings.PixelList;
import org.pwv.steps.framework.settings.Setting;

/** Loads colour tissue Doppler loops. */
final class ColourLoopLoader implements Loader {
  private static final Setting<String> COLOUR_BAR =
      PixelList.setting(
              "colour-bar",
              "Colour bar (left,top,right,bottom)",
              "For tissue Doppler loops: the pixels of the screen within which the colour bar lies."
                  + " The bar is then used even where the header has a calibration. When not given,"
                  + " the header's calibration is used, or else the bar is found.",
              4)
          .in("Tissue Doppler");

  @Override
  public Optional<String> claim(DicomFile file, Setup setup) {
    return ColourLoopReader.recognises(file) ? ALONE : Optional.empty();
  }

  @Override
  public List<Mode> statedModes(DicomFile file) {
    return List.of(Mode.TISSUE_DOPPLER);
  }

  @Override
  public List<Loaded> load(List<Path> files, Setup setup) throws UnmeasurableException {
    Optional<Box> barArea =
        PixelList.of(setup.get(COLOUR_BAR)).map(p -> new Box(p[0], p[1], p[2] + 1, p[3] + 1));
    try (DicomFile file = DicomFile.open(files.get(0))) {
      ColourLoopReader.Reading reading = ColourLoopReader.read(file, barArea);
      VelocityLoop loop = reading.loop();
      return List.of(
          Loaded.of(
              Mode.TISSUE_DOPPLER,
              loop.durationS(),
              loop.frames().length,
              VelocityLoopCodec.encode(loop),
              reading.status()));
    } catch (UnmeasurableException e) {
      String remedy = "or give the bar's place with " + COLOUR_BAR.mention();
      throw new UnmeasurableException(
          e.status()
              .advising(ColourCode.NO_COLOUR_BAR, remedy)
              .advising(ColourCode.COLOURS_UNLIKE_BAR, remedy));
    }
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(COLOUR_BAR);
  }
}
