package org.pwv.steps.nodes.dicom;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.recording.Mode;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.settings.Setting;

/** Reads one kind of recording. {@link DicomReader} offers each file to its loaders in turn. */
interface Loader {
  /** The claim on a file that is a recording by itself. */
  Optional<String> ALONE = Optional.of("");

  /**
   * Claims an image by its header; empty leaves it to the next loader. A subject's files that are
   * claimed with the same text are loaded together.
   */
  Optional<String> claim(DicomFile file, Setup setup);

  /** What a claimed file is sure to hold, even if it cannot be loaded; none for a stray image. */
  List<Mode> statedModes(DicomFile file);

  /** Loads one claim's files, which are in the order of their paths, on a worker thread. */
  List<Loaded> load(List<Path> files, Setup setup) throws UnmeasurableException;

  /** Its part of the reader's settings. */
  default List<Setting<?>> settings() {
    return List.of();
  }
}
