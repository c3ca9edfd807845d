package org.pwv.core.ultrasound.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Colours;

/**
 * The colour bar on the screen: a smooth ramp of two hues that does not change from frame to frame.
 *
 * @param colours from its top, or from its right end, which are toward the probe
 */
record ColourBar(int[] colours) {

  /** A shorter run of colour is a letter or a mark. */
  private static final int SHORTEST_HALF = 8;

  /** A shorter bar has too few levels to read velocities from. */
  private static final int SHORTEST = 24;

  /** A narrower one is a line. */
  private static final int NARROWEST = 3;

  /** Compression tints grey by less than this. */
  private static final int LEAST_CHROMA = 12;

  /** Toward and away differ by more degrees of hue, and a tinted grey bar by fewer. */
  private static final int LEAST_HUE_CONTRAST = 40;

  /** A ramp has more, and a filled box fewer. */
  private static final int FEWEST_COLOURS = 8;

  /** A greater change between neighbours, in any channel, is an edge and not part of a ramp. */
  private static final int EDGE_STEP = 45;

  private static final int SUBDIVISIONS = 4;

  /** Looks in part of a picture whose changing pixels have been made black. */
  static Optional<ColourBar> find(Raster still, Box area) {
    if (area.isEmpty()) {
      return Optional.empty();
    }
    Raster part = area.of(still);
    return findUpright(part).or(() -> findUpright(turned(part)));
  }

  VelocityLoop.Scale scale() {
    return new VelocityLoop.Scale(
        velocityAt(colours.length - 1, zero()), velocityAt(0, zero()), false);
  }

  /** The bar's colours, with more between them, since it may be shorter than its map. */
  ColourMap map(boolean lossy) {
    int subdivisions =
        Math.max(1, Math.min(SUBDIVISIONS, 2 * VelocityLoop.TOP_LEVEL / colours.length));
    double zero = zero();
    double[] places =
        IntStream.rangeClosed(0, subdivisions * (colours.length - 1))
            .mapToDouble(i -> (double) i / subdivisions)
            .filter(at -> Colours.step(colours[(int) at], colours[(int) Math.ceil(at)]) < EDGE_STEP)
            .toArray();
    return new ColourMap(
        Arrays.stream(places).mapToInt(this::colourAt).toArray(),
        Arrays.stream(places).map(at -> velocityAt(at, zero)).toArray(),
        lossy);
  }

  private double velocityAt(double place, double zero) {
    return 2 * (zero - place) / (colours.length - 1);
  }

  /** The middle of the colourless band; without one, the break in hue; without that, the middle. */
  private double zero() {
    Optional<Stretch> band =
        Stretch.where(colours.length, i -> !isColoured(colours[i])).stream()
            .filter(run -> run.from() > 0 && run.to() < colours.length)
            .max(Comparator.comparingInt(Stretch::size));
    if (band.isPresent()) {
      return (band.get().from() + band.get().to() - 1) / 2.0;
    }
    double[] steps =
        IntStream.range(1, colours.length)
            .mapToDouble(i -> Colours.step(colours[i - 1], colours[i]))
            .toArray();
    int greatest = Numbers.argMax(steps, steps.length / 8, steps.length - steps.length / 8);
    return steps[greatest] > EDGE_STEP ? greatest + 0.5 : steps.length / 2.0;
  }

  private int colourAt(double place) {
    int first = colours[(int) place];
    int second = colours[(int) Math.ceil(place)];
    double share = place - (int) place;
    return channelwise(
        shift ->
            (int)
                Math.round(
                    (1 - share) * (first >> shift & 0xff) + share * (second >> shift & 0xff)));
  }

  private static Optional<ColourBar> findUpright(Raster still) {
    List<Optional<Stretch>> ramps =
        IntStream.range(0, still.width())
            .mapToObj(x -> ramp(still.crop(x, 0, 1, still.height()).rgb()))
            .toList();
    return Stretch.where(still.width(), x -> ramps.get(x).isPresent()).stream()
        .filter(columns -> columns.size() >= NARROWEST)
        .map(columns -> boxOf(columns, ramps))
        .max(Comparator.comparingInt(Box::height))
        .map(box -> new ColourBar(medianOfEachRow(box.of(still))));
  }

