package org.pwv.core.ultrasound.ecg;

import java.util.Optional;
import org.pwv.core.Cancelling;
import org.pwv.core.beats.RPeaks;
import org.pwv.core.recording.EcgLine;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/**
 * The ECG that a scanner drew on a strip: the thin line, of any colour and in any place, that has
 * QRS complexes.
 *
 * @param peaks with the line's height above its median, in pixels; NaN where it is hidden
 * @param strokes the rows that it covers in each column
 */
public record ScreenEcg(RPeaks peaks, Stretch[] strokes) {
  /** Text and speckle join up less. */
  private static final double LEAST_CONTINUITY = 0.45;

  /** Less is the jitter of a straight line. */
  static final double LEAST_HEIGHT_PX = 3;

  /** The ECG on a strip that has a time scale. It searches unless the strip holds the outcome. */
  public static Optional<ScreenEcg> find(Strip strip) {
    EcgLine line = strip.ecgLine();
    if (line == null) {
      return search(strip);
    }
    var peaks = new RPeaks(line.heightsPx(), line.peaksS(), line.slowing());
    return line.isFound() ? Optional.of(new ScreenEcg(peaks, line.strokes())) : Optional.empty();
  }

  /** The strokes of what {@link #find} gives, or none. */
  public static Stretch[] strokesOn(Strip strip) {
    return find(strip).map(ScreenEcg::strokes).orElse(new Stretch[0]);
  }

  /** The strip with the outcome of the search. One without a time scale cannot be searched. */
  public static Strip searched(Strip strip) {
    return strip.secondsPerColumn() > 0
        ? strip.withEcgLine(find(strip).map(ScreenEcg::line).orElse(EcgLine.NONE))
        : strip;
  }

  private EcgLine line() {
    return new EcgLine(strokes, peaks.ecg(), peaks.timesS(), peaks.slowing());
  }

  private static Optional<ScreenEcg> search(Strip strip) {
    ScreenEcg best = null;
    double bestRank = 0;
    StripLight light = StripLight.of(strip);
    for (LineColour colour : LineColourSurvey.of(strip)) {
      Cancelling.check();
      Optional<ScreenEcg> line = drawnBy(colour, strip);
      double rank = line.map(ecg -> new EcgLikeness(ecg, colour, light).rank()).orElse(0.0);
      if (rank > bestRank) {
        best = line.orElseThrow();
        bestRank = rank;
      }
      if (EcgLikeness.isSure(rank, colour)) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The line of a colour, unless it is broken, flat or an axis. */
  static Optional<ScreenEcg> drawnBy(LineColour colour, Strip strip) {
    Stretch[] followed = DrawnLine.follow(strip.pixels(), colour);
    Stretch[] strokes = colour.isGrey() ? LineShape.withoutStreaks(followed) : followed;
    if (LineShape.continuity(strokes) < LEAST_CONTINUITY || LineShape.isAxis(strokes)) {
      return Optional.empty();
    }
    double[] heightsPx = LineShape.heightsPx(strokes);
    if (Numbers.max(heightsPx) - Numbers.min(heightsPx) < LEAST_HEIGHT_PX) {
      return Optional.empty();
    }
    return Optional.of(LinePeaks.find(strokes, colour, strip));
  }

  double complexHeightPx() {
    double[] shape = LinePeaks.complexes(peaks).shape();
    return Numbers.max(shape) - Numbers.min(shape);
  }
}
