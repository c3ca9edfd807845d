package org.pwv.steps.nodes.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** Adds a study's design and covariates to any table. */
public final class StudySheet implements Step {
  public static final Port DATA =
      Port.of("data", "Any table with a subject: recordings, waveforms or results.");
  public static final Port SHEET =
      Port.of(
          "sheet",
          "One row for each subject or examination: subject, and any of source (a file or folder),"
              + " visit, operator, replicate and path_length_mm. Other columns are covariates.");
  public static final Port STUDY =
      Port.of(
          "study",
          "Every row of the data, with the sheet's design and path length, and at the end"
              + " sheet_row and the covariates. Later nodes pass all of these on.");

  public static final Setting<String> DATA_SUBJECT =
      Setting.column(
              "subject-column",
              "Subject column",
              "The column of the data that names the subject.",
              DATA,
              Columns.SUBJECT)
          .prominent();
  static final Setting<String> SHEET_SUBJECT =
      Setting.column(
              "sheet-subject-column",
              "Sheet: subject column",
              "The column of the sheet that names the subject.",
              SHEET,
              Columns.SUBJECT)
          .prominent();
  static final Setting<String> SOURCE =
      Setting.column(
          "sheet-source-column",
          "Sheet: source column",
          "The file or folder of each examination. Any part of its path will do that tells it from the others.",
          SHEET,
          Problems.SOURCE);
  static final Setting<String> PATH_LENGTH =
      Setting.column(
          "sheet-path-length-column",
          "Sheet: path length column",
          "The distance between the two sites of a transit time.",
          SHEET,
          Columns.PATH_LENGTH_MM);

  /** The choosers of the sheet's own columns. */
  public static final List<Setting<?>> SHEET_CHOOSERS = List.of(SHEET_SUBJECT, SOURCE, PATH_LENGTH);

  /** Path lengths that differ by more than rounding do so by more than this. */
  private static final double SAME_LENGTH_MM = 0.5;

