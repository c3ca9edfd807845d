package org.pwv.validation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;

/**
 * Pulse Transit Time on the simulated tree's carotid and femoral pressures, noisy and breathing.
 */
final class TreePulses {
  private static final int RECORDS_A_SUBJECT = 10;
  private static final double RATE_HZ = 250;
  private static final double DURATION_S = 15;
  private static final double NOISE_MMHG = 0.3;
  private static final double BREATHING_MMHG = 3;
  private static final double BREATH_S = 4;
  private static final double TARGET_PERCENT = 6;

  private TreePulses() {}

  static List<Check> checks(Path folder) {
    Map<String, Rows> truth = Rows.read(folder.resolve("truth.csv")).by("subject");
    Map<String, Rows> beats = Rows.read(folder.resolve("beats.csv")).by("subject");
    var random = new Random(13);
    var errors = new LinkedHashMap<String, Errors>();
    truth.forEach(
        (subject, known) -> {
          for (int i = 0; i < RECORDS_A_SUBJECT; i++) {
            Rows table = record(beats.getOrDefault(subject, Rows.of()), known, random);

            double truePwv = known.number("carotid_femoral_m_per_s");
            Family.pwv("pulse-transit-time", table)
                .by("method")
                .forEach(
                    (method, row) ->
                        errors.merge(
                            method, Errors.of(row.number("pwv_m_per_s"), truePwv), Errors::plus));
          }
        });
    return errors.entrySet().stream()
        .map(
            rule ->
                Check.allWithin(
                    TARGET_PERCENT,
                    "Tree, carotid to femoral pressure in noise: `" + rule.getKey() + "`",
                    "5.9 to 10.2 m/s",
                    rule.getValue()))
        .toList();
  }

  private static Rows record(Rows beat, Rows known, Random random) {
    double[] carotid = beat.numbers("carotid_pressure_mmhg");
    double[] femoral = beat.numbers("femoral_pressure_mmhg");
    double periodS = known.number("period_s");
    double pathMm = known.number("carotid_femoral_length_mm");
    double startS = BREATH_S * random.nextDouble();
    Rows table =
        Rows.of(
            Columns.TIME_S,
            Column.number("proximal"),
            Column.number("distal"),
            Columns.PATH_LENGTH_MM);
    for (int i = 0; i < DURATION_S * RATE_HZ; i++) {
      double timeS = startS + i / RATE_HZ;
      double index = timeS % periodS / periodS * carotid.length;
      double breath = BREATHING_MMHG * FastMath.sin(2 * Math.PI * timeS / BREATH_S);
      table.add(
          timeS,
          Numbers.interpolate(carotid, index) + breath + NOISE_MMHG * random.nextGaussian(),
          Numbers.interpolate(femoral, index) + breath + NOISE_MMHG * random.nextGaussian(),
          pathMm);
    }
    return table;
  }
}
