package org.pwv.steps.nodes.dicom;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Checksums;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/** Turns DICOM files, screenshots and video captures into a table of recordings. */
public final class DicomReader implements Step {
  enum SubjectFrom {
    PATIENT_ID,
    FOLDER,
    TOP_FOLDER
  }

  /** Strips come last, since they also take images that say nothing of themselves. */
  private static final List<Loader> LOADERS =
      List.of(new PhaseContrastLoader(), new ColourLoopLoader(), new StripLoader());

  private static final Port RECORDINGS =
      Port.of(
          "recordings",
          "One row a recording: its subject, mode, duration, scales, source and SHA-256. The pixels column holds all that the tracers need, so they read no file again. Where none of a subject's files of a mode could be read, each keeps a row with the reason and no pixels; so does a chosen folder that is missing or gives no recording.");
  private static final Column FRAMES = Column.integer("frames");
  private static final Column MS_PER_PIXEL = Column.number("ms_per_pixel");
  private static final Column MM_PER_PIXEL = Column.number("mm_per_pixel");
  private static final Column CM_PER_S_PER_PIXEL = Column.number("cm_per_s_per_pixel");
  private static final Column SOURCE = Column.text("source");
  private static final Column SHA256 = Column.text("sha256");
  private static final Status NOT_NEEDED =
      Status.refused(
          DicomReaderCode.MR_IMAGE_NOT_NEEDED,
          "it is not one of the magnitude and through-plane phase images that are traced in its slice");
  private static final Schema SCHEMA =
      Schema.of(
              Columns.SUBJECT,
              Columns.RECORDING,
              Columns.MODE,
              Columns.DURATION_S,
              FRAMES,
              MS_PER_PIXEL,
              MM_PER_PIXEL,
              CM_PER_S_PER_PIXEL,
              SOURCE)
          .plus(StatusColumns.SCHEMA)
          .plus(Columns.PIXELS)
          .plus(SHA256)
          .plus(Run.PROVENANCE);

  private static final Setting<String> SOURCES =
      Setting.sources(
              "sources",
              "Files or folders",
              "DICOM files, PNG or JPEG screenshots, MP4 or MOV captures, or folders of them, which are read with all their"
                  + " subfolders. Files need no extension.")
          .in("Files");
  static final Setting<SubjectFrom> SUBJECT_FROM =
      Setting.choice(
              "subject-from",
              "Name subjects by",
              "patient-id takes the DICOM Patient ID, or the folder's name where there is none. folder"
                  + " takes the name of the folder that holds the file. top-folder takes that of the"
                  + " folder directly inside the chosen one, however deep the file lies in it.",
              SubjectFrom.PATIENT_ID)
          .labelled("Patient ID", "Folder of the file", "Top folder")
          .in("Subjects");
  static final Setting<Boolean> POOL_VISITS =
      Setting.flag(
              "pool-visits",
              "Pool a subject's visits",
              "Analyses all of a subject's studies as one. Otherwise they become the subjects"
                  + " \"ID (visit 1)\", \"ID (visit 2)\" and so on, in the order of their dates.",
              false)
          .in("Subjects");

  @Override
  public Description description() {
    return new Description(
        "dicom-reader",
        "DicomReaderNodeFactory",
        "DICOM Reader",
        "Reads ultrasound and MR recordings, and joins each loop's frames into one strip.",
        """
        Reads M-mode and Doppler loops, stills, screenshots and video captures, \
        colour tissue Doppler loops, and \
        phase-contrast MR series. The mode and the scales come from each file's header. The \
        frames of a loop that sweeps or scrolls are joined into one strip, and a sweep's still is \
        unrolled at its erase bar.

        A scale is never invented. A strip without one is kept and listed among the problems; \
        give the scale here, or set it by two points in a tracer's view. A file that cannot be \
        used is listed there too, and the others are still read.

        Pixels may be uncompressed, deflated, RLE, JPEG, JPEG-LS, JPEG 2000, MPEG-2 or H.264. For \
        others, such as HEVC, the problem gives the command that converts them. The patient's name \
        and birth date are not read, and the banner at the top of the screen is left out.""",
        List.of("ultrasound", "echo", "M-mode", "Doppler", "cine", "MR", "screenshot", "import"),
        List.of(),
        List.of(RECORDINGS, Problems.PORT),
        Stream.concat(
                Stream.<Setting<?>>of(SOURCES, SUBJECT_FROM, POOL_VISITS),
                LOADERS.stream().flatMap(loader -> loader.settings().stream()))
            .toList(),
        false);
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    if (setup.get(SOURCES).isBlank()) {
      throw new SetupException("Choose " + SOURCES.mention() + " to read.");
    }
    StripLoader.hints(setup);
    return Map.of(RECORDINGS, SCHEMA, Problems.PORT, Problems.SCHEMA);
  }

