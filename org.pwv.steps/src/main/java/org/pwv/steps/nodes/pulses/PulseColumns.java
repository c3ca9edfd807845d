package org.pwv.steps.nodes.pulses;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/**
 * The columns of a table of pulses. The two sites stand side by side, or are stacked in one column
 * and told apart by another.
 *
 * @param ecgs none, one that serves both sites, or the proximal and the distal site's
 * @param site absent unless the sites are stacked
 */
record PulseColumns(
    Field time,
    Field proximal,
    Field distal,
    List<Field> ecgs,
    Field site,
    boolean siteIsRecording,
    StatusColumns status) {
  static final Setting<String> TIME =
      chooser("time", "Time", "The time of each sample.", Columns.TIME_S);
  static final Setting<String> PROXIMAL =
      chooser(
          "proximal",
          "Proximal pulse",
          "The pulse nearer the heart, in any unit. Without a choice it is known by a name such as"
              + " carotid, or is the first of two. Where both sites are in one column, choose that.",
          Column.number("proximal_pulse"));
  static final Setting<String> DISTAL =
      chooser(
          "distal",
          "Distal pulse",
          "The pulse further from the heart, in any unit.",
          Column.number("distal_pulse"));
  static final Setting<String> PROXIMAL_ECG =
      chooser(
          "ecg",
          "ECG",
          "For sites recorded one after the other: the ECG, or the proximal site's if there are two.",
          Columns.ECG_MV);
  static final Setting<String> DISTAL_ECG =
      chooser(
              "distal-ecg",
              "Distal ECG",
              "The distal site's ECG, where two recordings stand side by side.",
              Column.number("distal_ecg"))
          .advanced();
  static final Setting<String> SITE =
      chooser(
              "site",
              "Site",
              "Where both pulses are in one column: what tells the sites apart. Without a column"
                  + " named site, a subject's two recordings are the two sites.",
              Column.text("site"))
          .advanced();

  private static Setting<String> chooser(String key, String label, String help, Column expected) {
    return Setting.column(
        key + "-column", label + " column", help, PulseTransitTime.PULSES, expected);
  }

  static PulseColumns of(Setup setup) {
    Schema schema = setup.schema(PulseTransitTime.PULSES);
    Field time = setup.field(TIME);
    List<String> numbers = signalNames(setup, time);
    List<String> chosenEcgs = chosenNames(setup, PROXIMAL_ECG, DISTAL_ECG);
    List<String> candidates =
        numbers.stream().filter(n -> !SiteNames.isEcg(n) && !chosenEcgs.contains(n)).toList();
    Field named = setup.optionalField(SITE);
    Field site = named.isPresent() ? named : schema.field(Columns.RECORDING);
    List<String> pulses = pulseNames(setup, candidates, site.isPresent());
    List<String> ecgs =
        chosenEcgs.isEmpty()
            ? ecgNames(
                numbers.stream().filter(n -> SiteNames.isEcg(n) && !pulses.contains(n)).toList(),
                pulses,
                schema)
            : chosenEcgs;
    return new PulseColumns(
        time,
        schema.field(pulses.get(0)),
        schema.field(pulses.get(pulses.size() - 1)),
        ecgs.stream().map(schema::field).toList(),
        pulses.size() == 1 ? site : Field.ABSENT,
        !named.isPresent(),
        StatusColumns.in(schema));
  }

  boolean isStacked() {
    return site.isPresent();
  }

  /** The numeric columns that no other setting has a use for. */
  private static List<String> signalNames(Setup setup, Field time) {
    Schema schema = setup.schema(PulseTransitTime.PULSES);
    List<Integer> taken =
        Stream.of(time, setup.optionalField(SITE), setup.optionalField(PulsePath.NOTCH_COLUMN))
            .map(Field::index)
            .toList();
    return IntStream.range(0, StudyColumns.ownCount(schema))
        .filter(i -> schema.columns().get(i).type().isNumeric() && !taken.contains(i))
        .mapToObj(i -> schema.names().get(i))
        .filter(name -> !name.equals(setup.get(PulsePath.LENGTH_COLUMN)) && !isBookkeeping(name))
        .toList();
  }

  private static boolean isBookkeeping(String name) {
    Header header = Header.parse(name);
    return ColumnNames.isLabel(name)
        || List.of("visit", "beat", "sample", "index").contains(ColumnNames.squash(name))
        || Stream.of(Quantity.TIME, Quantity.PATH_LENGTH, Quantity.SAMPLING_RATE, Quantity.PWV)
            .anyMatch(header::is);
  }

  private static List<String> chosenNames(Setup setup, Setting<String> one, Setting<String> other) {
    return Stream.of(one, other)
        .filter(chooser -> !setup.get(chooser).isEmpty())
        .map(
            chooser ->
                setup.schema(PulseTransitTime.PULSES).names().get(setup.field(chooser).index()))
        .distinct()
        .toList();
  }

  /** The proximal and the distal column, or the one that holds both. */
  private static List<String> pulseNames(
      Setup setup, List<String> candidates, boolean mayBeStacked) {
    List<String> chosen = chosenNames(setup, PROXIMAL, DISTAL);
    List<String> others = candidates.stream().filter(name -> !chosen.contains(name)).toList();
    if (chosen.size() == 2) {
      return chosen;
    }
    if (chosen.size() == 1) {
      boolean isProximal = !setup.get(PROXIMAL).isEmpty();
      boolean isBoth = isProximal && !setup.get(DISTAL).isEmpty();
      if (others.size() == 1 && !isBoth) {
        return isProximal
            ? List.of(chosen.get(0), others.get(0))
            : List.of(others.get(0), chosen.get(0));
      }
      if (mayBeStacked) {
        return chosen;
      }
    } else if (others.size() == 1 && mayBeStacked) {
      return others;
    } else if (!SiteNames.pair(others).isEmpty()) {
      return SiteNames.pair(others);
    }
    throw new SetupException(
        "The two pulses cannot be told from the columns of the pulses table: %s. Choose them with %s and %s."
            .formatted(
                String.join(", ", setup.schema(PulseTransitTime.PULSES).names()),
                PROXIMAL.mention(),
                DISTAL.mention()));
  }

  /** Two ECGs go with the pulses by their names, or else by their order. More are leads of one. */
  private static List<String> ecgNames(List<String> ecgs, List<String> pulses, Schema schema) {
    if (ecgs.size() != 2 || pulses.size() != 2) {
      return ecgs.stream().limit(1).toList();
    }
    int first = SiteNames.order(ecgs.get(0));
    int second = SiteNames.order(ecgs.get(1));
    boolean named = first != SiteNames.UNKNOWN && second != SiteNames.UNKNOWN;
    boolean swapped =
        named
            ? first > second
            : schema.field(pulses.get(0)).index() > schema.field(pulses.get(1)).index();
    return swapped ? List.of(ecgs.get(1), ecgs.get(0)) : ecgs;
  }
}
