package org.pwv.steps.strips;

/** One row of a recordings table. Its pixels are unpacked only when they are asked for. */
public record StripRow(String subject, String name, String mode, String status, Optional<Blob> pixels) {
  /** Checks that an input is a recordings table. */
  public static void check(Setup setup, Port port) {
    List.of(Columns.SUBJECT, Columns.RECORDING, Columns.MODE, Columns.PIXELS).forEach(column -> setup.require(port, column));
  }

  /** Does one job for each recording, in table order. */
  public static void forEach(Run run, Port port, Function<StripRow, Job> prepare) {
    Schema schema = run.setup().schema(port);
    Field subject = schema.field(Columns.SUBJECT);
    Field name = schema.field(Columns.RECORDING);
    try (var groups = new Groups<>(run.input(port), row -> List.of(subject.text(row), name.text(row)))) {
      run.forEach(
          groups.keys(),
          key -> {
            List<Row> rows = groups.rows(key);
            Row row = rows.get(0);
            boolean alone = rows.size() == 1;
            return prepare.apply(
                new StripRow(
                    key.get(0),
                    key.get(1),
                    schema.field(Columns.MODE).text(row),
                    alone ? schema.field(Columns.STATUS).text(row) : "several recordings share this name; rename them, or remove the repeated rows",
                    alone ? schema.field(Columns.PIXELS).blob(row) : Optional.empty()));
          });
    }
  }

  public boolean is(Mode wanted) {
    return mode.equals(wanted.label());
  }

  public boolean isStrip() {
    return is(Mode.M_MODE) || is(Mode.DOPPLER);
  }

  /** The job of a step that has no use for this recording. */
  public Job passOver() {
    return new Job(label(), out -> {}, (reason, out) -> {});
  }

  public String label() {
    return subject + " / " + name;
  }

  public Strip strip() throws UnmeasurableException {
    if (pixels.isEmpty()) {
      throw new UnmeasurableException(
          Status.isUsable(status) ? "the recording has no pixels; read it again with DICOM Reader" : status);
    }
    return StripCodec.decode(pixels.get().bytes());
  }
}
