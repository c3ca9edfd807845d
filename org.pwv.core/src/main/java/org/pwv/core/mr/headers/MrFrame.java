package org.pwv.core.mr.headers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  private static final List<String> PHASE_WORDS = List.of("P", "PHASE", "VELOCITY MAP");
  private static final List<String> ANGIOGRAM_WORDS = List.of("MAG", "M_PCA");
  private static final List<Integer> GE_VELOCITY_FLAGS = List.of(3, 4, 5, 9, 10, 11);
  private static final int GE_DIFFERENCE_FLAG = 7;

  /** What an image shows. */
  enum Role {
    MAGNITUDE,
    /** The size of the complex difference, in which only moving blood is bright. */
    ANGIOGRAM,
    PHASE,
    IN_PLANE_PHASE
  }

  /** What the images of a series share. */
  record Series(String uid, int number, String acquiredAt, double beatS, int imagesABeat) {}

  static MrFrame of(Path path, DicomFile file, int index) {
    DataSet header = FrameAttributes.of(file.header(), index);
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
            header.number(NOMINAL_INTERVAL) / 1000,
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

  static Role roleOf(DataSet header) {
    List<String> words = new ArrayList<>(header.texts(FRAME_TYPE));
    if (words.isEmpty()) {
      words.addAll(header.texts(Tag.IMAGE_TYPE));
    }
    String component = header.text(COMPONENT);
    int geFlag = (int) Venc.privateNumber(header, 0x0043, "GEMS_PARM_01", 0x30, "SS");
    boolean phase =
        component.equals("PHASE")
            || words.stream().anyMatch(PHASE_WORDS::contains)
            || (words.contains("VELOCITY") && !component.equals("MAGNITUDE"))
            || (Venc.geMmPerS(header) > 0 && GE_VELOCITY_FLAGS.contains(geFlag));
    if (phase) {
      return isInPlane(header) ? Role.IN_PLANE_PHASE : Role.PHASE;
    }
    return geFlag == GE_DIFFERENCE_FLAG || words.stream().anyMatch(ANGIOGRAM_WORDS::contains)
        ? Role.ANGIOGRAM
        : Role.MAGNITUDE;
  }

  private static boolean isInPlane(DataSet header) {
    double[] direction = header.numbers(ENCODING_DIRECTION);
    double[] axes = header.numbers(ORIENTATION);
    if (direction.length != 3 || axes.length != 6 || !(new Vector3D(direction).getNorm() > 0)) {
      return Venc.isLabelledInPlane(header);
    }
    Vector3D normal =
        new Vector3D(axes[0], axes[1], axes[2])
            .crossProduct(new Vector3D(axes[3], axes[4], axes[5]));
    return Math.abs(normal.dotProduct(new Vector3D(direction).normalize())) < 0.5;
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
