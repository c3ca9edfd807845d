package org.pwv.steps.nodes.cohort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pwv.core.recording.Mode;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.DicomWriter;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.Seeds;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;

/** Writes each examination as one DICOM study, and lists its files. */
final class DicomRecorder extends Recorder {
  private final Path folder;
  private final boolean isRepeated;

  DicomRecorder(Laboratory laboratory, Path folder, boolean isRepeated) {
    super(laboratory);
    this.folder = folder;
    this.isRepeated = isRepeated;
  }

  @Override
  void diameterAndVelocity(Examination examination, long seed, Results out) {
    Scanner scanner = laboratory.scanner(examination.subject());
    String patient = examination.subject().name();
    for (int run = 1; run <= laboratory.runs(); run++) {
      DicomWriter mMode = scanner.mMode(examination.aorta(), Seeds.derive(seed, run)).dicom();
      write(
          mMode.identify(patient, study(examination), 1, run),
          Mode.M_MODE,
          "m-mode-" + run,
          examination,
          out);
      DicomWriter doppler = scanner.doppler(examination.aorta(), Seeds.derive(seed, -run)).dicom();
      write(
          doppler.identify(patient, study(examination), 2, run),
          Mode.DOPPLER,
          "doppler-" + run,
          examination,
          out);
    }
  }

  @Override
  void wallVelocity(Examination examination, long seed, Results out) {
    DicomWriter loop = laboratory.tissueScanner().colourLoop(examination.carotid(), seed).dicom();
    loop.identify(examination.subject().name(), study(examination), 3, 1);
    write(loop, Mode.TISSUE_DOPPLER, "tissue-doppler", examination, out);
  }

  @Override
  void flow(Examination examination, long seed, Results out) {
    List<DicomWriter> images =
        laboratory
            .mrScanner(examination.subject())
            .series(examination.subject().name(), study(examination), examination.aorta(), seed);
    for (int i = 0; i < images.size(); i++) {
      String name = String.format(Locale.ROOT, "phase-contrast/%04d", i + 1);
      write(images.get(i), Mode.PHASE_CONTRAST, name, examination, out);
    }
  }

  private static String study(Examination examination) {
    return Long.toString(examination.seed());
  }

  private void write(
      DicomWriter file, Mode mode, String name, Examination examination, Results out) {
    String visit =
        isRepeated
            ? "/operator-" + examination.operator() + "-replicate-" + examination.replicate()
            : "";
    String path = examination.subject().name() + visit + "/" + name + ".dcm";
    try {
      file.write(folder.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    double pathLengthMm =
        mode == Mode.PHASE_CONTRAST ? examination.subject().archLengthMm() : Double.NaN;
    out.add(
        CohortSimulator.FILES,
        keys(examination)
            .set(Columns.MODE, mode.label())
            .set(CohortSimulator.FILE, path)
            .set(Columns.PATH_LENGTH_MM, pathLengthMm));
  }
}
