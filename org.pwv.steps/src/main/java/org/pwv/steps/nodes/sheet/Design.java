package org.pwv.steps.nodes.sheet;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pwv.steps.framework.study.Names;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** Which of a subject's examinations something belongs to. A part that is not known is empty. */
record Design(String visit, String operator, String replicate) {
  static final Design NONE = new Design("", "", "");

  static Function<Row, Design> reader(Schema schema) {
    Field visit = schema.field(StudyColumns.VISIT);
    Field operator = schema.field(StudyColumns.OPERATOR);
    Field replicate = schema.field(StudyColumns.REPLICATE);
    return row ->
        new Design(
            visit.text(row).strip(), operator.text(row).strip(), replicate.text(row).strip());
  }

  /** In the order of {@link StudyColumns#DESIGN}. */
  List<String> parts() {
    return List.of(visit, operator, replicate);
  }

  boolean agreesWith(Design other) {
    return IntStream.range(0, parts().size())
        .allMatch(i -> Names.agree(parts().get(i), other.parts().get(i)));
  }

  /** This design, with another's parts where it has none. */
  Design or(Design other) {
    return new Design(
        visit.isEmpty() ? other.visit : visit,
        operator.isEmpty() ? other.operator : operator,
        replicate.isEmpty() ? other.replicate : replicate);
  }

  /** The parts that both have. */
  Design sharedWith(Design other) {
    return new Design(
        visit.equals(other.visit) ? visit : "",
        operator.equals(other.operator) ? operator : "",
        replicate.equals(other.replicate) ? replicate : "");
  }

  Design withVisit(String other) {
    return new Design(other, operator, replicate);
  }

  /** Such as ", visit 2, operator A", to follow a subject. */
  String describe() {
    return IntStream.range(0, parts().size())
        .filter(i -> !parts().get(i).isEmpty())
        .mapToObj(i -> ", " + StudyColumns.DESIGN.get(i).name() + " " + parts().get(i))
        .collect(Collectors.joining());
  }
}