  /** The middle columns, and the rows on which most columns agree: a label may touch a few. */
  private static Box boxOf(Stretch columns, List<Optional<Stretch>> ramps) {
    List<Stretch> own =
        ramps.subList(columns.from(), columns.to()).stream().flatMap(Optional::stream).toList();
    int top = (int) Numbers.median(own.stream().mapToDouble(Stretch::from).toArray());
    int bottom = (int) Numbers.median(own.stream().mapToDouble(Stretch::to).toArray());
    return new Box(
        columns.from() + columns.size() / 4, top, columns.to() - columns.size() / 4, bottom);
  }

  private static int[] medianOfEachRow(Raster bar) {
    return IntStream.range(0, bar.height())
        .map(
            y ->
                channelwise(
                    shift ->
                        (int)
                            Numbers.median(
                                IntStream.range(0, bar.width())
                                    .mapToDouble(x -> bar.at(x, y) >> shift & 0xff)
                                    .toArray())))
        .toArray();
  }

  /** The longest bar-like run of a column. Its halves may have a colourless band between them. */
  private static Optional<Stretch> ramp(int[] column) {
    List<Stretch> halves =
        Stretch.where(column.length, y -> isColoured(column[y])).stream()
            .filter(run -> run.size() >= SHORTEST_HALF)
            .toList();
    List<Stretch> candidates = new ArrayList<>(halves);
    for (int i = 1; i < halves.size(); i++) {
      Stretch upper = halves.get(i - 1);
      Stretch lower = halves.get(i);
      if (lower.from() - upper.to() <= Math.min(upper.size(), lower.size())
          && isGraded(upper.of(column))
          && isGraded(lower.of(column))) {
        candidates.add(new Stretch(upper.from(), lower.to()));
      }
    }
    return candidates.stream()
        .map(run -> new Stretch(end(column, run.from(), -1), end(column, run.to() - 1, 1) + 1))
        .filter(run -> run.size() >= SHORTEST && looksLikeABar(run.of(column)))
        .max(Comparator.comparingInt(Stretch::size));
  }

  /** Drops the blurred pixels at an end, or follows a ramp that fades on into white. */
  private static int end(int[] column, int from, int outward) {
    int at = from;
    for (int inward = 0; inward < 3; inward++) {
      int y = from - outward * inward;
      at = Colours.step(column[y], column[y - outward]) >= EDGE_STEP ? y - outward : at;
    }
    while (at + outward >= 0
        && at + outward < column.length
        && Colours.step(column[at], column[at + outward]) < EDGE_STEP
        && Raster.luma(column[at + outward]) > Math.max(200, Raster.luma(column[at]))) {
      at += outward;
    }
    return at;
  }

  private static boolean isGraded(int[] run) {
    return Arrays.stream(run).distinct().count() >= FEWEST_COLOURS / 2;
  }

  private static boolean looksLikeABar(int[] run) {
    int upper = run[run.length / 5];
    int lower = run[run.length - 1 - run.length / 5];
    double turn = Math.abs(Math.IEEEremainder(hue(upper) - hue(lower), 360));
    double travel = IntStream.range(1, run.length).map(i -> Colours.step(run[i - 1], run[i])).sum();
    return turn >= LEAST_HUE_CONTRAST
        && Arrays.stream(run).distinct().count() >= FEWEST_COLOURS
        && travel < 6 * 255 + 3 * run.length;
  }

  private static double hue(int colour) {
    return Math.toDegrees(StrictMath.atan2(Chroma.redness(colour), Chroma.blueness(colour)));
  }

  private static boolean isColoured(int colour) {
    return Chroma.squared(colour) >= LEAST_CHROMA * LEAST_CHROMA;
  }

  private static int channelwise(IntUnaryOperator channelAtShift) {
    return Raster.pack(
        channelAtShift.applyAsInt(16), channelAtShift.applyAsInt(8), channelAtShift.applyAsInt(0));
  }

  /** Turned so that its right edge is its top. */
  private static Raster turned(Raster image) {
    Raster turned = Raster.black(/* width= */ image.height(), /* height= */ image.width());
    Arrays.setAll(
        turned.rgb(), i -> image.at(image.width() - 1 - i / image.height(), i % image.height()));
    return turned;
  }
}
