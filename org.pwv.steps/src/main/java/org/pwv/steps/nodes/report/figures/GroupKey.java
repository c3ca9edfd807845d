package org.pwv.steps.nodes.report.figures;

import java.util.List;
import org.pwv.steps.framework.figure.Drawing;
import org.pwv.steps.framework.figure.Symbol;
import org.pwv.steps.framework.figure.Type;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.nodes.report.results.Grouped;
import org.pwv.steps.nodes.report.results.StudyResults;

/** The symbols of groups, and their legend. */
final class GroupKey {
  static final double LINE_PT = 9.5;

  private static final List<Symbol> SYMBOLS =
      List.of(
          new Symbol(Ink.BLUE.rgb(), 0),
          new Symbol(Ink.VERMILION.rgb(), 3),
          new Symbol(Ink.GREEN.rgb(), 4),
          new Symbol(Ink.ORANGE.rgb(), 5),
          new Symbol(Ink.PURPLE.rgb(), 0),
          new Symbol(Ink.SKY.rgb(), 3),
          new Symbol(Ink.BLACK.rgb(), 4),
          new Symbol(Ink.YELLOW.rgb(), 5));

  /** For points that belong to no group. */
  static final Symbol PLAIN = SYMBOLS.get(0);

  private GroupKey() {}

  static Symbol symbol(int group) {
    return SYMBOLS.get(group);
  }

  /** The divisions that have a symbol for each group. */
  static List<Grouped> drawable(StudyResults study) {
    return study.groupings().stream().filter(g -> g.groups().size() <= SYMBOLS.size()).toList();
  }

  /** One line a group, downward from the first one's baseline. */
  static void draw(Drawing drawing, Grouped grouped, double x, double y, double roomPt) {
    int index = 0;
    for (String group : grouped.groups().keySet()) {
      double baseline = y + index * LINE_PT;
      symbol(index++).draw(drawing, x + 3, baseline - 2.4, 2.2, 1);
      drawing.text(Type.SMALL.fit(group, roomPt - 9), x + 9, baseline, Type.SMALL);
    }
  }
}
