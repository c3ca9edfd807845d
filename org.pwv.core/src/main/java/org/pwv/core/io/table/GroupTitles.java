package org.pwv.core.io.table;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.io.units.CurveNames;

/**
 * A row above the header that says whose columns follow, as Segment writes a vessel above its
 * columns, or a spreadsheet a subject in a merged cell.
 */
final class GroupTitles {
  private GroupTitles() {}

  /**
   * The names, with the title before each that occurs more than once. Titles are used only if each
   * is a curve or a code, since any other may be a person's name.
   */
  static List<String> apply(List<String> titles, List<String> names) {
    List<String> filled = titles.stream().filter(title -> !title.isEmpty()).toList();
    if (filled.size() < 2
        || !filled.stream().allMatch(t -> CurveNames.isCurve(t) || CurveNames.isCode(t))) {
      return names;
    }
    var titled = new ArrayList<String>();
    String title = "";
    for (int i = 0; i < names.size(); i++) {
      title = i < titles.size() && !titles.get(i).isEmpty() ? titles.get(i) : title;
      String name = names.get(i);
      boolean repeats = !name.isEmpty() && names.indexOf(name) != names.lastIndexOf(name);
      titled.add(repeats ? (title + " " + name).strip() : name);
    }
    return titled;
  }
}
