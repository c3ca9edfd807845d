package org.pwv.steps.nodes.dicom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.mr.headers.MrHeaderCode;
import org.pwv.core.mr.headers.PhaseContrastReader;
import org.pwv.core.mr.headers.PhaseContrastRun;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.recording.PhaseContrastCodec;
import org.pwv.steps.framework.Setup;

/** Reads the magnitude and phase images of an MR slice as one recording. */
final class PhaseContrastLoader implements Loader {
  @Override
  public Optional<String> claim(DicomFile file, Setup setup) {
    return PhaseContrastReader.recognises(file.header())
        ? Optional.of("MR " + PhaseContrastReader.groupOf(file))
        : Optional.empty();
  }

  @Override
  public List<Mode> statedModes(DicomFile file) {
    return PhaseContrastReader.holdsPhase(file) ? List.of(Mode.PHASE_CONTRAST) : List.of();
  }

  @Override
  public List<Loaded> load(List<Path> files, Setup setup) throws UnmeasurableException {
    List<Loaded> loaded = new ArrayList<>();
    try {
      for (PhaseContrastRun run : PhaseContrastReader.runs(files)) {
        PhaseContrast recording = run.read();
        loaded.add(
            new Loaded(
                Mode.PHASE_CONTRAST,
                recording.durationS(),
                recording.frameCount(),
                Loaded.Scales.NONE,
                PhaseContrastCodec.encode(recording),
                run.status(),
                run.files()));
      }
    } catch (UnmeasurableException e) {
      String remedy =
          "if they are in another folder, name the subject after both with "
              + DicomReader.SUBJECT_FROM.mention();
      throw new UnmeasurableException(
          e.status().advising(MrHeaderCode.NO_MAGNITUDE_IMAGES, remedy));
    }
    return loaded;
  }
}
