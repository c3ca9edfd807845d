package org.pwv.steps.nodes.ecg;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.beats.BeatCode;
import org.pwv.core.beats.RPeaks;
import org.pwv.core.recording.EcgLine;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.recording.StripCodec;
import org.pwv.core.signal.SampleClock;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.nodes.strips.StripCorrections;

/** Cuts recordings, or the ECGs of a signal table, into beats. */
public final class EcgBeatSplitter implements Step {
  /** How R peaks are found. */
  public enum Detector {
    ADAPTIVE,
    THRESHOLD
  }

  private static final Port INPUT =
      Port.of(
          "recordings",
          "The recordings from DICOM Reader, or a signal table with a time and an ECG column.");
  static final Port BEATS =
      Port.of(
          "beats",
          "One row a beat, from R peak to R peak. A doubtful beat is listed and flagged, and a recording without beats keeps one row with the reason.");
  static final Port ECG =
      Port.of(
          "ecg",
          "The ECG: in mV where it was stored as numbers, and in pixels where it was lifted from the screen.");

  private static final String LONE_RECORDING = "1";
  static final Column ECG_VALUE = Column.number("ecg");
  static final Column ECG_UNIT = Column.text("unit");
  static final Status NO_ECG =
      Status.refused(
          BeatCode.NO_ECG,
          "no ECG was found on the strip; record with the ECG shown, or add R peaks on the tracer's page");

  private static final Grouping GROUPING = new Grouping(INPUT);
  private static final Setting<Detector> DETECTOR =
      Setting.choice(
              "detector",
              "R-peak detector",
              "Adaptive finds QRS complexes by their steepness, and copes with tall T waves, ectopic and inverted complexes, noise and wander. Threshold is the rule of Negoita et al. (2018): every peak above a fraction of the ECG's height.",
              Detector.ADAPTIVE)
          .in("R peaks");
  private static final Setting<Double> THRESHOLD =
      Setting.number(
              "threshold",
              "Threshold",
              "For the threshold detector: the fraction of the ECG's height, from its median to its extreme, that an R peak exceeds.",
              0.8,
              0.05,
              0.99)
          .in("R peaks")
          .shownWhen(DETECTOR, Detector.THRESHOLD);
  private static final Setting<Boolean> FEET =
      Setting.flag(
              "use-feet",
              "Without an ECG, use the waveform's feet",
              "Starts each beat of a strip without an ECG 0.1 s (less in a quick heart) before the foot of its diameter or velocity, and flags it. When off, such a strip has no beats.",
              true)
          .in("Without an ECG");
  private static final Setting<String> TIME =
      Setting.column(
          "time-column",
          "Time column",
          "The time of each sample of a signal table.",
          INPUT,
          Columns.TIME_S);
  private static final Setting<String> VOLTAGE =
      Setting.column(
          "ecg-column",
          "ECG column",
          "The ECG of a signal table, with either polarity.",
          INPUT,
          Columns.ECG_MV);

  @Override
  public Description description() {
    return new Description(
        "ecg-beat-splitter",
        "EcgBeatSplitterNodeFactory",
        "ECG Beat Splitter",
        "Finds the R peaks of each recording's ECG, and lists the beats between them.",
        """
        Takes an M-mode or Doppler recording's stored ECG, or lifts the trace from the screen, whatever its \
        colour, place and polarity. It also takes a table of times and voltages. \
        The heart rate may be 30 to 700 a minute.

        A beat is flagged when its length differs much from its neighbours', and rejected when an R peak \
        must be wrong or the recording jumps in time. A strip without an ECG is listed under problems, and \
        its beats are timed by the waveform's own feet, where it pulses.

        In the view you can add, move and remove R peaks. Feed the resulting table to the corrections port.""",
        List.of("ECG", "EKG", "QRS", "R peak", "R-R interval", "heart rate", "beat"),
        List.of(INPUT, Corrections.PORT),
        List.of(BEATS, ECG, Problems.PORT),
        List.of(
            DETECTOR,
            THRESHOLD,
            FEET,
            TIME,
            VOLTAGE,
            GROUPING.subjectColumn(),
            GROUPING.groupColumns()),
        true);
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    Corrections.check(setup);
    Schema keys = Schema.of(Columns.SUBJECT, Columns.RECORDING);
    if (hasRecordings(setup)) {
      RecordingRow.require(setup, INPUT);
    } else {
      List.of(TIME, VOLTAGE).forEach(setup::field);
      keys = GROUPING.schema(setup);
      keys = keys.field(Columns.RECORDING).isPresent() ? keys : keys.plus(Columns.RECORDING);
    }
    return Map.of(
        BEATS,
        keys.plus(Columns.BEAT, Columns.START_S, Columns.END_S)
            .plus(StatusColumns.SCHEMA)
            .plus(Columns.CORRECTED),
        ECG,
        keys.plus(Columns.TIME_S, ECG_VALUE, ECG_UNIT),
        Problems.PORT,
        Problems.SCHEMA);
  }

