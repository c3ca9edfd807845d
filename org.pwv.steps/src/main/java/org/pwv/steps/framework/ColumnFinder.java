package org.pwv.steps.framework;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Conversion;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.io.units.Unit;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Schema;

/** Finds the column that holds what a step expects, and the conversion of its unit. */
public final class ColumnFinder {
  /** How well a column fits, from worst to best. */
  private enum Fit {
    NONE,
    STAND_IN,
    SYNONYM,
    SAME_WORDS
  }

  private ColumnFinder() {}

  /**
   * The columns that fit best: none, one, or several that only the user can choose between. A
   * sheet's covariate is never taken for a signal that the table has itself.
   */
  public static List<Field> candidates(Schema schema, Column expected) {
    var own = new Schema(schema.columns().subList(0, StudyColumns.ownCount(schema)));
    List<Field> fields = bestFits(own, expected);
    return fields.isEmpty() && own.size() < schema.size() && schema.field(expected).isPresent()
        ? List.of(schema.field(expected))
        : fields;
  }

  private static List<Field> bestFits(Schema schema, Column expected) {
    Field exact = schema.field(expected);
    if (exact.isPresent()) {
      return List.of(exact);
    }
    Header wanted = Header.parse(expected.name());
    var best = new ArrayList<Field>();
    Fit bestFit = Fit.STAND_IN;
    for (int i = 0; i < schema.size(); i++) {
      String name = schema.columns().get(i).name();
      Header header = Header.parse(name);
      Fit fit = expected.name().equals("subject") ? subjectFit(name) : fit(header, wanted);
      if (fit.compareTo(bestFit) > 0) {
        best.clear();
        bestFit = fit;
      }
      if (fit == bestFit) {
        best.add(new Field(i, header.conversionTo(wanted).orElse(Conversion.NONE)));
      }
    }
    return best;
  }

  private static Fit subjectFit(String name) {
    if (!ColumnNames.isSubject(name)) {
      return Fit.NONE;
    }
    return ColumnNames.isBareIdentifier(name) ? Fit.STAND_IN : Fit.SYNONYM;
  }

  private static Fit fit(Header header, Header wanted) {
    boolean anyScale =
        wanted.quantity().filter(Quantity::isScaleFree).isPresent()
            && header.unit().equals(Optional.of(Unit.ARBITRARY));
    if (header.positionMm().isPresent() || (header.conversionTo(wanted).isEmpty() && !anyScale)) {
      return Fit.NONE;
    }
    if (header.quantity().isEmpty() || wanted.quantity().isEmpty()) {
      boolean sameKind = header.unit().isPresent() == wanted.unit().isPresent();
      return sameKind && header.words().equals(wanted.words()) ? Fit.SAME_WORDS : Fit.NONE;
    }
    Quantity quantity = wanted.quantity().get();
    if (header.is(quantity)) {
      return header.words().equals(wanted.words()) ? Fit.SAME_WORDS : Fit.SYNONYM;
    }
    return header.quantity().get().standsInFor(quantity) ? Fit.STAND_IN : Fit.NONE;
  }

  /** The column that a user named, who need not repeat a unit that a reader added to the name. */
  public static Field chosen(Schema schema, String name, Column expected) {
    int index = schema.field(name).index();
    for (int i = 0; index < 0 && i < schema.size(); i++) {
      if (schema.columns().get(i).name().startsWith(name + " (")) {
        index = i;
      }
    }
    if (index < 0 || !expected.type().isNumeric()) {
      return Field.at(index);
    }
    return new Field(index, conversion(schema.columns().get(index).name(), expected));
  }

  private static Conversion conversion(String name, Column expected) {
    Header header = Header.parse(name);
    Header wanted = Header.parse(expected.name());
    Optional<Conversion> conversion = header.conversionTo(wanted);
    // The statistics steps expect a PWV, but take any measurement in its own unit.
    boolean needsUnit =
        wanted.quantity().filter(q -> !q.isScaleFree() && q != Quantity.PWV).isPresent();
    if (conversion.isEmpty() && needsUnit) {
      throw new SetupException(
          "The column \"%s\" is in %s, which cannot be converted to %s. Choose another, or calibrate it."
              .formatted(
                  name,
                  header.unit().orElseThrow().symbol(),
                  wanted.unit().orElseThrow().symbol()));
    }
    return conversion.orElse(Conversion.NONE);
  }
}
