package org.pwv.steps.nodes.dicom;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.io.video.Video;
import org.pwv.core.status.Code;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.locate.Hints;
import org.pwv.core.ultrasound.screen.Screenshot;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.nodes.dicom.DicomReader.SubjectFrom;

/** Reads the header of every file, gives each image to a loader, and reports the other files. */
final class Inventory {
  private static final int START_BYTES = 132;
  private static final int LONGEST_SUBJECT = 64;
  private static final String DIRECTORY_CLASS = "1.2.840.10008.1.3.10";
  private static final Tag STORED_CLASS = new Tag(0x0002_0002, "UI");
  private static final Tag ROWS = new Tag(0x0028_0010, "US");

  private final Run run;
  private final List<Loader> loaders;
  private final List<Image> images = new ArrayList<>();
  private final Map<Found, Image.Form> captures = new LinkedHashMap<>();
  private final Set<Path> rootsWithDicom = new HashSet<>();
  private final Map<Path, Status> folders = new LinkedHashMap<>();

  Inventory(Run run, List<Path> roots, List<Loader> loaders) {
    this.run = run;
    this.loaders = loaders;
    var seen = new HashSet<Path>();
    for (Path root : roots) {
      List<Found> files = Found.under(root, run::checkCancelled);
      if (!Files.isRegularFile(root)) {
        noteFolder(root.toAbsolutePath().normalize(), files.isEmpty());
      }
      files.stream().filter(file -> seen.add(file.path())).forEach(this::add);
    }
    captures.forEach(this::addCapture);
  }

  List<Image> images() {
    return run.get(DicomReader.SUBJECT_FROM) == SubjectFrom.PATIENT_ID
        ? StudyFolders.rename(images)
        : images;
  }

  /** Each chosen path that is no file, and the reason to give should it yield no recording. */
  Map<Path, Status> folders() {
    return folders;
  }

  private void noteFolder(Path folder, boolean isEmpty) {
    Status reason =
        Status.refused(
            DicomReaderCode.NO_RECORDINGS,
            isEmpty
                ? "the folder holds no files; choose another"
                : "no file in the folder could be used; the reader's problems say why");
    folders.put(folder, reason);
    if (isEmpty) {
      Problems.report(run, Found.nameOf(folder), reason, Found.nameOf(folder));
    }
  }

  private void add(Found file) {
    run.progress(0, "Reading the header of " + file.source());
    try {
      byte[] start = startOf(file.path());
      if (DicomFile.startsLikeOne(start)) {
        rootsWithDicom.add(file.root());
        addDicom(file);
      } else if (Screenshot.startsLikeOne(start)) {
        captures.put(file, Image.Form.PICTURE);
      } else if (Video.startsLikeOne(start)) {
        captures.put(file, Image.Form.VIDEO);
      } else {
        String what =
            start.length == 0 ? "it is empty" : "it is not a DICOM, PNG, JPEG, MP4 or MOV file";
        passOver(
            file,
            FileCode.UNKNOWN_FILE_KIND,
            what + "; if it should be a recording, export it again as DICOM",
            "");
      }
    } catch (UnmeasurableException e) {
      boolean isFolder = folders.replace(file.path(), e.status()) != null;
      Problems.report(run, file.source(), e.status(), isFolder ? Found.nameOf(file.path()) : "");
    }
  }

  private void addDicom(Found file) throws UnmeasurableException {
    try (DicomFile dicom = DicomFile.open(file.path())) {
      DataSet header = dicom.header();
      Image.Identity identity = identityOf(file, header);
      if (dicom.frameCount() == 0) {
        passOverImageless(file, header, identity.subject());
        return;
      }
      for (Loader loader : loaders) {
        Optional<String> claim = loader.claim(dicom, run.setup());
        if (claim.isPresent()) {
          long fingerprint = claim.equals(Loader.ALONE) ? Duplicates.fingerprint(file.path()) : 0;
          images.add(
              new Image(
                  file,
                  Image.Form.DICOM,
                  loader,
                  claim.get(),
                  loader.statedModes(dicom),
                  identity,
                  header.text(Tag.SOP_INSTANCE_UID),
                  fingerprint));
          return;
        }
      }
      passOver(
          file,
          DicomReaderCode.NOT_A_RECORDING,
          "it holds no M-mode or Doppler strip, colour tissue Doppler loop or phase-contrast"
              + " image; if it shows a strip that its header omits, give "
              + StripLoader.MODE.mention()
              + " and "
              + StripLoader.STRIP_BOX.mention(),
          identity.subject());
    }
  }

