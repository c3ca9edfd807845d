package org.pwv.core.ultrasound.colour;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.io.dicom.FrameTimes;
import org.pwv.core.io.dicom.Region;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/** Reads a colour tissue Doppler loop, one frame at a time, and keeps only its colour box. */
public final class ColourLoopReader {

  /** Fewer frames cannot hold an upstroke and what comes before it. */
  private static final int FEWEST_FRAMES = 16;

  private static final int TYPE_COLOUR_BAR = 0xe;

  /** A longer table is no colour map, and too slow to search. */
  private static final int MOST_MAP_COLOURS = 4096;

  /**
   * An artery's flow is not shown on a slower colour scale, nor even a heart's wall on a faster.
   */
  private static final double SLOWEST_FLOW_SCALE_MM_PER_S = 40;

  private static final double FASTEST_TISSUE_SCALE_MM_PER_S = 400;

  private static final Tag TRANSFER_SYNTAX = new Tag(0x0002_0010, "UI");
  private static final Tag SERIES_DESCRIPTION = new Tag(0x0008_103e, "LO");
  private static final Tag SAMPLES_PER_PIXEL = new Tag(0x0028_0002, "US");
  private static final Tag PHOTOMETRIC = new Tag(0x0028_0004, "CS");
  private static final Tag LOSSY_COMPRESSION = new Tag(0x0028_2110, "CS");
  private static final Pattern LOSSY_JPEG = Pattern.compile(".*\\.4\\.5[01]");
  private static final Pattern NAMES =
      Pattern.compile("(?i)(?<![a-z])(TDI|TVI|DTI|tissue.doppler)(?![a-z])");

  /** A loop, and what its user should know about how it was read. */
  public record Reading(VelocityLoop loop, Status status) {}

  private final DicomFile file;
  private final DataSet header;
  private final List<Region> regions;
  private final Box screen;
  private Status status = Status.OK;

  private ColourLoopReader(DicomFile file) {
    this.file = file;
    header = file.header();
    regions = Region.allOf(header);
    screen = Box.ofSize(file.width(), file.height());
  }

  /**
   * Whether a file is a two-dimensional colour loop. Frames are read only if the header is silent.
   */
  public static boolean recognises(DicomFile file) {
    return file.frameCount() >= FEWEST_FRAMES && new ColourLoopReader(file).showsColourDoppler();
  }

  /**
   * Reads the loop.
   *
   * @param barArea where on the screen to look for the colour bar; when given, the bar is used even
   *     if the header has a calibration
   */
  public static Reading read(DicomFile file, Optional<Box> barArea) throws UnmeasurableException {
    return new ColourLoopReader(file).read(barArea);
  }

  private boolean showsColourDoppler() {
    if (regions.stream()
        .map(Region::spatialFormat)
        .anyMatch(f -> f == Region.FORMAT_M_MODE || f == Region.FORMAT_SPECTRAL)) {
      return false;
    }
    if (calibration().isPresent()
        || planes().anyMatch(region -> region.dataType() == Region.TYPE_COLOUR_FLOW)
        || NAMES.matcher(header.text(SERIES_DESCRIPTION)).find()) {
      return true;
    }
    try {
      return planes().findAny().isPresent()
          && !header.text(PHOTOMETRIC).startsWith("MONO")
          && hasBarAndMovingColour();
    } catch (UnmeasurableException undecodable) {
      return false;
    }
  }

  private boolean hasBarAndMovingColour() throws UnmeasurableException {
    ColourSurvey survey = ColourSurvey.of(file, scanArea());
    return survey.changingColours().length > 0
        && ColourBar.find(survey.still(), screen).isPresent();
  }

  private Reading read(Optional<Box> barArea) throws UnmeasurableException {
    if (showsBloodFlow()) {
      throw UnmeasurableException.because(
          ColourCode.COLOUR_FLOW,
          "its colour shows blood flow, and not the motion of the walls; record in tissue Doppler mode");
    }
    Optional<PixelCalibration> calibration = barArea.isPresent() ? Optional.empty() : calibration();
    LevelReader reader =
        calibration.isPresent() && fitsColours(calibration.get())
            ? byHeader(calibration.get())
            : byBar(barArea);
    VelocityLoop.Grid grid = grid(reader.colourBox(scanArea()));
    byte[][] frames = new byte[file.frameCount()][];
    for (int frame = 0; frame < frames.length; frame++) {
      frames[frame] = reader.levels(frame, grid);
    }
    var loop =
        new VelocityLoop(
            grid,
            reader.scale(),
            FrameTimes.secondsOf(header, frames.length).orElse(new double[0]),
            isLossy(),
            file.picture(
                Numbers.argMax(reader.scale().speeds(frames), 0, frames.length), grid.box()),
            frames);
    return new Reading(loop, status);
  }

  private boolean showsBloodFlow() throws UnmeasurableException {
    double fastest =
        calibration()
            .map(stated -> Math.max(stated.scale().highest(), -stated.scale().lowest()))
            .orElse(Double.NaN);
    if (fastest < SLOWEST_FLOW_SCALE_MM_PER_S || fastest > FASTEST_TISSUE_SCALE_MM_PER_S) {
      return fastest > FASTEST_TISSUE_SCALE_MM_PER_S;
    }
    var screens = new ScreenFrames(screen, file.frameCount(), new double[0], file::picture);
    return BloodFlow.isShown(screens, scanArea());
  }

