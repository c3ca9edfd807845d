package org.pwv.steps.nodes.strips;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.recording.Strip;
import org.pwv.core.ultrasound.doppler.EnvelopeTracer;
import org.pwv.core.ultrasound.mmode.WallTracer;
import org.pwv.core.ultrasound.tracing.Artefact;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;

/** One strip with the corrections that hold for the whole of it, or for a box on it. */
public final class StripCorrections {
  private final Corrections.OfRecording corrections;
  private final Strip strip;
  private final List<Artefact> artefacts;
  private final Map<Kind, Double> thresholds = new EnumMap<>(Kind.class);
  private boolean touchesEveryBeat;

  /** Takes the scales and the artefacts; the rest is taken when it is asked for. */
  public StripCorrections(Strip read, Corrections.OfRecording corrections) {
    this.corrections = corrections;
    strip =
        read.withScales(
            scale(Kind.TIME_SCALE, c -> c.endColumnPx() - c.columnPx(), read.secondsPerColumn()),
            scale(Kind.ROW_SCALE, c -> c.endRowPx() - c.rowPx(), read.unitsPerRow()));
    artefacts =
        corrections
            .take(
                c ->
                    liesOnData(c)
                        && Math.max(c.timeS(), c.endTimeS()) >= 0
                        && Math.min(c.timeS(), c.endTimeS()) < strip.durationS(),
                Kind.ARTEFACT)
            .stream()
            .map(
                c ->
                    new Artefact(
                        Math.min(c.timeS(), c.endTimeS()),
                        Math.max(c.timeS(), c.endTimeS()),
                        Band.between(c.rowPx(), c.endRowPx())))
            .toList();
  }

  /** The strip with its corrected scales. */
  public Strip strip() {
    return strip;
  }

  /** The strip, when it has a time scale. */
  public Strip timedStrip() throws UnmeasurableException {
    if (!(strip.secondsPerColumn() > 0)) {
      throw UnmeasurableException.because(
          RecordingCode.NO_CALIBRATION,
          "the recording has no time scale; set one by two points on the tracer's page, or give it to DICOM Reader");
    }
    return strip;
  }

  /** The settings' tracer, with this recording's own bands and thresholds in their place. */
  public WallTracer correct(WallTracer usual) {
    return new WallTracer(
        correct(usual.near(), Kind.NEAR_WALL_BAND, Kind.NEAR_WALL_THRESHOLD),
        correct(usual.far(), Kind.FAR_WALL_BAND, Kind.FAR_WALL_THRESHOLD),
        usual.spline(),
        artefacts);
  }

  /** The settings' tracer, with this recording's own lines and threshold in their place. */
  public EnvelopeTracer correct(EnvelopeTracer usual) {
    return new EnvelopeTracer(
        last(Kind.BASELINE, this::liesOnData).map(Correction::rowPx).orElse(usual.baselineRow()),
        last(Kind.SEARCH_LINE, this::liesOnData).map(Correction::rowPx).orElse(usual.searchRow()),
        usual.side(),
        threshold(Kind.ENVELOPE_THRESHOLD, usual.threshold()),
        usual.spline(),
        usual.keepsPeaks(),
        artefacts);
  }

  /** Whether any correction taken so far bears on the beat between these times. */
  public boolean touches(double startS, double endS) {
    return touchesEveryBeat
        || artefacts.stream().anyMatch(box -> box.startS() < endS && box.endS() >= startS);
  }

  List<Artefact> artefacts() {
    return artefacts;
  }

  /** The thresholds in force. */
  Map<Kind, Double> thresholds() {
    return thresholds;
  }

  private WallTracer.Side correct(WallTracer.Side usual, Kind band, Kind threshold) {
    return new WallTracer.Side(
        last(band, this::liesOnData)
            .map(c -> Band.between(c.rowPx(), c.endRowPx()))
            .orElse(usual.band()),
        threshold(threshold, usual.threshold()));
  }

  private double threshold(Kind kind, double usual) {
    double value =
        last(kind, c -> c.value() > 0 && c.value() < 1).map(Correction::value).orElse(usual);
    thresholds.put(kind, value);
    return value;
  }

  private double scale(Kind kind, Function<Correction, Double> pixels, double usual) {
    return last(kind, c -> c.value() != 0 && Math.abs(pixels.apply(c)) >= 1)
        .map(c -> Math.abs(c.value() / pixels.apply(c)))
        .orElse(usual);
  }

  private boolean liesOnData(Correction c) {
    Band rows = Band.between(c.rowPx(), Double.isNaN(c.endRowPx()) ? c.rowPx() : c.endRowPx());
    return rows.bottom() >= strip.dataTop() - 1 && rows.top() <= strip.dataBottom();
  }

  private Optional<Correction> last(Kind kind, Predicate<Correction> matches) {
    Optional<Correction> found = corrections.last(matches, kind);
    touchesEveryBeat |= found.isPresent();
    return found;
  }
}
