package org.pwv.core.simulation.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.simulation.tree.TreeSegment.Bore;
import org.pwv.core.simulation.tree.TreeSegment.Materials;

/**
 * Turns one anatomy into another, drawn at random. The ranges are meant to be wider than those of
 * healthy adults, and are not measured ones.
 */
final class Variation {
  /** A radius that is this far below the root's, in logarithms, takes the whole change of taper. */
  private static final double ARCH_NARROWING = 0.35;

  /** The factors that all vessels of one region share. */
  private record Region(
      double length,
      double calibre,
      double speed,
      double resistance,
      double proximalResistance,
      double compliance) {}

  private final Random random;
  private final Bore root;
  private final double taper;
  private final double speedRise;
  private final double relaxationS;

  private Variation(Bore root, Random random) {
    this.random = random;
    this.root = root;
    taper = around(0.1);
    speedRise = 1.3 * random.nextDouble();
    relaxationS = between(0.0003, 0.003);
  }

  /** Parents come before their branches. */
  static List<TreeSegment> of(List<TreeSegment> vessels, Random random) {
    TreeSegment first = vessels.get(0);
    return new Variation(first.boreAt(first.lengthM() / 2), random).varied(vessels);
  }

  /** A vessel belongs to its parent's region, unless its name starts one. */
  private List<TreeSegment> varied(List<TreeSegment> vessels) {
    double compliance = between(0.7, 5);
    double upperBody = between(0.9, 1.4);
    Map<String, Region> regions = new HashMap<>();
    Region head = region(upperBody, compliance);
    Region arms = region(upperBody, compliance);
    Region gut = region(1, compliance);
    Region legs = region(1, compliance);
    var arch = new Region(1, 1, 1, 1, 1, 1);
    var aorta = new Region(around(0.1), 1, around(0.08), 1, 1, 1);
    List<TreeSegment> varied = new ArrayList<>();
    for (TreeSegment vessel : vessels) {
      String name = vessel.name();
      Region region;
      if (name.startsWith(Adan56.ARCH_PREFIX)) {
        region = arch;
      } else if (name.contains("aorta")) {
        region = aorta;
      } else if (name.contains("brachiocephalic") || name.contains("carotid")) {
        region = head;
      } else if (name.contains("subclavian")) {
        region = arms;
      } else if (name.contains("iliac")) {
        region = legs;
      } else {
        region =
            vessel.parent().contains("aorta") ? gut : requireNonNull(regions.get(vessel.parent()));
      }
      regions.put(name, region);
      varied.add(varied(vessel, region, region.equals(head) || region.equals(arms) ? 1 : taper));
    }
    return varied;
  }

  private TreeSegment varied(TreeSegment vessel, Region region, double ownTaper) {
    Materials usual = vessel.materials();
    Windkessel outlet = vessel.outlet();
    return new TreeSegment(
        vessel.name(),
        vessel.parent(),
        region.length * vessel.lengthM(),
        varied(vessel.start(), region, ownTaper),
        varied(vessel.end(), region, ownTaper),
        new Materials(usual.bloodKgPerM3(), usual.bloodPaS(), relaxationS),
        outlet == null
            ? null
            : new Windkessel(
                region.resistance * region.proximalResistance * outlet.proximalPaSPerM3(),
                region.resistance * outlet.distalPaSPerM3(),
                region.compliance * outlet.complianceM3PerPa()));
  }

  private Bore varied(Bore bore, Region region, double ownTaper) {
    double narrowing = Math.min(1, FastMath.log(root.radiusM() / bore.radiusM()) / ARCH_NARROWING);
    double rootSquare = root.speedMPerS() * root.speedMPerS();
    double rise = bore.speedMPerS() * bore.speedMPerS() - rootSquare;
    return new Bore(
        region.calibre * FastMath.pow(ownTaper, narrowing) * bore.radiusM(),
        region.speed * Math.sqrt(rootSquare + speedRise * rise));
  }

  private Region region(double calibre, double compliance) {
    return new Region(
        around(0.1),
        calibre * around(0.1),
        around(0.08),
        around(0.25),
        around(0.4),
        compliance * around(0.6));
  }

  /** A factor near 1, whose logarithm has this SD. */
  private double around(double sd) {
    return FastMath.exp(sd * random.nextGaussian());
  }

  private double between(double least, double most) {
    return least * FastMath.pow(most / least, random.nextDouble());
  }
}
