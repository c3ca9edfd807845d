package org.pwv.steps.nodes.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;

/**
 * The results of one method, in one variant.
 *
 * @param label the method, with whatever tells this series from the method's others
 * @param subjects in order of appearance, each with at least one observation
 * @param status the cautions about how its table was read
 */
public record Series(
    String label,
    String method,
    String variant,
    Map<String, List<Observation>> subjects,
    Status status) {

  public Stream<Observation> observations() {
    return subjects.values().stream().flatMap(List::stream);
  }

  public List<Observation> observations(String subject) {
    return subjects.getOrDefault(subject, List.of());
  }

  /** A subject's observations that have a value. */
  public List<Observation> usable(String subject) {
    return observations(subject).stream().filter(Observation::isUsable).toList();
  }

  public double[] values(String subject) {
    return usable(subject).stream().mapToDouble(Observation::value).toArray();
  }

  /** Each subject's mean; NaN for one without a value. */
  public double[] means(List<String> names) {
    return names.stream().mapToDouble(subject -> Numbers.mean(values(subject))).toArray();
  }

  /** The mean of another column over a subject's usable rows. */
  public double mean(String subject, String column) {
    return Numbers.mean(usable(subject).stream().mapToDouble(row -> row.number(column)).toArray());
  }

  /** What a column holds in any row. */
  public List<String> distinct(String column) {
    return observations()
        .map(row -> row.text(column))
        .filter(t -> !t.isEmpty())
        .distinct()
        .toList();
  }

  /** The commonest number of rows that a subject has; of two as common, the larger. */
  public int usualCount() {
    return subjects.values().stream()
        .collect(Collectors.groupingBy(List::size, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** The subjects that have a value. */
  public List<String> measured() {
    return subjects.keySet().stream().filter(subject -> !usable(subject).isEmpty()).toList();
  }

  public int cautionedCount() {
    return (int) observations().filter(Observation::isCautioned).count();
  }

  /** Why a subject has no usable observation. */
  public Status whyLacking(String subject) {
    List<Observation> observations = observations(subject);
    return observations.isEmpty()
        ? Status.refused(SeriesCode.NOT_EXAMINED, "no row for %s", label)
        : Status.commonest(observations.stream().map(Observation::status).toList())
            .reworded(text -> label + ": " + text);
  }

  /** This series with each cautioned value refused. */
  public Series withoutCautioned() {
    Map<String, List<Observation>> kept = new LinkedHashMap<>();
    subjects.forEach(
        (subject, observations) ->
            kept.put(subject, observations.stream().map(Series::strict).toList()));
    return new Series(label, method, variant, kept, status);
  }

  private static Observation strict(Observation observation) {
    return observation.isCautioned()
        ? observation.refused(
            Status.refused(
                SeriesCode.CAUTIONED_VALUES,
                "left out for its caution: %s",
                observation.status().message()))
        : observation;
  }

  /** The cautions about its table, and about rows that count as repeats for want of a label. */
  public Status statusOfRepeats() {
    long unlabelled = subjects.keySet().stream().map(this::usable).filter(Series::hasTwins).count();
    return unlabelled == 0
        ? status
        : status.caution(
            SeriesCode.UNLABELLED_REPEATS,
            "%d subjects have rows of %s that no visit, operator or replicate tells apart, which"
                + " count as repeats",
            unlabelled,
            label);
  }

  private static boolean hasTwins(List<Observation> observations) {
    return observations.stream().map(Observation::examination).distinct().count()
        < observations.size();
  }
}
