package org.pwv.core.simulation.tree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** How a tree answers a unit flow through the valve, at each harmonic of one length of record. */
final class TreeResponse {
  /** An ejection whose corners are rounded over 5 ms has next to nothing above this. */
  private static final double HIGHEST_HZ = 100;

  /** Stands in for the steady flow, where the line's impedance is infinite. */
  private static final double NEARLY_STEADY_RAD_PER_S = 1e-6;

  private final double[] radPerS;
  private final Map<TreeSegment, Complex[]> inletAdmittances = new HashMap<>();
  private final Map<TreeSegment, Phasors[]> inlets = new HashMap<>();

  /** Sums the admittances from the outlets up to the root. */
  TreeResponse(List<TreeSegment> vessels, int samples) {
    double recordS = samples * TreeFlow.STEP_S;
    radPerS = new double[(int) (HIGHEST_HZ * recordS) + 1];
    Arrays.setAll(radPerS, k -> k == 0 ? NEARLY_STEADY_RAD_PER_S : 2 * Math.PI * k / recordS);
    for (int i = vessels.size() - 1; i >= 0; i--) {
      TreeSegment vessel = vessels.get(i);
      List<Complex[]> branches =
          vessels.stream()
              .filter(other -> other.parent().equals(vessel.name()))
              .map(this::inletAdmittance)
              .toList();
      var admittance = new Complex[radPerS.length];
      Arrays.setAll(admittance, k -> inletAdmittance(vessel, branches, k));
      inletAdmittances.put(vessel, admittance);
    }
  }

  double radPerS(int harmonic) {
    return radPerS[harmonic];
  }

  synchronized Phasors[] at(Place place) {
    return carry(place.vessel(), atInlet(place.route()), place.intoVesselM());
  }

  /** Branches share their parent's last pressure, and each draws its own flow. */
  private Phasors[] atInlet(List<TreeSegment> route) {
    int last = route.size() - 1;
    Phasors[] known = inlets.get(route.get(last));
    if (known != null) {
      return known;
    }
    Complex[] admittance = inletAdmittance(route.get(last));
    var waves = new Phasors[radPerS.length];
    if (last == 0) {
      Arrays.setAll(waves, k -> new Phasors(admittance[k].reciprocal(), Complex.ONE));
    } else {
      TreeSegment parent = route.get(last - 1);
      Phasors[] arriving = carry(parent, atInlet(route.subList(0, last)), parent.lengthM());
      Arrays.setAll(waves, k -> Phasors.intoLoad(arriving[k].pressure(), admittance[k]));
    }
    inlets.put(route.get(last), waves);
    return waves;
  }

  private Phasors[] carry(TreeSegment vessel, Phasors[] inlet, double distanceM) {
    var waves = new Phasors[inlet.length];
    Arrays.setAll(waves, k -> vessel.carry(inlet[k], 0, distanceM, radPerS[k]));
    return waves;
  }

  private Complex[] inletAdmittance(TreeSegment vessel) {
    return requireNonNull(inletAdmittances.get(vessel));
  }

  private Complex inletAdmittance(TreeSegment vessel, List<Complex[]> branches, int harmonic) {
    Windkessel outlet = vessel.outlet();
    Complex load = outlet == null ? Complex.ZERO : outlet.admittance(radPerS[harmonic]);
    for (Complex[] branch : branches) {
      load = load.add(branch[harmonic]);
    }
    return vessel
        .carry(Phasors.intoLoad(Complex.ONE, load), vessel.lengthM(), 0, radPerS[harmonic])
        .admittance();
  }
}
