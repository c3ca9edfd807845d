package org.pwv.validation;

import java.nio.file.Path;
import java.util.List;

/** The nodes from files to results, wired as in the example workflows. */
final class Chains {
  /** The tables of {@code pwv analyze}. */
  record Strips(Rows beats, Rows diameter, Rows velocity) {
    static Strips trace(Rows recordings) {
      Rows beats = Node.named("ecg-beat-splitter").run(recordings).table("beats");
      return new Strips(
          beats,
          Node.named("diameter-tracer").run(recordings, beats).table("diameter"),
          Node.named("velocity-tracer").run(recordings, beats).table("velocity"));
    }

    Rows pwv() {
      return loops(diameter, velocity);
    }
  }

  private Chains() {}

  static Node reader(Path source) {
    return Node.named("dicom-reader").with("sources", source);
  }

  static Rows recordings(Path source) {
    return reader(source).run().table("recordings");
  }

  /** The pwv table of the default procedure and of the paper's. */
  static Rows loops(Rows diameter, Rows velocity) {
    Rows pairs = pairs(diameter, velocity);
    Node loop = Node.named("lndu-loop");
    Rows refined = loop.run(pairs, diameter, velocity).table("loops");
    Rows paper = loop.with("procedure", "paper").run(pairs, diameter, velocity).table("loops");
    return Rows.concatenate(
        List.of(
            Family.pwv("trimmed-mean", refined),
            Family.pwv("trimmed-mean", paper).filled("method", Method.LNDU_PAPER.label())));
  }

  static Rows pairs(Rows diameter, Rows velocity) {
    return Node.named("beat-group-matcher").run(diameter, velocity).table("pairs");
  }

  static Rows tissueDoppler(Path source, double scanVelocityMPerS) {
    Rows walls = Node.named("wall-velocity-tracer").run(recordings(source)).table("wall_velocity");
    return Node.named("tdi-pwv").with("scan-velocity", scanVelocityMPerS).run(walls).table("pwv");
  }

  static Outputs flows(Path source) {
    return Node.named("flow-curve-tracer").run(recordings(source));
  }

  static Rows transit(Rows flow, double pathLengthMm) {
    return Node.named("wavelet-transit-time")
        .with("path-length-mm", pathLengthMm)
        .run(flow)
        .table("pwv");
  }
}
