package org.pwv.steps.nodes.dicom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.mr.headers.PhaseContrastReader;
import org.pwv.core.mr.headers.PhaseContrastRun;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.recording.PhaseContrastCodec;
import org.pwv.core.status.Finding;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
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
    for (PhaseContrastRun run : PhaseContrastReader.runs(files)) {
      PhaseContrast recording = run.read();
      loaded.add(
          Loaded.of(
              Mode.PHASE_CONTRAST,
              recording.durationS(),
              recording.frameCount(),
              PhaseContrastCodec.encode(recording),
              new Status(
                  true,
                  run.cautions().stream()
                      .map(text -> Finding.of(GeneralCode.UNCODED, text))
                      .toList())));
    }
    return loaded;
  }
}
