package org.pwv.steps.nodes.dicom;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.recording.Mode;
import org.pwv.core.ultrasound.screen.Screenshot;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Problems;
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
  private final List<Found> pictures = new ArrayList<>();
  private final Set<Path> rootsWithDicom = new HashSet<>();

  private Inventory(Run run, List<Loader> loaders) {
    this.run = run;
    this.loaders = loaders;
  }

  static List<Image> take(Run run, List<Path> roots, List<Loader> loaders) {
    var inventory = new Inventory(run, loaders);
    var seen = new HashSet<Path>();
    for (Path root : roots) {
      List<Found> files = Found.under(root, run::checkCancelled);
      if (files.isEmpty()) {
        Problems.report(run, Found.nameOf(root), "the folder holds no files; choose another", "");
      }
      files.stream().filter(file -> seen.add(file.path())).forEach(inventory::add);
    }
    inventory.pictures.forEach(inventory::addPicture);
    return inventory.images;
  }

  private void add(Found file) {
    run.progress(0, "Reading the header of " + file.source());
    try {
      byte[] start = startOf(file.path());
      if (DicomFile.startsLikeOne(start)) {
        rootsWithDicom.add(file.root());
        addDicom(file);
      } else if (Screenshot.startsLikeOne(start)) {
        pictures.add(file);
      } else {
        String what = start.length == 0 ? "it is empty" : "it is not a DICOM, PNG or JPEG file";
        passOver(file, what + "; if it should be a recording, export it again as DICOM", "");
      }
    } catch (UnmeasurableException e) {
      Problems.report(run, file.source(), e.reason(), "");
    }
  }

  private void addDicom(Found file) throws UnmeasurableException {
    try (DicomFile dicom = DicomFile.open(file.path())) {
      DataSet header = dicom.header();
      String patientId = printable(String.join("\\", header.texts(Tag.PATIENT_ID)));
      String subject = subjectOf(file, patientId);
      if (dicom.frameCount() == 0) {
        passOverImageless(file, header, subject);
        return;
      }
      for (Loader loader : loaders) {
        Optional<String> claim = loader.claim(dicom, run.setup());
        if (claim.isPresent()) {
          String date = header.text(Tag.STUDY_DATE).replace(".", "");
          String study = header.text(Tag.STUDY_INSTANCE_UID);
          var visit =
              new Image.Visit(
                  patientId,
                  study.isEmpty() ? date : study,
                  namingFolder(file, patientId).map(Path::toString).orElse(""),
                  date + " " + header.text(Tag.STUDY_TIME));
          String instance = header.text(Tag.SOP_INSTANCE_UID);
          long fingerprint = claim.equals(Loader.ALONE) ? Duplicates.fingerprint(file.path()) : 0;
          images.add(
              new Image(
                  file,
                  loader,
                  claim.get(),
                  loader.statedModes(dicom),
                  false,
                  subject,
                  visit,
                  instance,
                  fingerprint));
          return;
        }
      }
      passOver(
          file,
          "it holds no M-mode or Doppler strip, colour tissue Doppler loop or phase-contrast"
              + " image; if it shows a strip that its header omits, give --mode and --strip-box",
          subject);
    }
  }

  private void passOverImageless(Found file, DataSet header, String subject) {
    if (header.number(ROWS) > 0) {
      String reason = "the file ends before its pixels; copy or export it again";
      Problems.report(run, file.source(), reason, subject);
    } else if (!header.text(STORED_CLASS).equals(DIRECTORY_CLASS)) {
      passOver(file, "it holds no image; if it should, export it again", subject);
    }
  }

  /** Exports put previews and logos beside their DICOM files, and those are no recordings. */
  private void addPicture(Found file) {
    if (rootsWithDicom.contains(file.root()) && !StripLoader.hints(run.setup()).describeAnImage()) {
      passOver(file, "it is a picture among DICOM files; to read it too, give --mode", "");
      return;
    }
    try {
      var visit = new Image.Visit("", "", namingFolder(file, "").orElseThrow().toString(), "");
      Loader strips = loaders.get(loaders.size() - 1);
      long fingerprint = Duplicates.fingerprint(file.path());
      List<Mode> modes = StripLoader.hints(run.setup()).impliedMode().stream().toList();
      images.add(
          new Image(file, strips, "", modes, true, subjectOf(file, ""), visit, "", fingerprint));
    } catch (UnmeasurableException e) {
      Problems.report(run, file.source(), e.reason(), "");
    }
  }

  /** Folders hold much besides recordings, so only a file that was chosen earns a warning. */
  private void passOver(Found file, String reason, String subject) {
    if (file.wasChosen()) {
      Problems.report(run, file.source(), reason, subject);
    } else {
      Problems.add(run, file.source(), reason, subject);
    }
  }

  private String subjectOf(Found file, String patientId) {
    return namingFolder(file, patientId).map(Found::nameOf).orElse(patientId);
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
