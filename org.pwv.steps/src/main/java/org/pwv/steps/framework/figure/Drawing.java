package org.pwv.steps.framework.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;

/** A drawing for print. Its unit is the point, 1/72 inch, and y runs downward. */
public final class Drawing {
  /** The widths of one column and of two that most journals ask for: 85 and 175 mm. */
  public static final double COLUMN_PT = 241;

  public static final double PAGE_PT = 496;

  /** A filled shape where the line width is zero, and otherwise its outline. */
  record Mark(Shape shape, int rgb, double opacity, double widthPt, boolean isDashed) {
    static final float DASH_PT = 3;
    static final float GAP_PT = 2;
  }

  /** A line of text, placed by its baseline. */
  record Label(String text, double x, double y, Type type) {}

  private final double widthPt;
  private final double heightPt;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  public Drawing(double widthPt, double heightPt) {
    this.widthPt = widthPt;
    this.heightPt = heightPt;
  }

  /** Stands for a figure that the data cannot give, since an image port must hold an image. */
  public static Drawing blank(String why) {
    var figure = new Drawing(Type.PLAIN.widthOf(why) + 20, 30);
    figure.text(why, 10, 18, Type.PLAIN);
    return figure;
  }

  /** Whether nothing is drawn but words. */
  public boolean isBlank() {
    return marks.isEmpty();
  }

  public double widthPt() {
    return widthPt;
  }

  public double heightPt() {
    return heightPt;
  }

  public void fill(Shape shape, int rgb, double opacity) {
    marks.add(new Mark(shape, rgb, opacity, 0, false));
  }

  public void stroke(Shape shape, int rgb, double lineWidthPt) {
    marks.add(new Mark(shape, rgb, 1, lineWidthPt, false));
  }

  public void dash(Shape shape, int rgb, double lineWidthPt) {
    marks.add(new Mark(shape, rgb, 1, lineWidthPt, true));
  }

  /** Text lies above all shapes. */
  public void text(String text, double x, double y, Type type) {
    labels.add(new Label(text, x, y, type));
  }

  /** An SVG file in UTF-8, whose text can be edited. */
  public byte[] svg() {
    return SvgWriter.write(this).getBytes(UTF_8);
  }

  /** A PNG file at 300 dots an inch, which it states. */
  public byte[] png() {
    return PngWriter.write(this);
  }

  List<Mark> marks() {
    return marks;
  }

  List<Label> labels() {
    return labels;
  }
}
