package org.pwv.steps.nodes.transit;

import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.transit.CrossSpectrum;
import org.pwv.core.pwv.transit.TransitTimes;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** The wavelet cross-spectrum as a table. */
final class SpectrumTable {
  /** How much of the spectrum is written. */
  enum Detail {
    BY_FREQUENCY,
    UPSLOPE,
    WHOLE_BEAT,
    NONE
  }

  static final Port PORT =
      Port.of(
          "cross-spectrum",
          "The wavelet cross-spectrum: its phase as a delay, and its modulus as a weight. On the"
              + " upslope the weights sum to 1, and weight times delay sums to the wavelet transit"
              + " time.");
  private static final Column FREQUENCY_HZ = Column.number("frequency_hz");
  private static final Column WEIGHT = Column.number("weight");
  private static final Column DELAY_MS = Column.number("delay_ms");
  static final Schema COLUMNS =
      Schema.of(Columns.BEAT, FREQUENCY_HZ, Columns.TIME_S, WEIGHT, DELAY_MS);
  static final Setting<Detail> DETAIL =
      Setting.choice(
              "cross-spectrum",
              "Cross-spectrum table",
              "\"by-frequency\" gives a row for each frequency, summed over the upslope and without"
                  + " a time. \"upslope\" gives a row for each frequency and frame from foot to"
                  + " peak, and \"whole-beat\" for every frame. \"none\" leaves the table empty.",
              Detail.BY_FREQUENCY)
          .in("Wavelets")
          .advanced();

  private SpectrumTable() {}

  static void add(Results out, Grouping.Key key, TransitTimes times, Detail detail)
      throws UnmeasurableException {
    for (int beat = 0; detail != Detail.NONE && beat < times.beats().size(); beat++) {
      CrossSpectrum spectrum =
          detail == Detail.WHOLE_BEAT ? times.wholeSpectrum(beat) : times.spectrum(beat);
      for (int row = 0; row < spectrum.frequenciesHz().length; row++) {
        Cells ofRow =
            key.row().set(Columns.BEAT, beat + 1).set(FREQUENCY_HZ, spectrum.frequenciesHz()[row]);
        if (detail == Detail.BY_FREQUENCY) {
          out.add(
              PORT,
              ofRow.set(WEIGHT, spectrum.weight(row)).set(DELAY_MS, 1000 * spectrum.delayS(row)));
          continue;
        }
        for (int i = 0; i < spectrum.timesS().length; i++) {
          out.add(
              PORT,
              ofRow
                  .copy()
                  .set(Columns.TIME_S, spectrum.timesS()[i])
                  .set(WEIGHT, spectrum.weights()[row][i])
                  .set(DELAY_MS, 1000 * spectrum.delaysS()[row][i]));
        }
      }
    }
  }
}
