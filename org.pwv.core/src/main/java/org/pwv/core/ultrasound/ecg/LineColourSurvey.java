package org.pwv.core.ultrasound.ecg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;

/** Finds the colours and rows in which thin lines run along a strip. */
final class LineColourSurvey {
  private static final int SURVEYED_COLUMNS = 300;
  private static final int HUES = 12;

  /** Points are sorted by strong hues, then by pale ones, and from here on by shades of grey. */
  private static final int GREYS = 2 * HUES;

  /** Grey is sorted into faint, middling and white, so that speckle does not outvote a line. */
  private static final int FAINT_BELOW = 90;

  private static final int WHITE_FROM = 215;

  /** About the least that an eye sees on a screen: 16 levels over the ground, and 36 in all. */
  private static final int LEAST_CONTRAST = 3 * 16;

  private static final int LEAST_BOLDNESS = 36;
  private static final int LINES_OF_ONE_HUE = 3;
  private static final int EXACT_COLOURS = 2;
  private static final double LEAST_SHARE_OF_COLUMNS = 0.04;

  /** Bounds the time that a strip without an ECG takes. */
  private static final int MOST_LINES = 10;

  /**
   * An ECG seldom keeps its row for this many columns on both sides; a rule or a still echo does.
   */
  private static final int RULED_PX = 10;

  /** A level with this many times the points of the levels beside it was drawn, not measured. */
  private static final double EXACT_FACTOR = 3;

  /** P and T waves are lower than this share of the strip, and a sector stands farther off. */
  private static final double TALLEST_WAVE_SHARE = 0.06;

  /** A point of a thin line, with a weight from 0 to 1. */
  private record Dot(int row, int rgb, double weight, boolean ruled) {}

  /** Speckle is grey or tinted, so the votes for a colour count double. */
  private record Line(int rgb, int row, double votes, boolean isGrey) {
    double rank() {
      return LineColour.isGrey(rgb) ? -votes : -2 * votes;
    }

    Stream<LineColour> colours() {
      return isGrey && Raster.luma(rgb) >= FAINT_BELOW
          ? Stream.of(LineColour.blurred(rgb, row, true), LineColour.onTissue(rgb, row))
          : Stream.of(LineColour.blurred(rgb, row, isGrey));
    }
  }

  private LineColourSurvey() {}

  /** The likely colours: hues, then exact greys, then other greys, the likeliest first. */
  static List<LineColour> of(Strip strip) {
    Raster image = strip.pixels();
    int stride = Math.max(1, image.width() / SURVEYED_COLUMNS);
    List<List<Dot>> byHue = dots(image, stride);
    double leastVotes = LEAST_SHARE_OF_COLUMNS * image.width() / stride;
    List<Dot> grey = byHue.stream().skip(GREYS).flatMap(List::stream).toList();
    List<LineColour> colours =
        IntStream.range(0, byHue.size())
            .boxed()
            .flatMap(hue -> busiestRows(byHue.get(hue), image, hue >= GREYS).stream())
            .filter(line -> line.votes >= leastVotes)
            .sorted(Comparator.comparingDouble(Line::rank))
            .limit(MOST_LINES)
            .flatMap(Line::colours)
            .toList();
    return Stream.of(
            colours.stream().filter(colour -> !colour.isGrey()),
            exactGreys(grey, leastVotes),
            colours.stream().filter(LineColour::isGrey),
            atTopEdge(grey, strip, leastVotes).stream())
        .flatMap(some -> some)
        .toList();
  }

  /** Skin outvotes a grey line that rests on it, but the line's waves rise into the margin. */
  private static Optional<LineColour> atTopEdge(List<Dot> grey, Strip strip, double leastVotes) {
    int reach = (int) (TALLEST_WAVE_SHARE * (strip.dataBottom() - strip.dataTop())) / 2;
    int middle = strip.dataTop() - 1 - reach;
    List<Dot> waves =
        grey.stream().filter(dot -> Math.abs(dot.row - middle) <= reach && !dot.ruled).toList();
    return waves.stream().mapToDouble(Dot::weight).sum() < leastVotes
        ? Optional.empty()
        : Optional.of(LineColour.onTissue(colourNear(waves, middle, reach), strip.dataTop()));
  }