  private Optional<PixelCalibration> calibration() {
    return PixelCalibration.of(Stream.concat(planes(), regions.stream()).distinct().toList());
  }

  /**
   * A calibration names stored values (PS3.3 C.7.6.3.1.1), but colours are read as RGB. In a YBR
   * image that fits only a table which was written for RGB before the image was compressed.
   */
  private boolean fitsColours(PixelCalibration calibration) throws UnmeasurableException {
    if (!header.text(PHOTOMETRIC).startsWith("YBR")) {
      return true;
    }
    int count = calibration.listed().length;
    return count > 0
        && count <= MOST_MAP_COLOURS
        && mapOf(calibration).explains(ColourSurvey.of(file, scanArea()).changingColours());
  }

  private ColourMap mapOf(PixelCalibration calibration) {
    int[] listed = calibration.listed();
    return new ColourMap(
        listed, Arrays.stream(listed).mapToDouble(calibration.velocityOf()).toArray(), isLossy());
  }

  /** Compression moves colours off a table's entries, so there the nearest entry counts. */
  private LevelReader byHeader(PixelCalibration calibration) {
    boolean hasPalette = header.integer(SAMPLES_PER_PIXEL, 1) == 1;
    int[] listed = calibration.listed();
    if (hasPalette || listed.length == 0 || listed.length > MOST_MAP_COLOURS) {
      return new LevelReader(file, hasPalette, calibration.scale(), calibration.velocityOf());
    }
    return new LevelReader(file, false, calibration.scale(), mapOf(calibration)::velocityOf);
  }

  private LevelReader byBar(Optional<Box> barArea) throws UnmeasurableException {
    ColourSurvey survey = ColourSurvey.of(file, scanArea());
    Stream<Box> declared =
        regions.stream().filter(region -> region.dataType() == TYPE_COLOUR_BAR).map(Region::box);
    ColourBar bar =
        barArea
            .map(Stream::of)
            .orElseGet(() -> Stream.concat(declared, Stream.of(screen)))
            .flatMap(area -> ColourBar.find(survey.still(), area.intersection(screen)).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    UnmeasurableException.because(
                        ColourCode.NO_COLOUR_BAR,
                        "the header gives the colours no velocities, and no colour bar was found; export"
                            + " the loop with its bar"));
    ColourMap map = bar.map(isLossy());
    if (!map.explains(survey.changingColours())) {
      map = map.blendedToFit(survey.changingColours());
      if (!map.explains(survey.changingColours())) {
        throw UnmeasurableException.because(
            ColourCode.COLOURS_UNLIKE_BAR,
            "the loop's colours are not those of its colour bar; export it with opaque colour and less"
                + " compression");
      }
      status =
          status.caution(
              ColourCode.COLOUR_BLENDED,
              "the colour is blended with the grey picture, so it was read by its chroma alone");
    }
    return new LevelReader(file, false, bar.scale(), map::velocityOf);
  }

  /** The two-dimensional regions, the colour one first. */
  private Stream<Region> planes() {
    return regions.stream()
        .filter(
            region ->
                region.spatialFormat() == Region.FORMAT_2D && region.dataType() != TYPE_COLOUR_BAR)
        .sorted(Comparator.comparing(region -> region.dataType() != Region.TYPE_COLOUR_FLOW));
  }

  /** A region beyond the image says nothing true about its place or scale. */
  private Stream<Region> trustedPlanes() {
    return planes().anyMatch(region -> region.isStale(file.width(), file.height()))
        ? Stream.empty()
        : planes();
  }

  private Box scanArea() {
    return trustedPlanes()
        .map(region -> region.box().intersection(screen))
        .filter(box -> !box.isEmpty())
        .findFirst()
        .orElse(screen);
  }

  /** Thins rows before columns, which carry the delay. */
  private VelocityLoop.Grid grid(Box box) {
    Optional<Region> scaled =
        trustedPlanes()
            .filter(
                r ->
                    isPixelSize(10 * r.x().step(Region.UNIT_CM))
                        && isPixelSize(10 * r.y().step(Region.UNIT_CM)))
            .findFirst();
    double[] spacing = regions.isEmpty() ? header.numbers(Tag.PIXEL_SPACING) : new double[0];
    boolean spaced = spacing.length == 2 && isPixelSize(spacing[0]) && isPixelSize(spacing[1]);
    double mmPerColumn =
        scaled.map(r -> 10 * r.x().step(Region.UNIT_CM)).orElse(spaced ? spacing[1] : Double.NaN);
    double mmPerRow =
        scaled.map(r -> 10 * r.y().step(Region.UNIT_CM)).orElse(spaced ? spacing[0] : Double.NaN);
    return IntStream.iterate(2, thinning -> thinning + 1)
        .mapToObj(
            thinning ->
                new VelocityLoop.Grid(box, thinning / 2, (thinning + 1) / 2, mmPerColumn, mmPerRow))
        .filter(
            grid ->
                (long) grid.columns() * grid.rows() * file.frameCount() <= VelocityLoop.MOST_CELLS)
        .findFirst()
        .orElseThrow();
  }

  private static boolean isPixelSize(double mm) {
    return mm >= 0.001 && mm <= 10;
  }

  private boolean isLossy() {
    return header.text(LOSSY_COMPRESSION).equals("01")
        || header.text(PHOTOMETRIC).endsWith("422")
        || LOSSY_JPEG.matcher(header.text(TRANSFER_SYNTAX)).matches();
  }
}
