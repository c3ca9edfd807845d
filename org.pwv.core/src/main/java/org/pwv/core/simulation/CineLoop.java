package org.pwv.core.simulation;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/** A simulated M-mode or Doppler loop, with the truth behind it. Column 0 is at time zero. */
public final class CineLoop {
  private static final double SECTOR_DEPTH_MM = 120;

  private final Layout layout;
  private final DicomWriter.Encoding encoding;
  private final boolean callipers;
  private final Sweep sweep;
  private final Pulse pulse;
  private final StripContent echoes;
  private final Raster background;
  private final Raster band;
  private final int bandTop;

  CineLoop(Scanner scanner, Sweep sweep, Pulse pulse, StripContent echoes) {
    layout = scanner.layout;
    encoding = scanner.encoding;
    callipers = scanner.callipers;
    this.sweep = sweep;
    this.pulse = pulse;
    this.echoes = echoes;
    background = ScreenOverlay.background(layout);
    var ecg = new EcgTrace(layout, scanner.ecg);
    bandTop = Math.min(layout.strip().top(), ecg.top());
    band = Raster.black(sweep.columns(), Math.max(layout.strip().bottom(), ecg.bottom()) - bandTop);
    drawEchoes();
    ecg.draw(band, bandTop, pulse, sweep.secondsPerColumn);
  }

  /** The true diameter, velocity and R peaks, on the strip's clock. */
  public Pulse pulse() {
    return pulse;
  }

  /** Every column that any frame shows, with the ECG and without scales or callipers. */
  public Raster strip() {
    return band;
  }

  /** The row of {@link #strip} at which the data begin. */
  public int dataTop() {
    return layout.strip().top() - bandTop;
  }

  /** The row of {@link #strip} after the last of the data. */
  public int dataBottom() {
    return layout.strip().bottom() - bandTop;
  }

  /** The row of {@link #strip} with zero velocity, or zero depth. */
  public int baselineRow() {
    return dataTop() + echoes.zeroRow();
  }

  public double secondsPerColumn() {
    return sweep.secondsPerColumn;
  }

  /** In mm for M-mode and m/s for Doppler. */
  public double unitsPerRow() {
    return echoes.unitsPerRow();
  }

  public int frameCount() {
    return sweep.frameCount;
  }

  public Raster frame(int index) {
    Raster screen = new Raster(layout.width(), layout.height(), background.rgb().clone());
    Box box = layout.strip();
    int x = sweep.oldestX(index);
    int beforeWrap = Math.min(sweep.visibleColumns, box.width() - x);
    copyColumns(screen, sweep.oldestColumn(index), x, beforeWrap);
    copyColumns(
        screen, sweep.oldestColumn(index) + beforeWrap, 0, sweep.visibleColumns - beforeWrap);
    ScreenOverlay.drawScales(screen, box, echoes, sweep.secondsPerColumn);
    if (callipers) {
      ScreenOverlay.drawCallipers(screen, box);
    }
    return screen;
  }

  /** The loop as a file. The strip is the last of its ultrasound regions. */
  public DicomWriter dicom() {
    List<Attributes> regions = new ArrayList<>();
    Box sector = layout.sector();
    if (sector != null) {
      double mmPerPixel = SECTOR_DEPTH_MM / sector.height();
      regions.add(Regions.tissue(sector, mmPerPixel));
    }
    regions.add(echoes.region(layout.strip(), sweep.secondsPerColumn));
    DicomWriter file =
        DicomWriter.ultrasound(
            layout.width(), layout.height(), sweep.frameCount, sweep.frameRateHz, this::frame);
    file.header().sequence(Tags.ULTRASOUND_REGIONS, regions);
    return file.encoding(encoding);
  }

  private void drawEchoes() {
    int[] rows = new int[layout.strip().height()];
    int width = band.width();
    int first = dataTop() * width;
    for (int x = 0; x < width; x++) {
      echoes.draw(x, x * sweep.secondsPerColumn, rows);
      for (int row = 0; row < rows.length; row++) {
        band.rgb()[first + row * width + x] = rows[row];
      }
    }
  }

  private void copyColumns(Raster screen, int column, int x, int count) {
    for (int row = 0; row < band.height(); row++) {
      int to = (bandTop + row) * screen.width() + layout.strip().left() + x;
      System.arraycopy(band.rgb(), row * band.width() + column, screen.rgb(), to, count);
    }
  }
}
