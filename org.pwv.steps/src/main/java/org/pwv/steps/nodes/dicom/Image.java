package org.pwv.steps.nodes.dicom;

import java.util.List;
import org.pwv.core.recording.Mode;

/**
 * What is kept of a claimed file between reading its header and loading it.
 *
 * @param claim shared by the files of one recording; empty for a file that is one by itself
 * @param modes see {@link Loader#statedModes}
 * @param instance its SOP Instance UID, or empty
 * @param fingerprint equal for files that may hold the same pixels
 */
record Image(
    Found file,
    Loader loader,
    String claim,
    List<Mode> modes,
    boolean isScreenshot,
    String subject,
    Visit visit,
    String instance,
    long fingerprint) {

  /**
   * What tells a subject's examinations apart. None of it reaches a table.
   *
   * @param study the Study Instance UID, or else the date
   * @param folder where the subject is named after one, since two folders may share a name
   * @param when sorts in the order of time
   */
  record Visit(String patientId, String study, String folder, String when) {
    String identity() {
      return String.join("\n", patientId, study, folder);
    }
  }
}
