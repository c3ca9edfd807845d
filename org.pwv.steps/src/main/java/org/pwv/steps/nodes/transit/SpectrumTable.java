package org.pwv.steps.nodes.transit;

import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.transit.CrossSpectrum;
import org.pwv.core.pwv.transit.TransitTimes;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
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
  static final Schema COLUMNS =
      Schema.of(
          Columns.BEAT,
          Column.number("frequency_hz"),
          Columns.TIME_S,
          Column.number("weight"),
          Column.number("delay_ms"));
  static final Setting<Detail> DETAIL =
      Setting.choice(
              "cross-spectrum",
              "Cross-spectrum table",
              "\"by-frequency\" gives a row for each frequency, summed over the upslope and without"
                  + " a time. \"upslope\" gives a row for each frequency and frame from foot to"
                  + " peak, and \"whole-beat\" for every frame. \"none\" leaves the table empty.",
              Detail.BY_FREQUENCY)
          .advanced();

  private SpectrumTable() {}

  static void add(Results out, Grouping.Key key, TransitTimes times, Detail detail)
      throws UnmeasurableException {
    for (int beat = 0; detail != Detail.NONE && beat < times.beats().size(); beat++) {
      CrossSpectrum spectrum =
          detail == Detail.WHOLE_BEAT ? times.wholeSpectrum(beat) : times.spectrum(beat);
      for (int row = 0; row < spectrum.frequenciesHz().length; row++) {
        double hz = spectrum.frequenciesHz()[row];
        if (detail == Detail.BY_FREQUENCY) {
          double delayMs = 1000 * spectrum.delayS(row);
          out.add(PORT, key.cells(), beat + 1, hz, null, spectrum.weight(row), delayMs);
          continue;
        }
        for (int i = 0; i < spectrum.timesS().length; i++) {
          double weight = spectrum.weights()[row][i];
          double delayMs = 1000 * spectrum.delaysS()[row][i];
          out.add(PORT, key.cells(), beat + 1, hz, spectrum.timesS()[i], weight, delayMs);
        }
      }
    }
  }
}
