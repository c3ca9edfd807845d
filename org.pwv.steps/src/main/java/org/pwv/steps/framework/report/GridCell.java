package org.pwv.steps.framework.report;

import com.google.gson.JsonObject;
import java.util.Locale;

/** A cell of a grid: its text, how far it can be trusted, and why; the note may be empty. */
public record GridCell(String text, Verdict verdict, String note) {
  JsonObject json() {
    var json = new JsonObject();
    json.addProperty("text", text);
    json.addProperty("verdict", verdict.name().toLowerCase(Locale.ROOT));
    json.addProperty("note", note);
    return json;
  }
}
