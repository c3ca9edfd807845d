package org.pwv.core.simulation.tree;

import java.util.List;

/** A cross-section of one tree, with what is true of it in diastole. */
public final class Place {
  private final List<TreeSegment> route;
  private final double intoLastM;

  /** The route runs from the root to the vessel that holds the place. */
  Place(List<TreeSegment> route, double intoLastM) {
    this.route = List.copyOf(route);
    this.intoLastM = intoLastM;
  }

  public double diameterMm() {
    return 2000 * vessel().boreAt(intoLastM).radiusM();
  }

  /** The speed of a wave in the elastic wall, by Bramwell and Hill's equation. */
  public double speedMPerS() {
    return vessel().boreAt(intoLastM).speedMPerS();
  }

  public double fromValveMm() {
    return 1000 * (upstream().stream().mapToDouble(TreeSegment::lengthM).sum() + intoLastM);
  }

  /** How much farther another place is from the valve, over how much later the wave is there. */
  public double transitSpeedMPerS(Place other) {
    return (other.fromValveMm() - fromValveMm()) / 1000 / (other.arrivalS() - arrivalS());
  }

  List<TreeSegment> route() {
    return route;
  }

  TreeSegment vessel() {
    return route.get(route.size() - 1);
  }

  double intoVesselM() {
    return intoLastM;
  }

  private double arrivalS() {
    return upstream().stream().mapToDouble(each -> each.travelS(each.lengthM())).sum()
        + vessel().travelS(intoLastM);
  }

  private List<TreeSegment> upstream() {
    return route.subList(0, route.size() - 1);
  }
}
