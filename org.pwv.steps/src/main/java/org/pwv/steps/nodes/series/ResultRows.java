package org.pwv.steps.nodes.series;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/**
 * The rows of one input, which become observations.
 *
 * @param subjects absent when the table names none
 * @param isOneRowASubject whether each row is a subject of its own where none is named
 * @param visitsAreSubjects whether each visit of a person counts as a subject
 */
record ResultRows(
    Schema schema,
    List<Row> rows,
    Field subjects,
    boolean isOneRowASubject,
    boolean visitsAreSubjects) {
  /** How the DICOM Reader names the studies of one patient. */
  private static final Pattern VISIT_IN_NAME = Pattern.compile("(.+) \\(visit (\\d+)\\)");

  /** The person and the visit that a row is of. */
  record Identity(String subject, String visit, boolean isFromName) {}

  Identity identity(int index) {
    Row row = rows.get(index);
    String unnamed = isOneRowASubject ? "row " + (index + 1) : Run.LONE_SUBJECT;
    String name = subjects.isPresent() ? subjects.text(row) : unnamed;
    String visit = schema.field(StudyColumns.VISIT).text(row);
    Matcher parts = VISIT_IN_NAME.matcher(name);
    boolean isInName = parts.matches();
    if (visitsAreSubjects) {
      boolean staysAsItIs = isInName || visit.isEmpty() || name.isEmpty();
      return new Identity(staysAsItIs ? name : name + " (visit " + visit + ")", visit, false);
    }
    return isInName
        ? new Identity(parts.group(1), visit.isEmpty() ? parts.group(2) : visit, true)
        : new Identity(name, visit, false);
  }

  /** The observations of one method, from some of the rows. */
  List<Observation> observations(List<Integer> indices, Field values) {
    boolean heedsStatus = !hasOwnStatus(indices);
    var observations = new ArrayList<Observation>();
    for (int index : indices) {
      Row row = rows.get(index);
      Identity who = identity(index);
      Status status = heedsStatus ? statusOf(row) : Status.OK;
      var observation =
          new Observation(schema, row, who.subject(), who.visit(), values.number(row), status);
      if (status.isUsable() && (who.subject().isEmpty() || Double.isNaN(observation.value()))) {
        String part = who.subject().isEmpty() ? "subject" : "value";
        status = Status.refused(SeriesCode.INCOMPLETE_ROWS, "the %s is missing", part);
      }
      observations.add(status.isUsable() ? observation : observation.refused(status));
    }
    return observations;
  }

  /** What the user should know of how these rows were read. */
  Status cautions(List<Integer> indices) {
    Status status = Status.OK;
    if (hasOwnStatus(indices)) {
      status =
          status.caution(
              SeriesCode.OWN_STATUS_COLUMN,
              "no status is \"ok\", so that column was taken for one of your own and excludes no"
                  + " row");
    }
    if (indices.stream().anyMatch(index -> identity(index).isFromName())) {
      status =
          status.caution(
              SeriesCode.VISITS_AS_REPEATS,
              "rows named \"ID (visit 1)\", \"ID (visit 2)\" count as repeats of one subject");
    }
    return status;
  }

  /** A column of words such as "control" and "patient", beside values that no node of ours made. */
  private boolean hasOwnStatus(List<Integer> indices) {
    var columns = StatusColumns.in(schema);
    Field version = schema.field("version");
    List<Row> stated =
        indices.stream().map(rows::get).filter(row -> !columns.text().text(row).isEmpty()).toList();
    return !stated.isEmpty()
        && stated.stream()
            .allMatch(
                row ->
                    !statusOf(row).isUsable()
                        && columns.codes().text(row).isEmpty()
                        && version.text(row).isEmpty());
  }

  private Status statusOf(Row row) {
    var columns = StatusColumns.in(schema);
    return columns.text().text(row).equalsIgnoreCase(Status.OK.text())
        ? Status.OK
        : columns.of(row);
  }
}
