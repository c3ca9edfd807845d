package org.pwv.steps.framework.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;

/** A row of a grid, and a note under it that says why it needs a look; the note may be empty. */
public record GridRow(List<Marked> cells, String note) {
  /** A cell's text, and how far it can be trusted. */
  public record Marked(String text, Verdict verdict) {}

  void addTo(JsonArray table) {
    var row = new JsonArray();
    for (Marked cell : cells) {
      var json = new JsonObject();
      json.addProperty("text", cell.text());
      json.addProperty("verdict", cell.verdict().name().toLowerCase(Locale.ROOT));
      row.add(json);
    }
    table.add(row);
    if (!note.isEmpty()) {
      table.add(note);
    }
  }
}
