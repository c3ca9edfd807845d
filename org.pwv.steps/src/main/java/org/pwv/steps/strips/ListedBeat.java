package org.pwv.steps.strips;

/** One row of a beats table. Its times are NaN when it only says why a recording has no beats. */
record ListedBeat(int number, double startS, double endS, String status, boolean corrected) {
  /** The rows of one recording, in order of time. */
  static List<ListedBeat> allOf(Setup setup, Port port, List<Row> rows) {
    Schema schema = setup.schema(port);
    Field start = setup.require(port, Columns.START_S);
    Field end = setup.require(port, Columns.END_S);
    var beats = new ArrayList<ListedBeat>();
    for (Row row : rows.stream().sorted(Comparator.comparingDouble(start::number)).toList()) {
      double number = schema.field(Columns.BEAT).number(row);
      beats.add(
          new ListedBeat(
              Double.isNaN(number) ? beats.size() + 1 : (int) number,
              start.number(row),
              end.number(row),
              schema.field(Columns.STATUS).text(row),
              schema.field(Columns.CORRECTED).text(row).equals(Columns.yesNo(true))));
    }
    return beats;
  }

  boolean hasTimes() {
    return Double.isFinite(startS) && Double.isFinite(endS);
  }

  ListedBeat with(String newStatus, boolean touched) {
    return new ListedBeat(number, startS, endS, newStatus, corrected || touched);
  }
}
