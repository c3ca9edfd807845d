package org.pwv.core.simulation;

import java.util.Arrays;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.simulation.doppler.SpectrumStyle;

/** A pulse's velocity, drawn in a {@link SpectrumStyle}. */
final class StyledSpectrum implements SpectrumContent {
  private final Raster picture;
  private final int baselineRow;
  private final double mPerSPerRow;

  StyledSpectrum(SpectrumStyle style, int rows, Sweep sweep, Pulse pulse, long seed) {
    double peak = Arrays.stream(pulse.sample(200, pulse::velocityMPerS).values()).max().orElse(1);
    baselineRow = style.baselineRow(rows);
    mPerSPerRow = peak / style.peakRows(rows);
    picture =
        style.draw(
            timeS -> pulse.velocityMPerS(timeS) / peak,
            60 / pulse.artery().heartRateBpm,
            Box.ofSize(sweep.columns(), rows),
            sweep.secondsPerColumn,
            seed);
  }

  @Override
  public void draw(int column, double timeS, int[] rows) {
    Arrays.setAll(rows, row -> picture.at(column, row));
  }

  @Override
  public double unitsPerRow() {
    return mPerSPerRow;
  }

  @Override
  public int zeroRow() {
    return baselineRow;
  }
}
