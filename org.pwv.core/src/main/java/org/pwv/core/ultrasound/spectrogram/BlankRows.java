package org.pwv.core.ultrasound.spectrogram;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * Finds the band that the wall filter blanks in the noise. It shows the baseline of a hollow
 * spectrum, whose flow keeps far from it.
 */
final class BlankRows {
  /** In grey levels: the faintest noise in which a gap can be seen. */
  private static final double FAINTEST_BANK = 8;

  /** The filter leaves under this share of the noise. */
  private static final double BRIGHTEST_GAP = 0.35;

  /** Speckle's bright grains outshine its usual level by this factor; a menu bar is level. */
  private static final double LEAST_SPECKLE = 1.25;

  /** The filter's edge is blurred over so many rows. */
  private static final int BANK_ROWS = 4;

  private BlankRows() {}

  /** The blank band between two speckled banks that is nearest to the flow. */
  static Optional<Stretch> find(Spectrogram picture, double[] brightMoments, int widestRows) {
    double[] bright = Filters.median(brightMoments, 3);
    double[] usual = Filters.median(Echoes.rowQuantiles(picture.columns(), 0.5), 1);
    double[] lasting = picture.leastRowMeans();
    double black = Numbers.min(bright);
    double faintest = Math.max(FAINTEST_BANK, Numbers.quantile(bright, 0.2) - black);
    int flow = Numbers.argMax(usual, 0, usual.length);
    return Stretch.where(bright.length, row -> bright[row] - black < BRIGHTEST_GAP * faintest)
        .stream()
        .filter(gap -> gap.size() > 1 && gap.size() < widestRows)
        .filter(gap -> gap.from() > 0 && gap.to() < bright.length)
        .filter(
            gap ->
                IntStream.of(
                        Math.max(0, gap.from() - BANK_ROWS),
                        Math.min(bright.length - 1, gap.to() - 1 + BANK_ROWS))
                    .allMatch(
                        bank ->
                            bright[bank] - black > FAINTEST_BANK
                                && lasting[bank] - black > FAINTEST_BANK / 4
                                && bright[bank] > LEAST_SPECKLE * usual[bank]))
        .min(Comparator.comparingInt(gap -> Math.abs(gap.from() - flow)));
  }
}
