package org.pwv.validation.screens;

import java.util.List;
import java.util.Random;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Strip;
import org.pwv.core.recording.StripCodec;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.CineLoop;
import org.pwv.core.simulation.EcgStyle;
import org.pwv.core.simulation.EcgStyle.Place;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.Seeds;
import org.pwv.core.simulation.mmode.BeamSite;
import org.pwv.core.simulation.mmode.Scene;
import org.pwv.validation.nodes.Rows;

/** A simulated M-mode still of a random patient on a random scanner, with its true anatomy. */
record MModeScreen(CineLoop loop, Scene scene) {
  private static final List<Layout> LAYOUTS =
      List.of(Layout.STANDARD, Layout.SMALL, Layout.LARGE, Layout.SIDE_BY_SIDE, Layout.FULL_SCREEN);
  private static final List<Integer> ECG_COLOURS =
      List.of(EcgStyle.GREEN, EcgStyle.TEAL, EcgStyle.BLUE);
  private static final List<Place> ECG_PLACES =
      List.of(Place.INSIDE_BOTTOM, Place.BELOW, Place.ACROSS_BOTTOM, Place.ABOVE);

  /** A still with two to five whole beats. One aorta in five is a child's. */
  static MModeScreen random(BeamSite site, long seed) {
    var random = new Random(Seeds.derive(seed, site.name().hashCode()));
    boolean isChild = site != BeamSite.CAROTID && random.nextInt(5) == 0;
    double rateBpm = isChild ? random.nextDouble(85, 135) : random.nextDouble(48, 100);
    Artery artery =
        site == BeamSite.CAROTID
            ? Artery.carotid(random.nextDouble(4, 10)).diameterMm(random.nextDouble(5, 8))
            : Artery.withPwv(random.nextDouble(3.5, 11))
                .diameterMm(isChild ? random.nextDouble(13, 21) : random.nextDouble(23, 40));
    Layout layout = LAYOUTS.get(random.nextInt(LAYOUTS.size()));
    double columnS = random.nextDouble(3.3, 5.5) * 60 / rateBpm / layout.strip().width();
    long patient = random.nextLong();
    CineLoop loop =
        new Scanner()
            .site(site, patient)
            .durationS(0)
            .layout(layout)
            .scrolling(true)
            .secondsPerColumn(columnS, columnS)
            .ecg(
                EcgStyle.of(
                    ECG_COLOURS.get(random.nextInt(ECG_COLOURS.size())),
                    ECG_PLACES.get(random.nextInt(ECG_PLACES.size())),
                    random.nextBoolean()))
            .callipers(random.nextBoolean())
            .mMode(artery.heartRateBpm(rateBpm).reflection(random.nextDouble(0.2, 0.6)), patient);
    return new MModeScreen(
        loop, site.scene(patient, loop.pulse().rPeaksS(), loop.pulse()::diameterMm));
  }

  /** The true depth of the first row that DICOM Reader kept, since it may cut off a banner. */
  double topMm(Rows recordings) {
    Strip read;
    try {
      read =
          StripCodec.decode(
              recordings
                  .schema()
                  .field("pixels")
                  .blob(recordings.rows().get(0))
                  .orElseThrow()
                  .bytes());
    } catch (UnmeasurableException e) {
      throw new IllegalStateException(e);
    }
    int rows = read.dataBottom() - read.dataTop();
    int column = read.pixels().width() / 2;
    double[] differences = new double[Math.max(1, loop.dataBottom() - loop.dataTop() - rows + 1)];
    for (int cut = 0; cut < differences.length; cut++) {
      for (int row = 0; row < Math.min(rows, loop.dataBottom() - loop.dataTop()); row++) {
        differences[cut] +=
            Math.abs(
                Raster.luma(read.pixels().at(column, read.dataTop() + row))
                    - Raster.luma(loop.strip().at(column, loop.dataTop() + cut + row)));
      }
    }
    return Numbers.argMin(differences, 0, differences.length) * loop.unitsPerRow();
  }
}
