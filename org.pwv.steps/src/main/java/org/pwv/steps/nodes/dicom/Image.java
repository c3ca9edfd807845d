package org.pwv.steps.nodes.dicom;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
    Form form,
    Loader loader,
    String claim,
    List<Mode> modes,
    Identity identity,
    String instance,
    long fingerprint) {
  enum Form {
    DICOM,
    PICTURE,
    VIDEO
  }

  /**
   * Whose image it is, and from which examination. Only the subject reaches a table.
   *
   * @param folder the one that the subject is named after, if it is not named by its ID
   * @param study the Study Instance UID, or empty
   * @param series the series' number, or else its UID
   */
  record Identity(
      String patientId,
      Optional<Path> folder,
      String study,
      String series,
      String date,
      String time) {
    static Identity of(Path folder) {
      return new Identity("", Optional.of(folder), "", "", "", "");
    }

    String subject() {
      return folder.map(Found::nameOf).orElse(patientId);
    }

    /** Differs between two visits, and between two folders of one name. */
    List<Object> visit() {
      return List.of(patientId, study.isEmpty() ? date : study, folder);
    }

    /** Sorts in the order of time. */
    String when() {
      return date + " " + time;
    }
  }

  String subject() {
    return identity.subject();
  }

  Image namedAfter(Path folder) {
    var renamed =
        new Identity(
            identity.patientId,
            Optional.of(folder),
            identity.study,
            identity.series,
            identity.date,
            identity.time);
    return new Image(file, form, loader, claim, modes, renamed, instance, fingerprint);
  }
}
