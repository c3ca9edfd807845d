package org.pwv.validation;

import java.util.Arrays;
import java.util.List;

/** The methods that share one kind of input, and the nodes that take it to a pwv table. */
enum Family {
  LOOP("ln(D)U loop", "diameter-velocity"),
  TISSUE_DOPPLER("Tissue Doppler", "wall-velocity"),
  PRESSURE("Pressure and diameter", "pressure-diameter"),
  TRANSIT("Transit time", "flow");

  private final String title;
  private final String simulatorFlag;

  Family(String title, String simulatorFlag) {
    this.title = title;
    this.simulatorFlag = simulatorFlag;
  }

  String title() {
    return title;
  }

  /** Flow curves are cheap to analyse and their errors scatter most, so they get more subjects. */
  int subjects() {
    return this == TRANSIT ? FactorSweep.FLOW_SUBJECTS : FactorSweep.SUBJECTS;
  }

  List<Method> methods() {
    return Arrays.stream(Method.values()).filter(method -> method.family() == this).toList();
  }

  /** The Cohort Simulator, making this family's input alone. */
  Node simulator() {
    Node node = Node.named("cohort-simulator");
    for (Family family : values()) {
      node = node.with(family.simulatorFlag, family == this);
    }
    return node;
  }

  /** The pwv table from the simulator's tables, with default settings. */
  Rows estimate(Outputs simulated) {
    return switch (this) {
      case LOOP -> Chains.loops(simulated.table("diameter"), simulated.table("velocity"));
      case TISSUE_DOPPLER -> pwv("tdi-pwv", simulated.table("wall_velocity"));
      case PRESSURE -> pwv("visco-bh-pwv", simulated.table("pressure_diameter"));
      case TRANSIT -> pwv("wavelet-transit-time", simulated.table("flow"));
    };
  }

  static Rows pwv(String command, Rows input) {
    return Node.named(command).run(input).table("pwv");
  }
}
