package org.pwv.core.simulation.mmode;

import java.util.List;

/** What lies along the beam during one recording. */
public interface Scene {
  /** The depth that a sonographer would choose for the strip. */
  double depthMm();

  /** The layers at one time. Each is painted over those before it. */
  List<Layer> layers(double timeS);

  /** The depths of the artery's two inner edges; empty where there is no artery. */
  default double[] wallsMm(double timeS) {
    return new double[0];
  }
}
