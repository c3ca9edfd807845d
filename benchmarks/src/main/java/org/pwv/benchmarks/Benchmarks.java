package org.pwv.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the chosen parts, prints their figures, and rewrites them in docs/performance.md. */
public final class Benchmarks {
  private static final String PRINT_ONLY = "--print-only";

  /** One measurement, which owns one table of the page. */
  @FunctionalInterface
  private interface Part {
    List<Figure> measure(Bench bench) throws Exception;
  }

  private Benchmarks() {}

  private static Map<String, Part> parts() {
    var parts = new LinkedHashMap<String, Part>();
    parts.put("analyze", UltrasoundRuns::againstDecoding);
    parts.put("scaling", UltrasoundRuns::tenTimesTheSubjects);
    parts.put("threads", UltrasoundRuns::oneThreadAgainstTwo);
    parts.put("transit", TransitRuns::againstPyWavelets);
    parts.put("tree", TreeRuns::tablesOfASubject);
    parts.put("tdi", bench -> TdiKernels.splitAgainstOneStep());
    parts.put("decoders", bench -> DecoderKernels.measure());
    parts.put("kernels", bench -> Kernels.measure());
    return parts;
  }

  /** Takes the checkout's root, the folder for simulated inputs, then the user's arguments. */
  public static void main(String[] arguments) throws Exception {
    Map<String, Part> parts = parts();
    var chosen = new ArrayList<>(List.of(arguments).subList(2, arguments.length));
    boolean rewrites = !chosen.remove(PRINT_ONLY);
    if (!parts.keySet().containsAll(chosen)) {
      System.err.println(
          "Usage: benchmarks/run ["
              + PRINT_ONLY
              + "] ["
              + String.join("] [", parts.keySet())
              + "]");
      System.exit(2);
    }
    if (!chosen.isEmpty()) {
      parts.keySet().retainAll(chosen);
    }
    var bench = new Bench(Path.of(arguments[0]), Path.of(arguments[1]));
    var page = new FigurePage(bench.root().resolve("docs/performance.md"));
    String machine = Machine.describe(bench);
    System.out.println(machine);
    if (rewrites && !chosen.isEmpty() && !page.block("machine").equals(machine)) {
      System.err.println("The page's other figures are from another machine, so it is left alone.");
      rewrites = false;
    }
    var blocks = new LinkedHashMap<>(Map.of("machine", machine));
    for (Map.Entry<String, Part> part : parts.entrySet()) {
      System.err.println("Measuring " + part.getKey() + " ...");
      String table = Figure.table(part.getValue().measure(bench));
      System.out.println("\n" + table);
      blocks.put(part.getKey(), table);
    }
    if (rewrites) {
      page.rewrite(blocks);
    }
  }
}
