package org.pwv.core.ultrasound.doppler;

import org.pwv.core.beats.Rhythm;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.status.Status;

/** Whether the listed beats are the spectrum's own, and the sweep is fast enough to show them. */
final class SweepCheck {
  /** A peak lasts about a tenth of a beat, and needs two columns to show and one to exist. */
  private static final double FEW_COLUMNS_A_BEAT = 20;

  private static final double TOO_FEW_COLUMNS_A_BEAT = 10;

  private SweepCheck() {}

  static Status of(BeatTimescale timescale, double[] rPeaksS) {
    double periodS = timescale.periodS();
    if (Rhythm.usualCycleS(rPeaksS) > 1.5 * periodS) {
      return Status.refused(
          DopplerCode.PULSES_OUTNUMBER_BEATS,
          "the spectrum pulses about %.0f times a minute, several times in each beat: check the R peaks and the time scale",
          10 * Math.rint(6 / periodS));
    }
    double columns = periodS / timescale.secondsPerColumn();
    String text = "a beat spans under %.0f columns: record with a faster sweep";
    if (columns < TOO_FEW_COLUMNS_A_BEAT) {
      return Status.refused(RecordingCode.SWEEP_TOO_SLOW, text, TOO_FEW_COLUMNS_A_BEAT);
    }
    return columns < FEW_COLUMNS_A_BEAT
        ? Status.OK.caution(RecordingCode.SWEEP_TOO_SLOW, text, FEW_COLUMNS_A_BEAT)
        : Status.OK;
  }
}
