package org.pwv.steps.nodes.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pwv.core.mr.flow.LumenSeeds;
import org.pwv.core.mr.flow.MrFlowCode;
import org.pwv.core.mr.flow.Point;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.settings.PixelList;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;

/**
 * The seed points of each recording: from its corrections, or else the table, or else the settings.
 */
final class SeedPoints {
  static final Column VESSEL = Column.text("vessel");
  static final Column X_PX = Column.number("x_px");
  static final Column Y_PX = Column.number("y_px");

  static final Port PORT =
      Port.optional(
          "seeds",
          "A point inside a lumen, for recordings that need one: subject, vessel (ascending or"
              + " descending), x_px, y_px and, if a subject has several, recording. An edited lumens"
              + " table serves.");
  static final Setting<String> ASCENDING = setting(Site.ASCENDING, "97,47");
  static final Setting<String> DESCENDING = setting(Site.DESCENDING, "112,85");

  static final Set<Correction.Kind> CORRECTIONS =
      Set.of(Site.ASCENDING.seed(), Site.DESCENDING.seed());

  /** An empty recording stands for all of the subject's. */
  private record Entry(String subject, String recording, LumenSeeds seeds) {
    boolean isFor(RecordingRow row) {
      return subject.equals(row.subject())
          && (recording.isEmpty() || recording.equals(row.recording()));
    }
  }

  private final LumenSeeds forAll;
  private final List<Entry> entries = new ArrayList<>();

  /** Reports the rows of the table that fit none of the recordings. */
  SeedPoints(Run run, List<RecordingRow> recordings) {
    forAll = fromSettings(run.setup());
    if (run.setup().inputs().containsKey(PORT)) {
      List<Field> fields = fields(run.setup());
      run.input(PORT).forEach(row -> read(run, fields, row, recordings));
    }
  }

  static void check(Setup setup) {
    if (setup.inputs().containsKey(PORT)) {
      fields(setup);
    }
  }

  /** Of two rows for one lumen, the later holds. */
  LumenSeeds of(RecordingRow row) {
    return entries.stream()
        .filter(entry -> entry.isFor(row))
        .map(Entry::seeds)
        .reduce(forAll, (earlier, later) -> later.or(earlier));
  }

  /** Those that were set with the mouse. */
  static LumenSeeds corrected(Corrections.OfRecording corrections) {
    Function<Site, Optional<Point>> seed =
        site ->
            corrections
                .last(any -> true, site.seed())
                .map(it -> new Point(it.columnPx(), it.rowPx()));
    return new LumenSeeds(seed.apply(Site.ASCENDING), seed.apply(Site.DESCENDING));
  }

  private void read(Run run, List<Field> fields, Row row, List<RecordingRow> recordings) {
    String subject = fields.get(0).text(row);
    String vessel = fields.get(1).text(row).strip();
    double x = fields.get(2).number(row);
    double y = fields.get(3).number(row);
    if (Double.isNaN(x) && Double.isNaN(y)) {
      return;
    }
    Optional<Point> point = Optional.of(new Point(x, y));
    boolean ascending = vessel.equalsIgnoreCase(Site.ASCENDING.label());
    var entry =
        new Entry(
            subject,
            fields.get(4).text(row),
            ascending
                ? new LumenSeeds(point, Optional.empty())
                : new LumenSeeds(Optional.empty(), point));
    if (!ascending && !vessel.equalsIgnoreCase(Site.DESCENDING.label())) {
      Problems.report(
          run,
          "seeds",
          Status.refused(
              MrFlowCode.SEED_MISPLACED, "a seed's vessel must be ascending or descending"),
          subject);
    } else if (recordings.stream().noneMatch(entry::isFor)) {
      Problems.report(
          run,
          "seeds",
          Status.refused(MrFlowCode.SEED_MISPLACED, "a seed matches no recording; check its names"),
          subject);
    } else {
      entries.add(entry);
    }
  }

  private static List<Field> fields(Setup setup) {
    return List.of(
        setup.require(PORT, Columns.SUBJECT),
        setup.require(PORT, VESSEL),
        setup.require(PORT, X_PX),
        setup.require(PORT, Y_PX),
        setup.schema(PORT).field(Columns.RECORDING));
  }

  private static LumenSeeds fromSettings(Setup setup) {
    return new LumenSeeds(point(setup, ASCENDING), point(setup, DESCENDING));
  }

  private static Optional<Point> point(Setup setup, Setting<String> setting) {
    return PixelList.of(setup.get(setting)).map(pair -> new Point(pair[0], pair[1]));
  }

  private static Setting<String> setting(Site site, String example) {
    return PixelList.setting(
            site.label() + "-seed",
            "Seed in the " + site.label() + " aorta (x,y)",
            "A pixel inside the lumen, as column and row from 0 at the top left, such as "
                + example
                + ". It serves every recording that the seeds table does not name. When empty, the"
                + " lumen is found automatically.",
            2)
        .prominent()
        .in("Lumens");
  }
}
