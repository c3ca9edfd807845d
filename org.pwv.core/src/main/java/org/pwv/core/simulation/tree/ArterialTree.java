package org.pwv.core.simulation.tree;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/** The large arteries of one person. Several threads may share it. */
public final class ArterialTree {
  private final List<TreeSegment> vessels;
  private final Map<Integer, TreeResponse> responses = new ConcurrentHashMap<>();

  /** Parents come before their branches. */
  ArterialTree(List<TreeSegment> vessels) {
    this.vessels = vessels;
  }

  /** ADAN56 of Boileau et al. (2015), with a viscoelastic wall. */
  public static ArterialTree of(Physique physique) {
    return new ArterialTree(Adan56.vessels(physique));
  }

  /** Another anatomy: its regions differ at random in length, calibre, stiffness and outlets. */
  public ArterialTree varied(Random random) {
    return new ArterialTree(Variation.of(vessels, random));
  }

  public Place ascendingAorta() {
    return middleOf(Adan56.ASCENDING_AORTA);
  }

  /** The middle of the left common carotid. */
  public Place carotid() {
    return middleOf(Adan56.CAROTID);
  }

  /** The right common femoral. */
  public Place femoral() {
    return middleOf(Adan56.FEMORAL);
  }

  /** A place so far downstream, along the widest branches; at most as far as the tree reaches. */
  public Place beyond(Place place, double distanceMm) {
    var route = new ArrayList<>(place.route());
    TreeSegment vessel = place.vessel();
    double intoM = place.intoVesselM() + distanceMm / 1000;
    while (intoM > vessel.lengthM() && vessel.outlet() == null) {
      intoM -= vessel.lengthM();
      vessel = widestBranch(vessel);
      route.add(vessel);
    }
    return new Place(route, Math.max(0, Math.min(intoM, vessel.lengthM())));
  }

  /**
   * The waves that a flow through the valve sets up, if it repeats for ever.
   *
   * @param inflowMlPerS a power of two of samples, {@link TreeFlow#STEP_S} apart
   */
  public TreeFlow drivenBy(double[] inflowMlPerS) {
    return new TreeFlow(
        responses.computeIfAbsent(inflowMlPerS.length, count -> new TreeResponse(vessels, count)),
        inflowMlPerS);
  }

  Place middleOf(String name) {
    var route = new ArrayDeque<TreeSegment>();
    for (var next = named(name); next.isPresent(); next = named(next.get().parent())) {
      route.addFirst(next.get());
    }
    return new Place(List.copyOf(route), route.getLast().lengthM() / 2);
  }

  private Optional<TreeSegment> named(String name) {
    return vessels.stream().filter(vessel -> vessel.name().equals(name)).findFirst();
  }

  private TreeSegment widestBranch(TreeSegment trunk) {
    return vessels.stream()
        .filter(vessel -> vessel.parent().equals(trunk.name()))
        .max(comparingDouble(vessel -> vessel.start().radiusM()))
        .orElseThrow();
  }
}
