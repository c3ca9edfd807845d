package org.pwv.validation.nodes;

import java.nio.file.Path;

/** The nodes from files to results, wired as in the example workflows. */
public final class Chains {
  /** The tables of {@code pwv analyze}, up to the tracers. */
  public record Strips(Rows beats, Outputs walls, Outputs envelopes) {
    public static Strips trace(Rows recordings) {
      Rows beats = Chains.beats(recordings);
      return new Strips(
          beats,
          NodeCall.named("diameter-tracer").run(recordings, beats),
          NodeCall.named("velocity-tracer").run(recordings, beats));
    }

    public Rows diameter() {
      return walls.table("diameter");
    }

    public Rows velocity() {
      return envelopes.table("velocity");
    }
  }

  private Chains() {}

  public static NodeCall reader(Path source) {
    return NodeCall.named("dicom-reader").with("sources", source);
  }

  public static Rows recordings(Path source) {
    return reader(source).run().table("recordings");
  }

  public static Rows beats(Rows recordingsOrEcg) {
    return NodeCall.named("ecg-beat-splitter").run(recordingsOrEcg).table("beats");
  }

  /** The pwv table of a node with its default settings. */
  public static Rows pwv(String command, Rows input) {
    return NodeCall.named(command).run(input).table("pwv");
  }

  /** The pwv table of the ln(D)U loop. */
  public static Rows loop(String procedure, Rows diameter, Rows velocity) {
    Rows pairs = NodeCall.named("beat-group-matcher").run(diameter, velocity).table("pairs");
    NodeCall loop = NodeCall.named("lndu-loop").with("procedure", procedure);
    return pwv("trimmed-mean", loop.run(pairs, diameter, velocity).table("loops"));
  }

  public static Outputs flows(Path source) {
    return NodeCall.named("flow-curve-tracer").run(recordings(source));
  }
}
