package org.pwv.steps.nodes.pulses;

import java.util.List;
import java.util.OptionalDouble;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.pwv.pulses.PathConvention;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;

/** Each measurement's path length: from the settings, or else from its columns. */
record PulsePath(PathConvention convention, Distance measured, Distance notch) {
  static final Setting<OptionalDouble> LENGTH_MM =
      Setting.optionalNumber(
              "path-length-mm",
              "Path length (mm)",
              "The distance that was measured, for every subject. When not given, it comes from the path length column.",
              1,
              5000)
          .startingAt(500)
          .in("Path");
  static final Setting<PathConvention> CONVENTION =
      Setting.choice(
              "path",
              "What was measured",
              "As given: the path itself. Direct: the straight distance from the carotid to the femoral"
                  + " site, of which 0.8 is taken (Van Bortel et al. 2012). Subtracted: the distance from"
                  + " the sternal notch to the distal site, less that from the notch to the proximal one.",
              PathConvention.AS_GIVEN)
          .labelled(
              "The path itself", "Direct distance (times 0.8)", "Notch to distal site (subtracted)")
          .in("Path");
  static final Setting<OptionalDouble> NOTCH_MM =
      Setting.optionalNumber(
              "notch-to-proximal-mm",
              "Notch to proximal site (mm)",
              "For the subtracted path: the distance from the sternal notch to the proximal site, for"
                  + " every subject. When not given, it comes from its column.",
              0,
              5000)
          .startingAt(90)
          .in("Path")
          .shownWhen(CONVENTION, PathConvention.SUBTRACTED);
  static final Setting<String> LENGTH_COLUMN =
      Setting.column(
          "path-length-column",
          "Path length column",
          "The distance that was measured. One row of a subject is enough.",
          PulseTransitTime.PULSES,
          Columns.PATH_LENGTH_MM);
  static final Setting<String> NOTCH_COLUMN =
      Setting.column(
              "notch-to-proximal-column",
              "Notch to proximal site column",
              "For the subtracted path: the distance from the sternal notch to the proximal site.",
              PulseTransitTime.PULSES,
              Column.number("notch_to_proximal_mm"))
          .shownWhen(CONVENTION, PathConvention.SUBTRACTED);

  /** Rounding in an export. */
  private static final double SAME_LENGTH_SHARE = 1e-3;

  /** A setting, and the column that stands in for it. */
  record Distance(OptionalDouble givenMm, Field column) {
    static Distance of(Setup setup, Setting<OptionalDouble> given, Setting<String> chooser) {
      OptionalDouble givenMm = setup.get(given);
      return new Distance(
          givenMm, givenMm.isPresent() ? Field.ABSENT : setup.optionalField(chooser));
    }

    /** NaN when there is none, or more than one. */
    double mm(List<Row> rows) {
      double[] valuesMm = column.numbers(rows);
      double mostMm = Numbers.max(valuesMm);
      boolean isOne = mostMm - Numbers.min(valuesMm) <= SAME_LENGTH_SHARE * mostMm;
      return givenMm.orElse(isOne ? mostMm : Double.NaN);
    }
  }

  static PulsePath of(Setup setup) {
    PathConvention convention = setup.get(CONVENTION);
    Distance notch = Distance.of(setup, NOTCH_MM, NOTCH_COLUMN);
    boolean subtracts = convention == PathConvention.SUBTRACTED;
    if (subtracts && notch.givenMm.isEmpty() && !notch.column.isPresent()) {
      throw new SetupException(
          "The subtracted path needs "
              + NOTCH_MM.mention()
              + ", or a notch_to_proximal_mm column.");
    }

    return new PulsePath(convention, Distance.of(setup, LENGTH_MM, LENGTH_COLUMN), notch);
  }

  /** A hidden setting keeps its value in a dialog, so this is no error. */
  boolean ignoresNotch() {
    return convention != PathConvention.SUBTRACTED && notch.givenMm.isPresent();
  }

  /** NaN when it is unknown or not positive. */
  double mm(List<Row> rows) {
    double pathMm = convention.pathMm(measured.mm(rows), notch.mm(rows));
    return pathMm > 0 ? pathMm : Double.NaN;
  }

  static Status status(double pathMm) {
    return pathMm > 0
        ? Status.OK
        : Status.refused(
            PwvCode.NO_PATH_LENGTH,
            "no single positive path length; give it in a path_length_mm column or with "
                + LENGTH_MM.mention());
  }
}