  @Override
  public Set<Kind> correctionKinds() {
    return EnumSet.complementOf(
        EnumSet.of(
            Kind.ROW_SCALE,
            Kind.REJECT_BEAT,
            Kind.ACCEPT_BEAT,
            Kind.ONSET,
            Kind.FIT_END,
            Kind.ASCENDING_SEED,
            Kind.DESCENDING_SEED));
  }

  @Override
  public Set<Mode> modes() {
    return Set.of(Mode.M_MODE, Mode.DOPPLER);
  }

  @Override
  public void execute(Run run) {
    Corrections corrections =
        Corrections.read(run, Set.of(Kind.ADD_R_PEAK, Kind.REMOVE_R_PEAK, Kind.TIME_SCALE));
    double threshold = run.get(THRESHOLD);
    BeatSource.Detector detector =
        run.get(DETECTOR) == Detector.ADAPTIVE
            ? RPeaks::timesS
            : found -> found.aboveFraction(threshold);
    if (hasRecordings(run.setup())) {
      splitRecordings(run, corrections, detector);
    } else {
      splitSignals(run, corrections, detector);
    }
    corrections.reportUnmatched(run);
  }

  private static boolean hasRecordings(Setup setup) {
    return setup.schema(INPUT).columns().stream()
        .anyMatch(column -> column.type() == ColumnType.RECORDING);
  }

  private void splitRecordings(Run run, Corrections corrections, BeatSource.Detector detector) {
    Corrections ofTracers = Corrections.borrow(run, correctionKinds());
    boolean usesFeet = run.get(FEET);
    run.forEach(
        RecordingRow.read(run, INPUT),
        row -> {
          var splitting =
              new Splitting(
                  row.subject(),
                  row.recording(),
                  row.row(),
                  corrections.of(row.subject(), row.recording()));
          if (row.isRefused()) {
            return splitting.job(out -> splitting.fail(row.status(), out));
          }
          Corrections.OfRecording borrowed = ofTracers.of(row.subject(), row.recording());
          return splitting.job(
              out -> splitStrip(row, splitting, detector, usesFeet ? borrowed : null, out));
        });
  }

  /** The tracers' corrections are null when the waveform's feet are not to be used. */
  private static void splitStrip(
      RecordingRow row,
      Splitting splitting,
      BeatSource.Detector detector,
      Corrections.@Nullable OfRecording ofTracers,
      Results out)
      throws UnmeasurableException {
    // The pixels are needed only where the reader has found no ECG at this time scale.
    Strip read = StripCodec.decodeWithoutPixels(row.bytes());
    var corrected = new StripCorrections(read, splitting.corrections());
    EcgLine line = corrected.timedStrip().ecgLine();
    if (line == null || !line.isFound()) {
      read = row.strip();
      corrected = new StripCorrections(read, splitting.corrections());
    }
    Strip strip = corrected.timedStrip();
    BeatSource source = BeatSource.ofStrip(strip, detector).orElse(null);
    if (source == null) {
      source =
          ofTracers == null
              ? BeatSource.none(strip)
              : BeatSource.ofFeet(new StripCorrections(read, ofTracers));
      if (source.peaksS().length > 1) {
        Problems.report(
            out,
            splitting.label(),
            NO_ECG.advising(
                BeatCode.NO_ECG, "meanwhile its beats are timed by the waveform's own feet"),
            splitting.subject());
      }
    }
    double[] breaksS =
        Arrays.stream(strip.breaks())
            .mapToDouble(column -> column * strip.secondsPerColumn())
            .toArray();
    splitting.write(source, breaksS, corrected.touches(0, strip.durationS()), out);
  }

  private static void splitSignals(Run run, Corrections corrections, BeatSource.Detector detector) {
    Field time = run.setup().field(TIME);
    Field voltage = run.setup().field(VOLTAGE);
    var status = StatusColumns.in(run.setup().schema(INPUT));
    boolean named = GROUPING.schema(run.setup()).field(Columns.RECORDING).isPresent();
    GROUPING.forEach(
        run,
        (key, rows) -> {
          List<String> further = key.cells().subList(1, key.cells().size());
          String name = further.isEmpty() ? LONE_RECORDING : String.join(" / ", further);
          Cells keys = named ? key.row() : key.row().set(Columns.RECORDING, name);
          var splitting =
              new Splitting(key.subject(), name, keys, corrections.of(key.subject(), name));
          return splitting.job(
              out -> {
                status.requireRead(rows, time);
                Signal ecg =
                    SampleClock.of(time.numbers(rows)).signal("the ECG", voltage.numbers(rows));
                splitting.write(
                    BeatSource.ofNumbers(BeatSource.checkRate(ecg), detector),
                    new double[0],
                    false,
                    out);
              });
        });
  }
}
