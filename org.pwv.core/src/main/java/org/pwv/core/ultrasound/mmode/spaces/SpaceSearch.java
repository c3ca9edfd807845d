package org.pwv.core.ultrasound.mmode.spaces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Band;

/** Pairs the borders of a mean beat into spaces. The bands are in its rows. */
public final class SpaceSearch {
  /** A lumen narrower than this many echoes cannot be told from the gaps in a wall. */
  private static final int NARROWEST_ECHOES = 4;

  /** Paths through haze stay under this clarity. */
  private static final double CLEAR = 0.6;

  /** A border this share of the width behind a wall is no longer one of its layers. */
  private static final double BEHIND_SHARE = 0.35;

  /**
   * What the other borders say of a pair.
   *
   * @param innerBorder the clarity of the clearest border inside it, over that of its walls
   * @param ownRows the greater range of its two walls
   * @param aboveRows the greatest range of a clear border above it
   * @param behindRows the same behind it
   */
  public record Surroundings(
      double innerBorder, double ownRows, double aboveRows, double behindRows) {
    public double greatestRows() {
      return Math.max(ownRows, Math.max(aboveRows, behindRows));
    }
  }

  /**
   * Two borders and what lies between them.
   *
   * @param support how well the picture supports them, whatever way they move
   */
  public record Pair(Border near, Border far, Space space, double support) {
    public Pair with(Space other) {
      return new Pair(near, far, other, support);
    }
  }

  private final WallTrack track;
  private final Band nearBand;
  private final Band farBand;
  private final List<Border> nears;
  private final List<Border> fars;

  public SpaceSearch(WallTrack track, Band nearBand, Band farBand) {
    this.track = track;
    this.nearBand = nearBand;
    this.farBand = farBand;
    var search = new BorderSearch(track);
    List<Border> freeNears = search.free(Wall.NEAR, nearBand);
    List<Border> freeFars = search.free(Wall.FAR, farBand);
    List<Border> patterns = Stream.concat(freeNears.stream(), freeFars.stream()).toList();
    nears = orElse(search.like(patterns, Wall.NEAR, nearBand), freeNears);
    fars = orElse(search.like(patterns, Wall.FAR, farBand), freeFars);
  }

  /** The distinct spaces, the best supported first. */
  public List<Pair> pairs(Predicate<Border> mayBeWall) {
    List<Border> farWalls = fars.stream().filter(mayBeWall).toList();
    int narrowest = NARROWEST_ECHOES * track.image().echoRows();
    List<Pair> all =
        nears.stream()
            .filter(mayBeWall)
            .flatMap(
                near ->
                    farWalls.stream()
                        .filter(
                            far ->
                                Numbers.mean(far.rows()) - Numbers.mean(near.rows()) >= narrowest)
                        .map(far -> pair(near, far)))
            .sorted(Comparator.comparingDouble(pair -> -pair.support))
            .toList();
    var distinct = new ArrayList<Pair>();
    for (Pair pair : all) {
      if (distinct.stream().noneMatch(better -> pair.space.hasWallsOf(better.space))) {
        distinct.add(pair);
      }
    }
    return distinct;
  }

  private double innerBorder(Pair pair) {
    double clearest =
        Stream.concat(nears.stream(), fars.stream())
            .filter(border -> pair.space.isDividedBy(border.rows()))
            .mapToDouble(Border::clarity)
            .max()
            .orElse(0);
    return 2 * clearest / (pair.near.clarity() + pair.far.clarity());
  }

  public Surroundings surroundings(Pair pair) {
    Space space = pair.space;
    return new Surroundings(
        innerBorder(pair),
        Math.max(pair.near.rangeRows(), pair.far.rangeRows()),
        greatestRange(new Band(0, space.top() + Space.LINING_SHARE * space.width())),
        greatestRange(new Band(space.bottom() + BEHIND_SHARE * space.width(), Double.MAX_VALUE)));
  }

  private double greatestRange(Band band) {
    return Stream.concat(nears.stream(), fars.stream())
        .filter(border -> border.clarity() > CLEAR && border.ownShare() == 1)
        .filter(border -> band.holds(Numbers.mean(border.rows())))
        .mapToDouble(Border::rangeRows)
        .max()
        .orElse(0);
  }

  /** The plainest border in each band, whatever lies between them. */
  public Space plainest() {
    return pair(nears.get(0), fars.get(0)).space;
  }

  /** Follows each wall again by its own look, which a leaflet or a neighbour lacks. */
  public Pair refined(Pair pair) {
    Wall plainer = pair.near.plainness() > pair.far.plainness() ? Wall.NEAR : Wall.FAR;
    Space space = pair.space;
    for (Wall wall : List.of(plainer.opposite(), plainer)) {
      space = space.with(wall, track.beside(space, wall, wall == Wall.NEAR ? nearBand : farBand));
    }
    return pair.with(space);
  }

  /** Opposite walls move as multiples of each other, unless one path hops. */
  private static Pair pair(Border near, Border far) {
    Space space = Space.between(near.rows(), far.rows());
    double r2 = LineFit.of(near.rows(), far.rows()).r2();
    double stray =
        Math.max(Numbers.sd(near.rows()), Numbers.sd(far.rows()))
            * Math.sqrt(Double.isNaN(r2) ? 1 : Math.max(0, 1 - r2));
    double stiller = Math.min(Numbers.sd(near.rows()), Numbers.sd(far.rows()));
    return new Pair(
        near,
        far,
        space,
        near.clarity()
            + far.clarity()
            - WallTrack.strayCost(Math.min(stray, stiller), space.width()) / WallTrack.FULL_GAIN);
  }

  private static List<Border> orElse(List<Border> borders, List<Border> others) {
    return borders.isEmpty() ? others : borders;
  }
}
