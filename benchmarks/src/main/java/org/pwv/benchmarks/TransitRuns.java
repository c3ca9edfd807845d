package org.pwv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pwv.core.UnmeasurableException;

/** All five transit-time methods against a script that computes the wavelet method alone. */
final class TransitRuns {
  private static final int SUBJECTS = 10_000;
  private static final int ROUNDS = 5;
  private static final String COMMAND = "wavelet-transit-time";

  private TransitRuns() {}

  static List<Figure> againstPyWavelets(Bench bench)
      throws IOException, InterruptedException, UnmeasurableException {
    Path flow = flow(bench);
    Path out = bench.out("transit");
    Path peerFile = bench.out("transit-peer.csv");
    Path unpacked = bench.unpackDistribution();
    double firstRun = bench.launch(unpacked, out, COMMAND, flow).seconds();
    Rounds.Trial checkout = () -> bench.pwv(out, COMMAND, flow);
    Rounds.Trial distribution = () -> bench.launch(unpacked, out, COMMAND, flow);
    Rounds.Trial peer = () -> bench.python(bench.peer("wavelet_transit.py"), flow, peerFile);
    Rounds rounds = Rounds.of(ROUNDS, checkout, distribution, peer);

    Map<String, Double> ours = PwvResults.of(out.resolve("pwv.csv"), "wavelet");
    Map<String, Double> theirs = PwvResults.of(peerFile, "wavelet");
    long agreeing =
        ours.entrySet().stream()
            .mapToDouble(
                own ->
                    PwvResults.percentApart(
                        own.getValue(), theirs.getOrDefault(own.getKey(), Double.NaN)))
            .filter(percent -> percent <= 0.1)
            .count();
    return List.of(
        Figure.seconds("`./pwv " + COMMAND + "`, five methods", rounds.medianSeconds(checkout)),
        Figure.seconds("The distribution's first run", firstRun),
        Figure.seconds("NumPy and PyWavelets, one method", rounds.medianSeconds(peer)),
        Figure.atLeast("Speed-up", rounds.medianRatio(peer, checkout), 5, ""),
        Figure.atLeast(
            "Speed-up of the distribution", rounds.medianRatio(peer, distribution), 5, ""),
        Figure.of("Wavelet PWVs that agree within 0.1%", agreeing + " of " + SUBJECTS));
  }

  private static Path flow(Bench bench) throws IOException, InterruptedException {
    Path cohort = bench.data().resolve("flow-cohort");
    Path flow = cohort.resolve("flow.csv");
    if (!Files.exists(flow)) {
      System.err.println("Simulating flow curves into " + cohort + ", once.");
      bench.pwv(
          cohort,
          "cohort-simulator",
          "--subjects=" + SUBJECTS,
          "--diameter-velocity=false",
          "--wall-velocity=false",
          "--pressure-diameter=false",
          "--report=false");
    }
    return flow;
  }
}
