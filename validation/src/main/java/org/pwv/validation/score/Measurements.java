package org.pwv.validation.score;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** What trials have found. Single results are kept, so the page can change without a new run. */
public record Measurements(List<Experiment> experiments, Map<Topic, List<Check>> checks) {
  /**
   * Results under one condition. Those of one topic and name make one row.
   *
   * @param noisePercent NaN unless the experiment is one of several levels of noise
   */
  public record Experiment(Topic topic, String name, double noisePercent, Attempts attempts) {}

  public static Measurements empty() {
    return new Measurements(new ArrayList<>(), new EnumMap<>(Topic.class));
  }

  /** Returns the attempts, for any checks on them. */
  public Attempts add(Topic topic, String name, Attempts attempts) {
    experiments.add(new Experiment(topic, name, Double.NaN, attempts));
    return attempts;
  }

  /** Measures at each level of noise, a share of the signal, for the table of statuses. */
  public void addNoises(String name, List<Double> noises, DoubleFunction<Attempts> measure) {
    for (double noise : noises) {
      experiments.add(new Experiment(Topic.STATUS, name, 100 * noise, measure.apply(noise)));
    }
  }

  public void add(Topic topic, Check check) {
    checks.computeIfAbsent(topic, key -> new ArrayList<>()).add(check);
  }

  public void addAll(Measurements more) {
    experiments.addAll(more.experiments);
    more.checks.forEach((topic, listed) -> listed.forEach(check -> add(topic, check)));
  }

  /** A topic's attempts by name, in order of appearance. */
  public Map<String, Attempts> rows(Topic topic) {
    Map<String, Attempts> rows = new LinkedHashMap<>();
    for (Experiment each : experiments) {
      if (each.topic() == topic) {
        rows.merge(each.name(), each.attempts(), (a, b) -> Attempts.pooled(Stream.of(a, b)));
      }
    }
    return rows;
  }

  public List<Check> checks(Topic topic) {
    return checks.getOrDefault(topic, List.of());
  }
}
