package org.pwv.steps.framework.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Base64;
import java.util.List;
import org.pwv.core.imaging.Pictures;
import org.pwv.core.imaging.Raster;
import org.pwv.core.status.Status;

/**
 * A chart as data, which the page draws. Layers are drawn in order; those with a name appear in the
 * legend. NaN breaks a line. Axes fit the layers unless a range is given.
 */
public final class Chart {
  private static final float JPEG_QUALITY = 0.6f;

  private final JsonObject json = new JsonObject();
  private final JsonArray layers = new JsonArray();

  /** Axis labels carry their unit, as in "Time (s)". */
  public Chart(String title, String xLabel, String yLabel) {
    json.addProperty("title", title);
    json.addProperty("xLabel", xLabel);
    json.addProperty("yLabel", yLabel);
    json.add("layers", layers);
  }

  public Chart line(String name, Ink ink, double[] x, double[] y) {
    return series("line", name, ink, x, y);
  }

  public Chart dashed(String name, Ink ink, double[] x, double[] y) {
    return series("dashed", name, ink, x, y);
  }

  public Chart points(String name, Ink ink, double[] x, double[] y) {
    return series("points", name, ink, x, y);
  }

  /** Upright rules across the chart. */
  public Chart verticals(String name, Ink ink, double... x) {
    return series("verticals", name, ink, x, new double[0]);
  }

  /** Level rules across the chart. */
  public Chart horizontals(String name, Ink ink, double... y) {
    return series("horizontals", name, ink, new double[0], y);
  }

  /** A shaded stretch of the x axis. */
  public Chart span(String name, Ink ink, double fromX, double toX) {
    return series("span", name, ink, new double[] {fromX, toX}, new double[0]);
  }

  /** An outlined box. */
  public Chart box(String name, Ink ink, double fromX, double toX, double fromY, double toY) {
    return series("box", name, ink, new double[] {fromX, toX}, new double[] {fromY, toY});
  }

  /** An image under the other layers, placed by its outer edges. The axes fit it exactly. */
  public Chart image(Raster image, double left, double right, double top, double bottom) {
    imageLayer(image.width(), image.height(), exact(left, right), exact(top, bottom))
        .addProperty(
            "jpeg", Base64.getEncoder().encodeToString(Pictures.jpeg(image, JPEG_QUALITY)));
    return this;
  }

  /** An {@link #image} that is a PNG file already. */
  public Chart png(
      byte[] file, int width, int height, double left, double right, double top, double bottom) {
    imageLayer(width, height, exact(left, right), exact(top, bottom))
        .addProperty("png", Base64.getEncoder().encodeToString(file));
    return this;
  }

  private JsonObject imageLayer(int width, int height, JsonArray x, JsonArray y) {
    JsonObject layer = layer("image", "", Ink.GREY);
    layer.add("x", x);
    layer.add("y", y);
    layer.add("pixels", exact(width, height));
    return layer;
  }

  public Chart xRange(double left, double right) {
    json.add("xRange", exact(left, right));
    return this;
  }

  /** Names the places 1, 2 and so on of the x axis. */
  public Chart categories(List<String> names) {
    var labels = new JsonArray();
    names.forEach(labels::add);
    json.add("categories", labels);
    return xRange(0.5, names.size() + 0.5);
  }

  public Chart yRange(double bottom, double top) {
    json.add("yRange", exact(bottom, top));
    return this;
  }

  /** Takes the page's whole width; for long time axes. */
  public Chart wide() {
    json.addProperty("wide", true);
    return this;
  }

  /** Marks a beat: a doubtful or rejected one is shaded and listed first, with its status. */
  public Chart beat(int number, double startS, double endS, Status status) {
    JsonObject layer = layer("beat", "", Ink.GREY);
    layer.add("x", exact(startS, endS));
    layer.addProperty("number", number);
    layer.addProperty("verdict", Verdict.of(status).name());
    layer.addProperty("status", status.text());
    return this;
  }

  /** Lets the reader correct a recording on this chart. */
  public Chart correctable(Canvas canvas) {
    json.add("canvas", canvas.json());
    return this;
  }

  JsonObject json() {
    return json;
  }

  private Chart series(String kind, String name, Ink ink, double[] x, double[] y) {
    JsonObject layer = layer(kind, name, ink);
    layer.add("x", PackedNumbers.of(x));
    layer.add("y", PackedNumbers.of(y));
    return this;
  }

  private JsonObject layer(String kind, String name, Ink ink) {
    var layer = new JsonObject();
    layer.addProperty("kind", kind);
    layer.addProperty("name", name);
    layer.addProperty("rgb", ink.rgb());
    layers.add(layer);
    return layer;
  }

  static JsonArray exact(double... values) {
    var array = new JsonArray();
    for (double value : values) {
      array.add(Double.isFinite(value) ? (Number) value : null);
    }
    return array;
  }
}
