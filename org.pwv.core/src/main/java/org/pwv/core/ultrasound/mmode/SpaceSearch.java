package org.pwv.core.ultrasound.mmode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Band;

/** Pairs the borders of a mean beat into spaces. The bands are in its rows. */
final class SpaceSearch {
  /** A lumen narrower than this many echoes cannot be told from the gaps in a wall. */
  private static final int NARROWEST_ECHOES = 4;

  /** Paths through haze stay under this clarity. */
  private static final double CLEAR = 0.5;

  /**
   * Two borders and what lies between them.
   *
   * @param support how well the picture supports them, whatever way they move
   */
  record Pair(Border near, Border far, Space space, double support) {
    Pair with(Space other) {
      return new Pair(near, far, other, support);
    }
  }

  private final WallTrack track;
  private final Band nearBand;
  private final Band farBand;
  private final List<Border> nears;
  private final List<Border> fars;

  SpaceSearch(WallTrack track, Band nearBand, Band farBand) {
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
  List<Pair> pairs() {
    List<Pair> all =
        nears.stream()
            .flatMap(near -> fars.stream().map(far -> pair(near, far)))
            .filter(pair -> pair.space.width() >= NARROWEST_ECHOES * track.image().echoRows())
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

  /** The clarity of the clearest border that runs inside a pair, over that of its walls. */
  double innerBorder(Pair pair) {
    double clearest =
        Stream.concat(nears.stream(), fars.stream())
            .filter(border -> pair.space.isDividedBy(border.rows()))
            .mapToDouble(Border::clarity)
            .max()
            .orElse(0);
    return 2 * clearest / (pair.near.clarity() + pair.far.clarity());
  }

  /** The greatest range, in rows, of a pair's walls and of any wall outside them. */
  double greatestMovement(Pair pair) {
    double lining = Space.LINING_SHARE * pair.space.width();
    var inside = new Band(pair.space.top() + lining, pair.space.bottom() - lining);
    return Stream.concat(nears.stream(), fars.stream())
        .filter(border -> border.clarity() > CLEAR && !inside.holds(Numbers.mean(border.rows())))
        .mapToDouble(Border::rangeRows)
        .reduce(Math.max(pair.near.rangeRows(), pair.far.rangeRows()), Math::max);
  }

  /** The plainest border in each band, whatever lies between them. */
  Space plainest() {
    return pair(nears.get(0), fars.get(0)).space;
  }

  /** Follows each wall again by its own look, which a leaflet or a neighbour lacks. */
  Pair refined(Pair pair) {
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