  private Image.Identity identityOf(Found file, DataSet header) {
    String patientId = printable(String.join("\\", header.texts(Tag.PATIENT_ID)));
    String number = header.text(Tag.SERIES_NUMBER);
    return new Image.Identity(
        patientId,
        namingFolder(file, patientId),
        header.text(Tag.STUDY_INSTANCE_UID),
        number.isEmpty() ? header.text(Tag.SERIES_INSTANCE_UID) : number,
        header.text(Tag.STUDY_DATE).replace(".", ""),
        header.text(Tag.STUDY_TIME));
  }

  private void passOverImageless(Found file, DataSet header, String subject) {
    if (header.number(ROWS) > 0) {
      Status reason =
          Status.refused(
              FileCode.FILE_TRUNCATED, "the file ends before its pixels; copy or export it again");
      Problems.report(run, file.source(), reason, subject);
    } else if (!header.text(STORED_CLASS).equals(DIRECTORY_CLASS)) {
      passOver(
          file,
          DicomReaderCode.NOT_A_RECORDING,
          "it holds no image; if it should, export it again",
          subject);
    }
  }

  /** Exports put previews and logos beside their DICOM files, and those are no recordings. */
  private void addCapture(Found file, Image.Form form) {
    Hints hints = StripLoader.hints(run.setup());
    if (rootsWithDicom.contains(file.root()) && !hints.describeAnImage()) {
      passOver(
          file,
          DicomReaderCode.PICTURE_AMONG_DICOM,
          "it is a "
              + Setting.spell(form)
              + " among DICOM files; to read it too, give "
              + StripLoader.MODE.mention(),
          "");
      return;
    }
    try {
      Loader strips = loaders.get(loaders.size() - 1);
      Image.Identity identity = Image.Identity.of(namingFolder(file, "").orElseThrow());
      images.add(
          new Image(
              file,
              form,
              strips,
              "",
              hints.impliedMode().stream().toList(),
              identity,
              "",
              Duplicates.fingerprint(file.path())));
    } catch (UnmeasurableException e) {
      Problems.report(run, file.source(), e.status(), "");
    }
  }

  /** Folders hold much besides recordings, so only a file that was chosen earns a warning. */
  private void passOver(Found file, Code code, String reason, String subject) {
    if (file.wasChosen()) {
      Problems.report(run, file.source(), Status.refused(code, reason), subject);
    } else {
      Problems.add(run, file.source(), Status.refused(code, reason), subject);
    }
  }

  private Optional<Path> namingFolder(Found file, String patientId) {
    SubjectFrom from = run.get(DicomReader.SUBJECT_FROM);
    if (from == SubjectFrom.PATIENT_ID && !patientId.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(from == SubjectFrom.TOP_FOLDER ? file.topFolder() : file.folder());
  }

  /** Control characters could rewrite a terminal's screen, or split a line of a log. */
  private static String printable(String text) {
    String plain = text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ").strip();
    return plain.substring(0, Math.min(LONGEST_SUBJECT, plain.length()));
  }

  private static byte[] startOf(Path file) throws UnmeasurableException {
    try {
      // Reading a pipe or a device might never end.
      if (Files.readAttributes(file, BasicFileAttributes.class).isOther()) {
        return new byte[1];
      }
      try (InputStream in = Files.newInputStream(file)) {
        return in.readNBytes(START_BYTES);
      }
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }
}
