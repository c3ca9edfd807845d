package org.pwv.steps.nodes.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.nodes.trimmed.TrimmedMean;

/** Every expected cell is read off the small tables that a test writes down. */
class StudySheetTest {
  /** A table of text, with numbers in the columns whose names end in "#". */
  private static Sheet table(String... lines) {
    String[] names = lines[0].split(",");
    Sheet sheet =
        Sheet.of(
            Arrays.stream(names)
                .map(
                    name ->
                        name.endsWith("#")
                            ? Column.number(name.replace("#", ""))
                            : Column.text(name))
                .toArray(Column[]::new));
    for (int line = 1; line < lines.length; line++) {
      String[] texts = lines[line].split(",", -1);
      Object[] cells = new Object[texts.length];
      Arrays.setAll(
          cells,
          i ->
              texts[i].isEmpty()
                  ? null
                  : names[i].endsWith("#") ? (Object) Double.valueOf(texts[i]) : texts[i]);
      sheet.add(cells);
    }
    return sheet;
  }

  private static Trial join(Sheet data, Sheet sheet) {
    return Trial.of(new StudySheet()).run(data, sheet);
  }

  @Test
  void examinationsAreFoundByTheirFolders() {
    Trial trial =
        join(
            table(
                "subject,recording,source",
                "P1 (visit 1),m,scans/P1/ann/m.dcm",
                "P1 (visit 2),m,scans/P1/bob/m.dcm",
                "P2,m,scans/P2/bob/m.dcm"),
            table(
                "subject,source,operator,age#",
                "P1,,,61",
                "P1,C:\\study\\scans\\P1\\ann,A,",
                "P1,bob/,B,",
                "P2,bob,B,40"));
    Sheet study = trial.output("study");
    assertThat(study.texts("subject")).containsExactly("P1", "P1", "P2");
    assertThat(study.texts("operator")).containsExactly("A", "B", "B");
    assertThat(study.texts("visit")).containsOnly("");
    assertThat(study.numbers("age")).containsExactly(61, 61, 40);
    assertThat(study.where("subject", "P1").texts("recording")).doesNotHaveDuplicates();
    assertThat(trial.output("problems").rows()).isEmpty();
  }

  @Test
  void aFolderNameUnderAnotherSubjectIsNoMatch() {
    Trial trial =
        join(
            table("subject,source", "P1,scans/P1/late/m.dcm"),
            table("subject,source,visit", "P1,early,1", "P2,late,2"));
    assertThat(trial.output("study").text("subject")).isEqualTo("P1");
    assertThat(trial.output("study").text("visit")).isEmpty();
    assertThat(trial.output("problems").texts("status_codes"))
        .containsExactly("not-in-sheet", "sheet-row-unmatched", "sheet-row-unmatched");
  }

  @Test
  void studiesStayApartUnderOneRow() {
    Sheet study =
        join(table("subject", "P1 (visit 1)", "P1 (visit 2)"), table("subject,operator", "P1,A"))
            .output("study");
    assertThat(study.texts("subject")).containsOnly("P1");
    assertThat(study.texts("visit")).containsExactly("1", "2");
  }

  @Test
  void namedVisitsAreTakenInOrderAndItSaysSo() {
    Trial trial =
        join(
            table("subject", "P1 (visit 1)", "P1 (visit 2)"),
            table("subject,visit,sbp#", "P1,12,130", "P1,0,120"));
    assertThat(trial.output("study").texts("visit")).containsExactly("0", "12");
    assertThat(trial.output("study").numbers("sbp")).containsExactly(120, 130);
    assertThat(trial.output("problems").text("status_codes")).isEqualTo("matched-loosely");
  }

  @Test
  void leadingZerosCountOnlyWhenSomethingElseFits() {
    Trial loose = join(table("subject", "007"), table("subject#,age#", "7,50"));
    assertThat(loose.output("study").number("age")).isEqualTo(50);
    assertThat(loose.warning().orElseThrow()).contains("\"007\"", "\"7\"");

    Trial strict = join(table("subject", "007", "7"), table("subject,age#", "7,50"));
    assertThat(strict.output("study").texts("age")).containsExactly("", "50");
    assertThat(strict.output("problems").text("status_codes")).isEqualTo("not-in-sheet");
  }

  @Test
  void rowsThatFitAlikeGiveOnlyWhatTheyShare() {
    Trial trial =
        join(
            table("subject", "P1"),
            table("subject,visit,sex,path_length_cm#", "P1,1,f,12", "P1,2,f,13"));
    assertThat(trial.output("study").text("sex")).isEqualTo("f");
    assertThat(trial.output("study").text("path_length_mm")).isEmpty();
    assertThat(trial.output("problems").text("status_codes")).isEqualTo("sheet-rows-ambiguous");
  }

  @Test
  void theColumnsTravelToPwvAndExaminationsStayApart() {
    Sheet study =
        join(
                table(
                    "subject,source,pwv_m_per_s#",
                    "P1,a.csv,5",
                    "P1,a.csv,7",
                    "P1,b.csv,9",
                    "P1,b.csv,11"),
                table(
                    "subject,source,visit,path_length_cm#,status,n#,Patient name",
                    "P1,a,1,12,control,3,X",
                    "P1,b,2,13,patient,4,X"))
            .output("study");
    Sheet pwv = Trial.of(new TrimmedMean()).run(study).output("pwv");
    assertThat(pwv.numbers("pwv_m_per_s")).containsExactly(6, 10);
    assertThat(pwv.texts("visit")).containsExactly("1", "2");
    assertThat(pwv.numbers("path_length_mm")).containsExactly(120, 130);
    assertThat(pwv.texts("sheet_status")).containsExactly("control", "patient");
    assertThat(pwv.numbers("sheet_n")).containsExactly(3, 4);
    assertThat(pwv.schema().names()).doesNotContain("Patient name");
  }

  @Test
  void withoutASheetNoRowsArePooledInSilence() {
    for (String id : new String[] {"record_id", "MRN"}) {
      Sheet pwv =
          Trial.of(new TrimmedMean())
              .run(table(id + ",pwv_m_per_s#", "a,5", "a,7", "b,9", "b,11"))
              .output("pwv");
      assertThat(pwv.numbers("pwv_m_per_s")).containsExactly(6, 10);
    }
    for (String header : new String[] {"Kennung,x#", "subject,session#"}) {
      String second = header.startsWith("subject") ? "a" : "b";
      Trial trial =
          Trial.of(new TrimmedMean())
              .run(
                  table(
                      header + ",pwv_m_per_s#",
                      "a,1,5",
                      "a,1,7",
                      second + ",2,9",
                      second + ",2,11"));
      assertThat(trial.output("pwv").text("status_codes")).isEqualTo("rows-pooled");
      assertThat(trial.warning().orElseThrow()).contains("pooled");
    }
  }
}
