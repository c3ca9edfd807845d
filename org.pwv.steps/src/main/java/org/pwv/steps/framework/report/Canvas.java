package org.pwv.steps.framework.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import org.pwv.core.ultrasound.tracing.Band;

/** What the page must know to turn the mouse on a chart into rows of the corrections table. */
public final class Canvas {
  private final JsonObject json = new JsonObject();

  private Canvas(String subject, String recording, List<String> tools) {
    json.addProperty("subject", subject);
    json.addProperty("recording", recording);
    var names = new JsonArray();
    tools.forEach(names::add);
    json.add("tools", names);
  }

  /**
   * A chart whose x axis is the recording's time in seconds.
   *
   * @param tools the kinds of correction on offer, as {@code Correction.Kind.names} gives them
   */
  public static Canvas of(String subject, String recording, List<String> tools) {
    return new Canvas(subject, recording, tools);
  }

  /**
   * Says that the chart's image is a strip from column zero and {@code topRow} on.
   *
   * @param rowUnit "mm" or "m/s", in which a row scale is asked for
   * @param timed false when the x axis is in columns, for want of a time scale
   */
  public Canvas strip(int topRow, String rowUnit, boolean timed) {
    json.addProperty("topRow", topRow);
    json.addProperty("rowUnit", rowUnit);
    json.addProperty("timed", timed);
    return this;
  }

  /** The present value of a threshold tool, from which its slider starts. */
  public Canvas threshold(String tool, double fraction) {
    json.addProperty(tool, Double.isFinite(fraction) ? fraction : 0.5);
    return this;
  }

  /** Offers a button that sets both wall bands, for a space that is drawn in this ink. */
  public Canvas space(String name, Ink ink, Band near, Band far) {
    var space = new JsonObject();
    space.addProperty("name", name);
    space.addProperty("colour", String.format(Locale.ROOT, "#%06x", ink.rgb()));
    space.add("near-wall-band", rows(near));
    space.add("far-wall-band", rows(far));
    if (!json.has("spaces")) {
      json.add("spaces", new JsonArray());
    }
    json.getAsJsonArray("spaces").add(space);
    return this;
  }

  private static JsonObject rows(Band band) {
    var rows = new JsonObject();
    rows.addProperty("row_px", band.top());
    rows.addProperty("end_row_px", band.bottom());
    return rows;
  }

  /**
   * Says that the chart's first line is a loop from its onset on, a point every {@code stepS}, of
   * this recording's beat at {@code timeS} and the other's at {@code otherTimeS}.
   */
  public Canvas loop(double timeS, String otherRecording, double otherTimeS, double stepS) {
    json.addProperty("timeS", timeS);
    json.addProperty("otherRecording", otherRecording);
    json.addProperty("otherTimeS", otherTimeS);
    json.addProperty("stepS", stepS);
    return this;
  }

  JsonObject json() {
    return json;
  }
}
