package org.pwv.validation;

import java.util.List;
import java.util.Locale;

/** What a sweep varies, while all else keeps the simulator's defaults. */
enum Factor {
  NOISE,
  REFLECTION,
  FRAME_RATE,
  SPEED;

  /** The levels at which one family is tried, and the simulator's settings that take them. */
  record Axis(String label, List<String> keys, List<Double> levels) {
    static Axis of(String label, String key, Double... levels) {
      return new Axis(label, List.of(key), List.of(levels));
    }

    Node set(Node simulator, double level) {
      Node node = simulator;
      for (String key : keys) {
        node = node.with(key, level);
      }
      return node;
    }
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Axis axis(Family family) {
    return switch (this) {
      case NOISE -> Axis.of("Noise (%)", "noise-percent", 0.0, 2.0, 4.0, 8.0);
      case REFLECTION -> Axis.of("Reflection", "reflection", 0.0, 0.2, 0.4, 0.6);
      case SPEED ->
          new Axis(
              "True PWV (m/s)",
              List.of("lowest-pwv", "highest-pwv"),
              List.of(3.0, 6.0, 10.0, 15.0));
      case FRAME_RATE -> samplingOf(family);
    };
  }

  private static Axis samplingOf(Family family) {
    return switch (family) {
      case LOOP -> Axis.of("Sweep (ms a pixel)", "sweep-ms", 3.5, 5.0, 10.0, 15.0);
      case TISSUE_DOPPLER -> Axis.of("Frame rate (Hz)", "frame-rate-hz", 40.0, 60.0, 114.0, 230.0);
      case PRESSURE ->
          Axis.of("Sampling rate (Hz)", "pressure-rate-hz", 25.0, 100.0, 250.0, 1000.0);
      case TRANSIT -> Axis.of("Frames in a beat", "mr-frames", 10.0, 20.0, 30.0, 40.0, 80.0);
    };
  }
}