  private static List<List<Dot>> dots(Raster image, int stride) {
    int reach = LineColour.widestLine(image);
    List<List<Dot>> byHue = Stream.<List<Dot>>generate(ArrayList::new).limit(GREYS + 3).toList();
    for (int row = 0; row < image.height(); row++) {
      for (int column = 0; column < image.width(); column += stride) {
        int pixel = image.at(column, row);
        int boldness = LineColour.boldness(pixel);
        if (boldness < LEAST_BOLDNESS
            || boldness <= LineColour.boldness(at(image, column, row - 1))
            || boldness < LineColour.boldness(at(image, column, row + 1))) {
          continue;
        }
        int above = at(image, column, row - reach);
        int below = at(image, column, row + reach);
        if (Math.min(LineColour.distance(pixel, above), LineColour.distance(pixel, below))
            > LEAST_CONTRAST) {
          boolean ruled =
              at(image, column - RULED_PX, row) == pixel
                  && at(image, column + RULED_PX, row) == pixel;
          var dot = new Dot(row, pixel, LineColour.prominence(pixel, above, below), ruled);
          if (LineColour.isGrey(pixel)) {
            byHue.get(GREYS + shade(pixel)).add(dot);
          }
          if (LineColour.hasHue(pixel)) {
            byHue.get(hue(pixel) + (LineColour.isGrey(pixel) ? HUES : 0)).add(dot);
          }
        }
      }
    }
    return byHue;
  }

  /** Black beyond the edges. */
  private static int at(Raster image, int column, int row) {
    boolean inside = column >= 0 && column < image.width() && row >= 0 && row < image.height();
    return inside ? image.at(column, row) : 0;
  }

  private static int shade(int grey) {
    int luma = Raster.luma(grey);
    return luma < FAINT_BELOW ? 0 : luma < WHITE_FROM ? 1 : 2;
  }

  /** The sector of the colour wheel. */
  private static int hue(int pixel) {
    double turns = FastMath.atan2(Chroma.redness(pixel), Chroma.blueness(pixel)) / (2 * Math.PI);
    return Math.floorMod(Math.round(turns * HUES), HUES);
  }

  private static List<Line> busiestRows(List<Dot> dots, Raster image, boolean isGrey) {
    int reach = LineColour.widestLine(image) / 2;
    double[] votes = new double[image.height()];
    for (Dot dot : dots) {
      int end = Math.min(votes.length, dot.row + reach + 1);
      for (int r = Math.max(0, dot.row - reach); r < end; r++) {
        votes[r] += dot.weight * (r == dot.row ? 1.001 : 1);
      }
    }
    var lines = new ArrayList<Line>();
    int row = Numbers.argMax(votes, 0, votes.length);
    while (lines.size() < LINES_OF_ONE_HUE && votes[row] > 0) {
      lines.add(new Line(colourNear(dots, row, reach), row, votes[row], isGrey));
      int end = Math.min(votes.length, row + 4 * reach + 1);
      for (int r = Math.max(0, row - 4 * reach); r < end; r++) {
        votes[r] = 0;
      }
      row = Numbers.argMax(votes, 0, votes.length);
    }
    return lines;
  }

  /** The median colour of the more prominent half of the points near a row. */
  private static int colourNear(List<Dot> dots, int row, int reach) {
    List<Dot> near = dots.stream().filter(dot -> Math.abs(dot.row - row) <= reach).toList();
    double least = Numbers.median(near.stream().mapToDouble(Dot::weight).toArray());
    List<Dot> plain = near.stream().filter(dot -> dot.weight >= least).toList();
    return Raster.pack(
        median(plain, Raster::red), median(plain, Raster::green), median(plain, Raster::blue));
  }

  /** The levels that far more points have than the levels beside them. */
  private static Stream<LineColour> exactGreys(List<Dot> grey, double leastVotes) {
    double[] votes = new double[256];
    grey.forEach(dot -> votes[Raster.luma(dot.rgb)] += dot.ruled ? 0 : dot.weight);
    return IntStream.range(1, votes.length)
        .filter(level -> votes[level] >= leastVotes / 2)
        .filter(level -> votes[level] > EXACT_FACTOR * votes[level - 1])
        .filter(level -> level == 255 || votes[level] > EXACT_FACTOR * votes[level + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(level -> -votes[level]))
        .limit(EXACT_COLOURS)
        .map(
            level -> {
              List<Dot> own =
                  grey.stream()
                      .filter(dot -> Raster.luma(dot.rgb) == level && !dot.ruled && dot.weight > 0)
                      .toList();
              return LineColour.exact(own.get(own.size() / 2).rgb, middleRow(own));
            });
  }

  /** The weighted median of the rows of some points. */
  private static int middleRow(List<Dot> dots) {
    List<Dot> sorted = dots.stream().sorted(Comparator.comparingInt(Dot::row)).toList();
    double left = sorted.stream().mapToDouble(Dot::weight).sum() / 2;
    int index = 0;
    while (index < sorted.size() - 1 && left > sorted.get(index).weight) {
      left -= sorted.get(index++).weight;
    }
    return sorted.get(index).row;
  }

  private static int median(List<Dot> dots, IntUnaryOperator channel) {
    return (int)
        Numbers.median(dots.stream().mapToDouble(d -> channel.applyAsInt(d.rgb)).toArray());
  }
}