  private static final Description DESCRIPTION =
      new Description(
          "study-sheet",
          "StudySheetNodeFactory",
          "Study Sheet",
          "Adds each examination's visit, operator, replicate, path length and covariates to a table.",
          """
          Matches the data to the sheet by source file or folder, and otherwise by subject and \
          by any visit, operator and replicate that the data have. Put it after a reader: the \
          columns then travel down to every pwv table, and a subject's examinations stay apart. \
          DICOM Reader's "ID (visit 2)" becomes the subject ID with a visit.

          A row with a subject alone fills the gaps of that subject's other rows. 7 and 007 are \
          matched when nothing else fits. Such matches, rows that match nothing and data without \
          a row are listed among the problems, and no data are dropped. A covariate named like a \
          column of ours, such as status, becomes sheet_status. Names and birth dates are left out.""",
          List.of("design", "covariates", "metadata", "join", "visit", "operator", "path length"),
          List.of(DATA, SHEET),
          List.of(STUDY, Problems.PORT),
          List.of(DATA_SUBJECT, SHEET_SUBJECT, SOURCE, PATH_LENGTH),
          false);

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    setup.optionalField(DATA_SUBJECT);
    return Map.of(STUDY, new SheetColumns(setup).output(), Problems.PORT, Problems.SCHEMA);
  }

  @Override
  public boolean carriesStudyColumns() {
    return false;
  }

  @Override
  public void execute(Run run) {
    var columns = new SheetColumns(run.setup());
    Function<Row, Origin> originOf = origins(run.setup());
    var origins = new LinkedHashSet<Origin>();
    run.input(DATA).forEach(row -> origins.add(originOf.apply(row)));
    Map<Origin, Match> matches =
        Matching.of(columns.rows(run.input(SHEET)), origins, columns.notes());
    Map<Origin, Cells> added = new HashMap<>();
    Schema output = columns.output();
    matches.forEach((origin, match) -> added.put(origin, cellsOf(match, columns, output)));

    Schema data = run.setup().schema(DATA);
    List<Column> kept = columns.kept();
    int[] places = kept.stream().mapToInt(data.columns()::indexOf).toArray();
    Field ownLength = columns.dataPathLength();
    run.input(DATA)
        .forEach(
            row -> {
              Origin origin = originOf.apply(row);
              var cells = new Cells();
              for (int i = 0; i < places.length; i++) {
                cells.set(kept.get(i), row.cell(places[i]));
              }
              cells.with(Objects.requireNonNull(added.get(origin)));
              if (columns.pathLength().isPresent()) {
                cells.set(
                    Columns.PATH_LENGTH_MM,
                    lengthMm(
                        Objects.requireNonNull(matches.get(origin)),
                        ownLength.number(row),
                        columns));
              }
              run.add(STUDY, cells);
            });
    columns.notes().report(run);
  }

  /**
   * The subjects, as DICOM Reader names them before it numbers their visits, whose every study has
   * rows of the sheet to itself.
   *
   * @param study what this step made of the data
   */
  public static Set<String> subjectsToldApart(Table data, Table study) {
    Field label = data.schema().field(Columns.SUBJECT);
    Field sheetRow = study.schema().field(StudyColumns.SHEET_ROW);
    var subjects = new HashSet<String>();
    var confused = new HashSet<String>();
    Map<List<String>, Integer> studyOfRow = new HashMap<>();
    try (Table.Cursor joined = study.open()) {
      data.forEach(
          row -> {
            var origin = new Origin(label.text(row), "", "", Design.NONE);
            String number = sheetRow.text(Objects.requireNonNull(joined.next()));
            Integer first =
                studyOfRow.putIfAbsent(List.of(origin.subject(), number), origin.studyNumber());
            boolean isShared = first != null && first != origin.studyNumber();
            (number.isEmpty() || isShared ? confused : subjects).add(origin.subject());
          });
    }
    subjects.removeAll(confused);
    return subjects;
  }

  private static Function<Row, Origin> origins(Setup setup) {
    Schema data = setup.schema(DATA);
    Field subject = setup.optionalField(DATA_SUBJECT);
    Field source = data.field(Problems.SOURCE);
    Field recording = data.field(Columns.RECORDING);
    Function<Row, Design> design = Design.reader(data);
    return row ->
        new Origin(
            subject.isPresent() ? subject.text(row) : Grouping.LONE_SUBJECT,
            source.text(row),
            recording.text(row),
            design.apply(row));
  }

  private static Cells cellsOf(Match match, SheetColumns columns, Schema output) {
    var cells = new Cells().set(Columns.SUBJECT, match.subject());
    for (int i = 0; i < StudyColumns.DESIGN.size(); i++) {
      if (output.field(StudyColumns.DESIGN.get(i)).isPresent()) {
        cells.set(StudyColumns.DESIGN.get(i), match.design().parts().get(i));
      }
    }
    if (output.columns().contains(Columns.RECORDING)) {
      cells.set(Columns.RECORDING, match.recording());
    }
    cells.set(StudyColumns.SHEET_ROW, match.rowNumber());
    columns.covariates().forEach((column, field) -> cells.set(column, match.cell(field)));
    return cells;
  }

  /** The sheet's path length, and where it has none, that of the data. */
  private static double lengthMm(Match match, double ownMm, SheetColumns columns) {
    if (!(match.cell(columns.pathLength()) instanceof Number stated)) {
      return ownMm;
    }
    double statedMm = columns.pathLength().conversion().apply(stated.doubleValue());
    if (Math.abs(statedMm - ownMm) > SAME_LENGTH_MM) {
      columns
          .notes()
          .add(
              "subject " + match.subject(),
              match.subject(),
              SheetCode.SHEET_OVERRULES,
              "the sheet's path length replaces another in the data");
    }
    return statedMm;
  }
}
