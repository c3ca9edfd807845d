package org.pwv.steps.nodes.strips;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.mmode.MModeSurvey.Offer;
import org.pwv.core.ultrasound.tracing.Artefact;
import org.pwv.core.ultrasound.tracing.Edge;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.report.Canvas;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.Setting;

/** A recording's section: the strip with as much as was found on it, and then the waveform. */
final class StripSection {
  private static final List<Ink> OFFER_INKS = List.of(Ink.SKY, Ink.YELLOW, Ink.PURPLE, Ink.BLUE);
  private static final int MOST_OFFER_POINTS = 800;

  private final Waveform waveform;
  private final RecordingRow recording;
  private final StripCorrections corrected;
  private final Strip strip;
  private List<ListedBeat> beats = List.of();
  private List<Offer> offers = List.of();
  private Tracer.@Nullable Traced traced;
  private @Nullable Signal values;

  StripSection(Waveform waveform, RecordingRow recording, StripCorrections corrected) {
    this.waveform = waveform;
    this.recording = recording;
    this.corrected = corrected;
    strip = corrected.strip();
  }

  /** The section without charts. */
  static Section bare(Waveform waveform, RecordingRow recording, Status status) {
    return new Section(recording.subject(), waveform.name() + ": " + recording.recording(), status);
  }

  void beats(List<ListedBeat> found) {
    beats = found;
  }

  void offer(List<Offer> spaces) {
    offers = spaces;
  }

  void traced(Tracer.Traced found) {
    traced = found;
  }

  void values(Signal found) {
    values = found;
  }

  Section draw(Status status) {
    Section section = bare(waveform, recording, status).chart(stripChart());
    if (values != null) {
      addWaveform(section, values);
    }
    return section;
  }

  private void addWaveform(Section section, Signal signal) {
    List<ListedBeat> usable = beats.stream().filter(beat -> beat.status().isUsable()).toList();
    List<double[]> pulses =
        usable.stream()
            .map(
                beat ->
                    signal
                        .slice(
                            (int) Math.max(0, signal.indexAt(beat.startS())),
                            (int) Math.min(signal.size(), signal.indexAt(beat.endS())))
                        .values())
            .toList();
    double low = Numbers.median(pulses.stream().mapToDouble(Numbers::min).toArray());
    double high = Numbers.median(pulses.stream().mapToDouble(Numbers::max).toArray());
    var chart =
        new Chart(waveform.name(), "Time (s)", waveform.name() + " (" + waveform.unit() + ")")
            .wide();
    beats.stream()
        .filter(beat -> !beat.status().isUsable())
        .forEach(beat -> chart.span("", Ink.GREY, beat.startS(), beat.endS()));
    section
        .fact("Usable beats", usable.size() + " of " + beats.size())
        .fact("Median minimum", low, 2, waveform.unit())
        .fact("Median peak", high, 2, waveform.unit())
        .chart(
            chart
                .verticals("R peaks", Ink.GREY, peaksS())
                .line(waveform.name(), Ink.BLUE, signal.timesS(), signal.values()));
  }

  private Chart stripChart() {
    boolean timed = strip.secondsPerColumn() > 0;
    double step = timed ? strip.secondsPerColumn() : 1;
    int width = strip.pixels().width();
    boolean isMMode = waveform.mode() == Mode.M_MODE;
    String yLabel =
        isScaled() ? (isMMode ? "Depth" : "Velocity") + " (" + waveform.unit() + ")" : "Row (px)";
    Chart chart =
        new Chart(
                isMMode ? "M-mode" : "Doppler spectrum", timed ? "Time (s)" : "Column (px)", yLabel)
            .wide()
            .image(
                strip
                    .pixels()
                    .crop(0, strip.dataTop(), width, strip.dataBottom() - strip.dataTop()),
                -0.5 * step,
                (width - 0.5) * step,
                y(strip.dataTop() - 0.5),
                y(strip.dataBottom() - 0.5));
    if (timed) {
      beats.forEach(b -> chart.beat(b.number(), b.startS(), b.endS(), b.status()));
      chart.verticals("R peaks", Ink.GREEN, peaksS());
    }
    if (traced != null) {
      addTracing(chart, traced);
    }
    for (Artefact box : corrected.artefacts()) {
      chart.box(
          "", Ink.PURPLE, box.startS(), box.endS(), y(box.rows().top()), y(box.rows().bottom()));
    }
    Canvas canvas = canvas(timed);
    for (int i = 0; i < offers.size(); i++) {
      addOffer(chart, canvas, offers.get(i), i);
    }
    return chart.correctable(canvas);
  }

  private void addOffer(Chart chart, Canvas canvas, Offer offer, int index) {
    String name = "Space " + (index + 1);
    Ink ink = OFFER_INKS.get(index % OFFER_INKS.size());
    int stride = Numbers.strideFor(offer.nearRows().length, MOST_OFFER_POINTS);
    double[] timesS =
        Numbers.everyNth(
            new Signal(0, strip.secondsPerColumn(), offer.nearRows()).timesS(), stride);
    chart
        .dashed(name, ink, timesS, y(Numbers.everyNth(offer.nearRows(), stride)))
        .dashed("", ink, timesS, y(Numbers.everyNth(offer.farRows(), stride)));
    canvas.space(name, ink, offer.nearBand(), offer.farBand());
  }

  private void addTracing(Chart chart, Tracer.Traced found) {
    List<Edge> edges = found.tracing().edges();
    List<String> names = edges.size() == 2 ? List.of("Near wall", "Far wall") : List.of("Envelope");
    List<Ink> inks = edges.size() == 2 ? List.of(Ink.ORANGE, Ink.VERMILION) : List.of(Ink.SKY);
    if (found.guideRows().length > 0) {
      chart.horizontals(
          edges.size() == 2 ? "Wall bands" : "Baseline and search line",
          Ink.PURPLE,
          y(found.guideRows()));
    }
    for (int i = 0; i < edges.size(); i++) {
      chart.line(
          names.get(i),
          inks.get(i),
          found.tracing().heightPx().timesS(),
          y(edges.get(i).smoothed()));
    }
  }

  private Canvas canvas(boolean timed) {
    Set<Kind> tools = waveform.kinds();
    tools.addAll(List.of(Kind.ADD_R_PEAK, Kind.REMOVE_R_PEAK));
    Canvas canvas =
        Canvas.of(recording.subject(), recording.recording(), Kind.names(tools))
            .strip(strip.dataTop(), waveform.unit(), timed);
    corrected.thresholds().forEach((kind, value) -> canvas.threshold(Setting.spell(kind), value));
    return canvas;
  }

  private double[] peaksS() {
    return beats.stream()
        .flatMapToDouble(b -> DoubleStream.of(b.startS(), b.endS()))
        .distinct()
        .toArray();
  }

  private boolean isScaled() {
    return (traced != null || waveform.mode() == Mode.M_MODE) && strip.unitsPerRow() > 0;
  }

  private double y(double row) {
    if (!isScaled()) {
      return row;
    }
    return strip.unitsPerRow()
        * (traced == null ? row - strip.dataTop() : (row - traced.zeroRow()) * traced.downward());
  }

  private double[] y(double[] rows) {
    return Arrays.stream(rows).map(this::y).toArray();
  }
}
