package org.pwv.steps.nodes.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.stats.StatisticsCode;
import org.pwv.core.stats.agreement.PairedSample;
import org.pwv.core.stats.agreement.PairedSample.Model;
import org.pwv.core.stats.agreement.PairedSample.Values;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Row;

/**
 * Two series side by side: every subject that is in either, paired or not.
 *
 * @param links the columns that are alike in paired repeats
 * @param caution why repeats that could have been paired were not
 */
public record Pairing(
    Series a, Series b, Model model, List<String> links, List<Partners> subjects, Status caution) {

  public static final Setting<Repeats> REPEATS =
      Setting.choice(
              "repeats",
              "Repeated measurements",
              "What several rows of one subject and method are. \"independent\": repeats of a value"
                  + " that stays the same. \"paired\": taken together by both methods, of a value that"
                  + " may change. Both give limits for single measurements."
                  + " \"automatic\" pairs all that have a partner, and takes them as independent where"
                  + " the columns cannot pair them."
                  + " \"mean\" gives the narrower limits for the subjects' means.",
              Repeats.AUTOMATIC)
          .in("Repeats");

  private static final Status AMBIGUOUS =
      Status.refused(
          SeriesCode.REPEATS_NOT_PAIRED,
          "the repeats cannot be paired, as no column of both methods tells them apart");

  /** What the user says several rows of one subject and method are. */
  public enum Repeats {
    AUTOMATIC,
    INDEPENDENT,
    PAIRED,
    MEAN
  }

  /** A subject's values by each method, and the observations that they come from, each once. */
  public record Partners(
      String subject, Values values, List<Observation> ofA, List<Observation> ofB, Status status) {
    static Partners of(String subject, List<Observation> a, List<Observation> b, Status status) {
      return new Partners(
          subject,
          new Values(
              a.stream().mapToDouble(Observation::value).toArray(),
              b.stream().mapToDouble(Observation::value).toArray()),
          eachOnce(a),
          eachOnce(b),
          status);
    }

    /** By row, since to hash an observation is to hash its whole schema. */
    private static List<Observation> eachOnce(List<Observation> observations) {
      Set<Row> seen = new HashSet<>();
      return observations.stream().filter(each -> seen.add(each.row())).toList();
    }

    public boolean isPaired() {
      return status.isUsable();
    }
  }

  /** The link columns say which repeats were taken together; with none, the design's do. */
  public static Pairing of(Series a, Series b, Repeats repeats, List<String> linkColumns) {
    List<String> links = linkColumns.isEmpty() ? Observation.DESIGN : linkColumns;
    return switch (repeats) {
      case AUTOMATIC -> automatic(a, b, links, linkColumns.isEmpty());
      case INDEPENDENT -> of(a, b, Model.INDEPENDENT, links);
      case PAIRED -> of(a, b, Model.PAIRED, links).oneToOne();
      case MEAN -> of(a, b, Model.MEAN, links);
    };
  }

  /**
   * Pairs are right whether or not the true value changes, so whatever has a partner is paired.
   * Methods often have different operators, and then the remaining columns may still pair them.
   */
  private static Pairing automatic(Series a, Series b, List<String> links, boolean mayRelax) {
    Pairing whole = of(a, b, Model.INDEPENDENT, links);
    if (!whole.hasShared(links)) {
      return whole;
    }
    List<List<String>> choices =
        mayRelax ? List.of(links, List.of("visit", "replicate"), List.of("visit")) : List.of(links);
    for (List<String> columns : choices) {
      Pairing linked = of(a, b, Model.PAIRED, columns);
      if (whole.hasShared(columns) && linked.keepsDesignOf(whole)) {
        return linked;
      }
    }
    boolean bothRepeat =
        whole.paired().stream().anyMatch(s -> s.ofA().size() > 1 && s.ofB().size() > 1);
    Status caution =
        bothRepeat
            ? Status.OK.caution(
                SeriesCode.REPEATS_NOT_PAIRED,
                "the repeats could not be paired by %s, so they count as independent, which widens"
                    + " the limits if the true value changes",
                String.join(", ", links))
            : Status.OK;
    return new Pairing(a, b, Model.INDEPENDENT, links, whole.subjects, caution);
  }

  /** Pairs that the user asks for must be told apart by the columns, on both sides. */
  private Pairing oneToOne() {
    List<Partners> checked =
        subjects.stream()
            .map(
                s ->
                    s.isPaired() && 2 * s.values().a().length != s.ofA().size() + s.ofB().size()
                        ? Partners.of(s.subject(), s.ofA(), s.ofB(), AMBIGUOUS)
                        : s)
            .toList();
    return new Pairing(a, b, model, links, checked, caution);
  }

  private boolean hasShared(List<String> columns) {
    return paired().stream().anyMatch(s -> !shared(columns, s.ofA(), s.ofB()).isEmpty());
  }

  /** Not so where repeats are ambiguous, or where one method's few rows would oust the other's. */
  private boolean keepsDesignOf(Pairing whole) {
    if (subjects.stream().anyMatch(s -> s.status().has(SeriesCode.REPEATS_NOT_PAIRED))) {
      return false;
    }
    return paired().stream().anyMatch(s -> s.values().a().length > 1)
        || (2 * countA() > whole.countA() && 2 * countB() > whole.countB());
  }

  private static Pairing of(Series a, Series b, Model model, List<String> links) {
    List<Partners> subjects =
        Stream.concat(a.subjects().keySet().stream(), b.subjects().keySet().stream())
            .distinct()
            .map(subject -> match(subject, a, b, model, links))
            .toList();
    return new Pairing(a, b, model, links, subjects, Status.OK);
  }

  private static Partners match(
      String subject, Series a, Series b, Model model, List<String> links) {
    List<Observation> ofA = a.usable(subject);
    List<Observation> ofB = b.usable(subject);
    if (ofA.isEmpty() || ofB.isEmpty()) {
      return Partners.of(subject, ofA, ofB, (ofA.isEmpty() ? a : b).whyLacking(subject));
    }
    return model == Model.PAIRED
        ? linked(subject, ofA, ofB, shared(links, ofA, ofB))
        : Partners.of(subject, ofA, ofB, Status.OK);
  }

  /** The columns that both methods fill for a subject. */
  private static List<String> shared(
      List<String> columns, List<Observation> a, List<Observation> b) {
    return columns.stream()
        .filter(c -> a.stream().anyMatch(observation -> !observation.text(c).isEmpty()))
        .filter(c -> b.stream().anyMatch(observation -> !observation.text(c).isEmpty()))
        .toList();
  }

  /** A lone value, such as a visit's one reference, is the partner of all that share its link. */
  private static Partners linked(
      String subject, List<Observation> a, List<Observation> b, List<String> by) {
    Map<List<String>, List<Observation>> partners = byLink(b, by);
    var pairedA = new ArrayList<Observation>();
    var pairedB = new ArrayList<Observation>();
    for (var link : byLink(a, by).entrySet()) {
      List<Observation> others = partners.getOrDefault(link.getKey(), List.of());
      if (link.getValue().size() > 1 && others.size() > 1) {
        return Partners.of(subject, a, b, AMBIGUOUS);
      }
      for (Observation observation : link.getValue()) {
        pairedA.addAll(Collections.nCopies(others.size(), observation));
        pairedB.addAll(others);
      }
    }
    if (pairedA.isEmpty()) {
      String reason = "no value has a partner of the same %s";
      return Partners.of(
          subject, a, b, Status.refused(SeriesCode.UNPAIRED, reason, String.join(" and ", by)));
    }
    boolean losesNone =
        Partners.eachOnce(pairedA).size() + Partners.eachOnce(pairedB).size()
            == a.size() + b.size();
    return Partners.of(
        subject,
        pairedA,
        pairedB,
        losesNone
            ? Status.OK
            : Status.OK.caution(SeriesCode.UNPAIRED, "repeats without a partner were left out"));
  }

  private static Map<List<String>, List<Observation>> byLink(
      List<Observation> observations, List<String> by) {
    return observations.stream()
        .collect(Collectors.groupingBy(r -> r.texts(by), LinkedHashMap::new, Collectors.toList()));
  }

  public List<Partners> paired() {
    return subjects.stream().filter(Partners::isPaired).toList();
  }

  /** The paired subjects' numbers, if there are enough for a comparison. */
  public PairedSample sample() throws UnmeasurableException {
    if (paired().size() < 2) {
      List<Status> reasons =
          subjects.stream().filter(s -> !s.isPaired()).map(Partners::status).toList();
      throw UnmeasurableException.because(
          StatisticsCode.TOO_FEW_SUBJECTS,
          "fewer than two subjects have both methods; %s",
          reasons.isEmpty()
              ? "check the subject column"
              : "mostly: " + Status.commonest(reasons).message());
    }
    return new PairedSample(paired().stream().map(Partners::values).toList(), model);
  }

  /** The same comparison without cautioned values; empty if too few subjects remain. */
  public Optional<PairedSample> sampleWithoutCautioned() {
    Set<String> compared = paired().stream().map(Partners::subject).collect(Collectors.toSet());
    List<Values> kept =
        of(a.withoutCautioned(), b.withoutCautioned(), model, links).paired().stream()
            .filter(s -> compared.contains(s.subject()))
            .map(Partners::values)
            .toList();
    return kept.size() < 2 ? Optional.empty() : Optional.of(new PairedSample(kept, model));
  }

  public int unpairedCount() {
    return subjects.size() - paired().size();
  }

  /** The number of a's values that are compared. */
  public int countA() {
    return paired().stream().mapToInt(s -> s.ofA().size()).sum();
  }

  public int countB() {
    return paired().stream().mapToInt(s -> s.ofB().size()).sum();
  }

  /** The compared values, of either method, that carry a caution. */
  public int cautionedCount() {
    return (int)
        paired().stream()
            .flatMap(s -> Stream.concat(s.ofA().stream(), s.ofB().stream()))
            .filter(Observation::isCautioned)
            .count();
  }

  /** The values of paired subjects, of either method, that have no partner. */
  public int leftOutCount() {
    int usable =
        paired().stream()
            .mapToInt(s -> a.usable(s.subject()).size() + b.usable(s.subject()).size())
            .sum();
    return usable - countA() - countB();
  }

  public boolean hasRepeats() {
    return countA() + countB() > 2 * paired().size();
  }

  /** As the {@code repeats} column spells it. */
  public String repeats() {
    return hasRepeats() ? Setting.spell(model) : "none";
  }

  /** All that the reader of a comparison should know of how its values were put together. */
  public Status status() {
    Status status = a.statusOfRepeats().and(b.statusOfRepeats()).and(caution);
    if (unpairedCount() > 0) {
      status =
          status.caution(
              SeriesCode.UNPAIRED,
              "%d of %d subjects could not be paired",
              unpairedCount(),
              subjects.size());
    }
    if (leftOutCount() > 0) {
      status =
          status.caution(
              SeriesCode.UNPAIRED, "values left out for want of a partner: %d", leftOutCount());
    }
    return cautionedCount() == 0
        ? status
        : status.caution(
            SeriesCode.CAUTIONED_VALUES,
            "compared values with a caution: %d of %d",
            cautionedCount(),
            countA() + countB());
  }

  public String label() {
    return a.label() + " against " + b.label();
  }
}
