package org.pwv.steps.nodes.waveforms.layouts;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.CurveNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Schema;

/**
 * The places of a table's columns, by what they are for.
 *
 * @param curves the signals, the ECG among them
 */
record ColumnRoles(Schema schema, List<Integer> keys, List<Integer> times, List<Integer> curves) {
  private static final Pattern VALUE =
      Pattern.compile("(values?|val|y|signal|amplitude|data|measurement|reading)");
  private static final Pattern NUMBERING =
      Pattern.compile("(sample|frame|phase|beat)(no|nr|number|index)?|index");
  private static final Set<String> TIME_WORDS = Set.of("time", "t");

  static ColumnRoles of(Schema schema) {
    List<Integer> times = places(schema, true, ColumnRoles::isTime);
    List<Integer> curves =
        places(schema, true, name -> CurveNames.isCurve(name) || isNameless(name));
    List<Integer> strangers = places(schema, true, ColumnRoles::mayBeCurve);
    boolean hasPulse = curves.stream().anyMatch(i -> !isEcg(schema.names().get(i)));
    return new ColumnRoles(
        schema,
        places(schema, false, ColumnNames::isKey),
        times,
        hasPulse || strangers.size() != 1
            ? curves
            : Stream.concat(curves.stream(), strangers.stream()).distinct().sorted().toList());
  }

  private static List<Integer> places(Schema schema, boolean numeric, Predicate<String> test) {
    List<Column> columns = schema.columns();
    return IntStream.range(0, columns.size())
        .filter(
            i -> columns.get(i).type().isNumeric() == numeric && test.test(columns.get(i).name()))
        .boxed()
        .toList();
  }

  /** A time, or that of one curve, as "AAo time (ms)". */
  static boolean isTime(String name) {
    Header header = Header.parse(name);
    List<String> rest = header.words().stream().filter(word -> !TIME_WORDS.contains(word)).toList();
    return header.is(Quantity.TIME)
        || (rest.size() < header.words().size() && CurveNames.isCurve(String.join(" ", rest)));
  }

  /** Whether a name says no more than that the column holds values. */
  static boolean isNameless(String name) {
    return VALUE.matcher(String.join("", Header.parse(name).words())).matches();
  }

  private static boolean mayBeCurve(String name) {
    return Header.parse(name).quantity().isEmpty()
        && !isTime(name)
        && !NUMBERING.matcher(ColumnNames.squash(name)).matches();
  }

  static boolean isEcg(String name) {
    return Header.parse(name).is(Quantity.ECG);
  }

  String name(int place) {
    return schema.columns().get(place).name();
  }

  /**
   * Whether rows under one of these labels are one curve of a measurement. With both a pressure and
   * a diameter they are a whole measurement; but a flow comes with its area and velocity.
   */
  boolean fitsOneCurve(List<String> labels) {
    long pulses = curves.stream().filter(i -> !isEcg(name(i))).count();
    boolean hasFlow =
        curves.stream()
            .anyMatch(
                i -> Header.parse(name(i)).is(Quantity.FLOW) || CurveNames.isFlowSite(name(i)));
    return pulses == 1
        || (pulses == 0 && !curves.isEmpty() && labels.stream().allMatch(ColumnRoles::isEcg))
        || (hasFlow && labels.stream().allMatch(CurveNames::isFlowSite));
  }
}
