package org.pwv.core.simulation.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.simulation.tree.TreeSegment.Bore;
import org.pwv.core.simulation.tree.TreeSegment.Materials;

/** The tree of Boileau et al. (2015), fitted to a physique. */
final class Adan56 {
  static final String ASCENDING_AORTA = "aortic_arch_i";
  static final String CAROTID = "common_carotid_l";
  static final String FEMORAL = "femoral_r_i";

  static final String ARCH_PREFIX = "aortic_arch";
  private static final double YOUNGS_MODULUS_PA = 225e3;
  private static final double OUTLET_UNIT_PA_S_PER_M3 = TreeFlow.PASCALS_PER_MMHG * 1e6;

  /** The published blood. The published wall is elastic; ours lags by 3.6 degrees at 10 Hz. */
  private static final Materials MATERIALS = new Materials(1060, 0.004, 0.001);

  private static final List<TreeSegment> PUBLISHED = read();

  private Adan56() {}

  /** Parents come before their branches. */
  static List<TreeSegment> vessels(Physique physique) {
    TreeSegment root = PUBLISHED.get(0);
    Bore middle = root.boreAt(root.lengthM() / 2);
    double widening = physique.ascendingDiameterMm() / 2000 / middle.radiusM();
    double stiffening = square(physique.ascendingMPerS()) - square(middle.speedMPerS());
    return PUBLISHED.stream().map(each -> fitted(each, physique, widening, stiffening)).toList();
  }

  /**
   * Every wall gains the same stiffness, so the aorta stiffens most in proportion, and the rise of
   * speed toward the periphery fades with age. The small vessels stiffen less: their compliance
   * falls with the speed of the artery that feeds them, and not with its square.
   */
  private static TreeSegment fitted(
      TreeSegment vessel, Physique physique, double widening, double stiffeningM2PerS2) {
    Bore end = changed(vessel.end(), widening, stiffeningM2PerS2);
    Windkessel outlet = vessel.outlet();
    double compliance = square(widening) * vessel.end().speedMPerS() / end.speedMPerS();
    boolean isArch = vessel.name().startsWith(ARCH_PREFIX);
    return new TreeSegment(
        vessel.name(),
        vessel.parent(),
        vessel.lengthM() * (isArch ? physique.archScale() : physique.heightScale()),
        changed(vessel.start(), widening, stiffeningM2PerS2),
        end,
        MATERIALS,
        outlet == null ? null : outlet.scaled(physique.resistanceScale(), compliance));
  }

  private static Bore changed(Bore bore, double widening, double stiffeningM2PerS2) {
    return new Bore(
        widening * bore.radiusM(), Math.sqrt(square(bore.speedMPerS()) + stiffeningM2PerS2));
  }

  private static List<TreeSegment> read() {
    try (InputStream in = requireNonNull(Adan56.class.getResourceAsStream("adan56.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> vessel(line.split(" ", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TreeSegment vessel(String[] fields) {
    double[] numbers =
        List.of(fields).subList(2, fields.length).stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    Windkessel outlet =
        numbers.length == 3
            ? null
            : new Windkessel(numbers[3], numbers[4], numbers[5])
                .scaled(OUTLET_UNIT_PA_S_PER_M3, 1 / OUTLET_UNIT_PA_S_PER_M3);
    return new TreeSegment(
        fields[0],
        fields[1],
        numbers[0] / 1000,
        bore(numbers[1] / 1000),
        bore(numbers[2] / 1000),
        MATERIALS,
        outlet);
  }

  /** The published law of wall thickness, in the speed of a thin incompressible tube. */
  private static Bore bore(double radiusM) {
    double thicknessOverRadius =
        0.2802 * FastMath.exp(-505.3 * radiusM) + 0.1324 * FastMath.exp(-11.14 * radiusM);
    return new Bore(
        radiusM,
        Math.sqrt(2 * YOUNGS_MODULUS_PA * thicknessOverRadius / (3 * MATERIALS.bloodKgPerM3())));
  }

  private static double square(double value) {
    return value * value;
  }
}