  @Override
  public void execute(Run run) {
    var inventory = new Inventory(run, run.paths(SOURCES), LOADERS);
    List<Image> images = inventory.images();
    if (images.isEmpty()) {
      run.warn("No recording was found; the problems table says why.");
    }
    List<Batch> batches = Batch.allOf(Duplicates.remove(images, run), run);
    var outcomes = new Outcomes();
    run.forEach(batches, batch -> job(batch, outcomes, run));
    for (Outcomes.Refused refused : outcomes.irreplaceable(batches)) {
      Batch batch = refused.batch();
      run.add(
          RECORDINGS,
          row(batch.subject(), refused.name(), batch.first().file().source())
              .set(Columns.MODE, refused.mode().label())
              .status(refused.reason()));
    }
    inventory
        .folders()
        .forEach(
            (folder, reason) -> {
              if (!outcomes.isRepresented(folder, images, batches)) {
                String name = Found.nameOf(folder);
                run.add(RECORDINGS, row(name, name, name).status(reason));
              }
            });
  }

  private static Job job(Batch batch, Outcomes outcomes, Run run) {
    List<Found> files = batch.images().stream().map(Image::file).toList();
    return new Job(
        files.get(0).source(),
        out -> {
          Map<Found, String> sums = new HashMap<>();
          files.forEach(file -> sums.put(file, run.checksum(file.source(), file.path())));
          List<Loaded> all = load(batch, run.setup());
          for (int i = 0; i < all.size(); i++) {
            List<Found> used = files.stream().filter(all.get(i)::uses).toList();
            Cells names =
                row(batch.subject(), batch.nameOf(i, all.size()), used.get(0).source())
                    .set(SHA256, Checksums.joined(used.stream().map(sums::get).toList()));
            addRow(names, all.get(i), used.get(0).source(), batch, out);
          }
          files.stream()
              .filter(file -> all.stream().noneMatch(loaded -> loaded.uses(file)))
              .forEach(file -> Problems.add(out, file.source(), NOT_NEEDED, batch.subject()));
          outcomes.noteLoaded(batch, all);
        },
        (reason, out) -> {
          files.forEach(file -> Problems.add(out, file.source(), reason, batch.subject()));
          outcomes.noteFailed(batch, reason);
        });
  }

  private static Cells row(String subject, String recording, String source) {
    return new Cells()
        .set(Columns.SUBJECT, subject)
        .set(Columns.RECORDING, recording)
        .set(SOURCE, source);
  }

  private static List<Loaded> load(Batch batch, Setup setup) throws UnmeasurableException {
    List<Path> files = batch.images().stream().map(image -> image.file().path()).toList();
    try {
      return switch (batch.first().form()) {
        case DICOM -> batch.first().loader().load(files, setup);
        case PICTURE -> List.of(StripLoader.loadScreenshot(files.get(0), setup));
        case VIDEO -> List.of(StripLoader.loadVideo(files.get(0), setup));
      };
    } catch (OutOfMemoryError e) {
      // Files near the limits fit one at a time, but perhaps not side by side.
      throw UnmeasurableException.because(
          DicomReaderCode.FILE_OUT_OF_MEMORY,
          "there was too little memory for it; give Java more with -Xmx, or use fewer threads");
    }
  }

  private static void addRow(Cells names, Loaded loaded, String source, Batch batch, Results out) {
    Status doubts =
        loaded.status().withoutCaution(RecordingCode.NO_CALIBRATION).and(batch.caution());
    out.warnUnlessOk(source, doubts);
    loaded.status().findings().stream()
        .filter(finding -> finding.is(RecordingCode.NO_CALIBRATION))
        .forEach(missing -> Problems.report(out, source, Status.refused(missing), batch.subject()));
    out.add(
        RECORDINGS,
        names
            .set(Columns.MODE, loaded.mode().label())
            .set(Columns.DURATION_S, loaded.durationS())
            .set(FRAMES, loaded.frames())
            .set(MS_PER_PIXEL, 1000 * loaded.scales().secondsPerColumn())
            .set(MM_PER_PIXEL, loaded.scales().mmPerRow())
            .set(CM_PER_S_PER_PIXEL, 100 * loaded.scales().mPerSPerRow())
            .status(doubts.and(loaded.status()))
            .set(Columns.PIXELS, Blob.of(loaded.pixels())));
  }
}
