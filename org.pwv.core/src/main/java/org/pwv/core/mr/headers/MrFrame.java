package org.pwv.core.mr.headers;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.recording.PhaseContrast;

/**
 * What the header says of one MR image. An unknown number is NaN.
 *
 * @param index its place in its file
 * @param slice equal for the images of one slice
 */
record MrFrame(
    Path file,
    int index,
    Role role,
    String slice,
    Series series,
    int instance,
    double triggerS,
    PhaseContrast.Grid grid,
    PhaseScale scale) {

  private static final Tag ACQUISITION_TIME = new Tag(0x0008_0032, "TM");
  private static final Tag FRAME_TYPE = new Tag(0x0008_9007, "CS");
  private static final Tag COMPONENT = new Tag(0x0008_9208, "CS");
  private static final Tag TRIGGER_TIME = new Tag(0x0018_1060, "DS");
  private static final Tag NOMINAL_INTERVAL = new Tag(0x0018_1062, "IS");
  private static final Tag IMAGES_A_BEAT = new Tag(0x0018_1090, "IS");
  private static final Tag ENCODING_DIRECTION = new Tag(0x0018_9090, "FD");
  private static final Tag POSITION = new Tag(0x0020_0032, "DS");
  private static final Tag ORIENTATION = new Tag(0x0020_0037, "DS");
  private static final Tag TRIGGER_DELAY = new Tag(0x0020_9153, "FD");
  private static final Tag ENHANCED_INTERVAL = new Tag(0x0020_9251, "FD");

  /** What an image shows. */
  enum Role {
    MAGNITUDE,
    /** The size of the complex difference, in which only moving blood is bright. */
    ANGIOGRAM,
    PHASE,
    /** Through the plane, unless the slice has phase images of other directions too. */
    PHASE_IF_ALONE,
    IN_PLANE_PHASE;

    private static final List<String> PHASE_WORDS = List.of("P", "PHASE", "VELOCITY MAP");
    private static final List<String> ANGIOGRAM_WORDS = List.of("MAG", "M_PCA");

    /**
     * Makers name a tilted slice's direction after the patient's nearest axis. So a direction is
     * through the plane if it is about as near to the normal as that axis is.
     */
    private static final double LEAST_SHARE_OF_NEAREST_AXIS = 0.85;

    boolean isPhase() {
      return this != MAGNITUDE && this != ANGIOGRAM;
    }

    /** By the words of an Image Type; empty if they name neither phase nor an angiogram. */
    static Optional<Role> named(List<String> words) {
      if (words.stream().anyMatch(PHASE_WORDS::contains)) {
        return Optional.of(PHASE);
      }
      return words.stream().anyMatch(ANGIOGRAM_WORDS::contains)
          ? Optional.of(ANGIOGRAM)
          : Optional.empty();
    }

    /** Of a phase image with a direction in the patient's axes; empty if either is unknown. */
    static Optional<Role> encodedAlong(double[] direction, DataSet frame) {
      double[] axes = frame.numbers(ORIENTATION);
      if (direction.length != 3 || axes.length != 6 || !(new Vector3D(direction).getNorm() > 0)) {
        return Optional.empty();
      }
      Vector3D normal =
          new Vector3D(axes[0], axes[1], axes[2])
              .crossProduct(new Vector3D(axes[3], axes[4], axes[5]));
      double through = Math.abs(normal.dotProduct(new Vector3D(direction).normalize()));
      return Optional.of(
          through < LEAST_SHARE_OF_NEAREST_AXIS * normal.getNormInf() ? IN_PLANE_PHASE : PHASE);
    }
  }

  /** What the images of a series share. */
  record Series(String uid, int number, String acquiredAt, double beatS, int imagesABeat) {}

  static MrFrame of(Path path, DicomFile file, int index) {
    FrameAttributes header = FrameAttributes.of(file.header(), index);
    double triggerMs = header.number(TRIGGER_DELAY);
    return new MrFrame(
        path,
        index,
        roleOf(header),
        sliceOf(file, header),
        new Series(
            header.text(Tag.SERIES_INSTANCE_UID),
            header.integer(Tag.SERIES_NUMBER, 0),
            header.text(ACQUISITION_TIME),
            (header.number(NOMINAL_INTERVAL) > 0
                    ? header.number(NOMINAL_INTERVAL)
                    : header.number(ENHANCED_INTERVAL))
                / 1000,
            header.integer(IMAGES_A_BEAT, 0)),
        header.integer(Tag.INSTANCE_NUMBER, 0),
        (Double.isNaN(triggerMs) ? header.number(TRIGGER_TIME) : triggerMs) / 1000,
        gridOf(file, header),
        PhaseScale.of(header));
  }

  static boolean isGated(DataSet header) {
    return header.number(TRIGGER_DELAY) >= 0
        || header.number(TRIGGER_TIME) >= 0
        || header.number(NOMINAL_INTERVAL) > 0;
  }

  /** The size, the place to the millimetre and the direction of a slice. */
  static String sliceOf(DicomFile file, DataSet header) {
    return file.width()
        + "x"
        + file.height()
        + rounded(header.numbers(POSITION), 1)
        + rounded(header.numbers(ORIENTATION), 100);
  }

  MrFrame at(double timeS) {
    return new MrFrame(file, index, role, slice, series, instance, timeS, grid, scale);
  }

  static Role roleOf(FrameAttributes header) {
    List<String> own = header.texts(FRAME_TYPE);
    List<String> words = own.isEmpty() ? header.texts(Tag.IMAGE_TYPE) : own;
    String component = header.text(COMPONENT);
    boolean isPhase =
        component.equals("PHASE") || (words.contains("VELOCITY") && !component.equals("MAGNITUDE"));
    Role role =
        isPhase
            ? Role.PHASE
            : Role.named(words)
                .or(() -> stated(maker -> maker.role(header)))
                .orElse(Role.MAGNITUDE);
    return role != Role.PHASE
        ? role
        : Role.encodedAlong(header.numbers(ENCODING_DIRECTION), header)
            .or(() -> stated(maker -> maker.direction(header)))
            .orElse(Role.PHASE);
  }

  private static Optional<Role> stated(Function<Maker, Optional<Role>> question) {
    return Maker.all().stream().flatMap(maker -> question.apply(maker).stream()).findFirst();
  }

  private static PhaseContrast.Grid gridOf(DicomFile file, DataSet header) {
    double[] spacingMm = header.numbers(Tag.PIXEL_SPACING);
    double[] axes = header.numbers(ORIENTATION);
    return new PhaseContrast.Grid(
        file.width(),
        file.height(),
        spacingMm.length == 2 ? spacingMm[1] : Double.NaN,
        spacingMm.length == 2 ? spacingMm[0] : Double.NaN,
        axes.length == 6 ? axes[1] : Double.NaN,
        axes.length == 6 ? axes[4] : Double.NaN);
  }

  private static String rounded(double[] values, int scale) {
    return Arrays.stream(values)
        .mapToObj(value -> " " + Math.round(value * scale))
        .collect(Collectors.joining());
  }
}
