package org.pwv.steps.framework.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.figure.Drawing;

/** One card of a page: a result, why it is doubtful if it is, its figures and its charts. */
public final class Section {
  private final String subject;
  private final Verdict verdict;
  private final JsonObject json = new JsonObject();
  private final JsonArray facts = new JsonArray();
  private final JsonArray charts = new JsonArray();
  private final JsonArray tables = new JsonArray();
  private final JsonArray paragraphs = new JsonArray();
  private String headline = "";

  /**
   * Starts a section.
   *
   * @param subject the page groups sections by it; empty for one about the whole cohort
   * @param status the caution or reason, in words; "ok" or empty shows nothing
   */
  public Section(String subject, String title, Verdict verdict, String status) {
    this.subject = subject;
    this.verdict = verdict;
    json.addProperty("subject", subject);
    json.addProperty("title", title);
    json.addProperty("verdict", verdict.name().toLowerCase(Locale.ROOT));
    json.addProperty("status", status);
    json.add("facts", facts);
    json.add("charts", charts);
    json.add("tables", tables);
  }

  /** Starts a section, whose subject is empty if it is about the whole cohort. */
  public Section(String subject, String title, Status status) {
    this(subject, title, Verdict.of(status), status.text());
  }

  /** The subject's result in a few words, for the page's list of subjects. */
  public Section headline(String text) {
    headline = text;
    return this;
  }

  /** Puts the section first among its subject's, whatever its verdict. */
  public Section leads() {
    json.addProperty("leads", true);
    return this;
  }

  /** An unseen section that starts the page's corrections table with the rows already applied. */
  public static Section ofCorrections(JsonArray rows) {
    var section = new Section("", "Corrections", Verdict.GOOD, "");
    section.json.add("corrections", rows);
    return section;
  }

  public Section fact(String label, String value) {
    facts.add(texts(List.of(label, value)));
    return this;
  }

  /** A number with its unit. NaN shows as a dash. */
  public Section fact(String label, double value, int decimals, String unit) {
    return fact(
        label, Double.isFinite(value) ? (number(value, decimals) + " " + unit).strip() : "–");
  }

  /** The bounds of an estimate's interval. */
  public Section fact(String label, Estimate interval, int decimals, String unit) {
    return fact(
        label,
        Double.isNaN(interval.low()) ? "–" : (interval(interval, decimals) + " " + unit).strip());
  }

  public Section chart(Chart chart) {
    charts.add(chart.json());
    return this;
  }

  /** A small table of text, whose first row is its header. */
  public Section table(List<List<String>> rows) {
    var table = new JsonArray();
    rows.forEach(row -> table.add(texts(row)));
    tables.add(table);
    return this;
  }

  /** A table whose cells have verdicts, under a header of plain text. */
  public Section grid(List<String> header, List<GridRow> rows) {
    var table = new JsonArray();
    table.add(texts(header));
    rows.forEach(row -> row.addTo(table));
    tables.add(table);
    return this;
  }

  /** A figure for print, shown as it will be printed, under its caption. */
  public Section figure(String name, String caption, Drawing figure) {
    var drawn = new JsonObject();
    drawn.addProperty("title", name);
    drawn.addProperty("caption", caption);
    drawn.addProperty("svg", new String(figure.svg(), UTF_8));
    drawn.add("sizePt", Chart.exact(figure.widthPt(), figure.heightPt()));
    charts.add(drawn);
    return this;
  }

  /** Running text, after the charts and tables. */
  public Section paragraph(String text) {
    paragraphs.add(text);
    json.add("paragraphs", paragraphs);
    return this;
  }

  /** A number as pages show it, alike in every locale. */
  public static String number(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    BigDecimal size = BigDecimal.valueOf(Math.abs(value)).setScale(decimals, RoundingMode.HALF_UP);
    return (value < 0 ? "-" : "") + size.toPlainString();
  }

  public static String interval(Estimate estimate, int decimals) {
    return Double.isNaN(estimate.low())
        ? "–"
        : number(estimate.low(), decimals) + " to " + number(estimate.high(), decimals);
  }

  public static String pValue(double p) {
    return p < 0.001 ? "< 0.001" : number(p, 3);
  }

  /** What a front stores. */
  public StoredSection stored() {
    return new StoredSection(subject, verdict, headline, json.toString());
  }

  private static JsonArray texts(List<String> values) {
    var array = new JsonArray();
    values.forEach(array::add);
    return array;
  }
}
