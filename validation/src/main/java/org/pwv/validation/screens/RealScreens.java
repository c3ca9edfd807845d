package org.pwv.validation.screens;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.Numbers;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.score.Attempt;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Markdown;

/** The real ultrasound screens of the reference data. A value is the usable beats' median. */
record RealScreens(Path reference) {
  private static final double PHILIPS_MS = 3.521;
  private static final double PHILIPS_CW_MS = 2.639;

  /** Of a peak velocity. An end-diastolic one may be off by the same share of the peak. */
  private static final double VELOCITY_TOLERANCE = 0.08;

  private static final double BEAT_TOLERANCE_S = 0.025;

  List<Check> checks() {
    return List.of(
        diameter("GE aortic root", file("dicom/ge_echopac_mmode_palette.dcm"), 27, 33),
        aorticRoot(),
        refused("Philips vena cava", "no artery", walls(mMode("philips_vena_cava", 0.4573))),
        refused("Philips mitral valve", "no artery", walls(mMode("philips_mitral_valve", 0.2825))),
        refused(
            "Philips mitral inflow",
            "cut off",
            envelopes(doppler("screens/philips_mitral_pw.png", PHILIPS_MS, 0.4854))),
        peak(
            "Philips tricuspid jet",
            doppler("screens/philips_tricuspid_cw.png", PHILIPS_CW_MS, 1.087),
            260),
        peakAndEnd("GE umbilical", doppler("screens/ge_umbilical.png", 3.333, 0.2866), 30.8, 14.7),
        peakAndEnd("GE uterine", doppler("screens/ge_uterine.png", 6.83, 0.735), 87.1, 44.0),
        peakAndEnd(
            "Uterine screenshot",
            doppler("screenshots/uterine_artery_doppler.png", 3.26, 0.44),
            70.6,
            20.5),
        femoral(),
        beats(
            "Philips pulmonary jet",
            doppler("screens/philips_pulmonary_cw.png", PHILIPS_CW_MS, 0.8696),
            0.9,
            0.9),
        beats(
            "GE Doppler",
            file("dicom/ge_echopac_spectral_rgb.dcm"),
            1.025,
            1.016,
            0.955,
            0.972,
            1.007),
        beats(
            "GE colour M-mode",
            file("dicom/ge_vivid7_colour_mmode.dcm"),
            0.625,
            0.625,
            0.625,
            0.625,
            0.625),
        sweepInDicom(),
        sweepInVideo(),
        colourFlow());
  }

  /** The left atrium behind it is about as wide, so the depth must be right too. */
  private Check aorticRoot() {
    Chains.Strips strips = mMode("philips_aortic_root", 0.3584);
    Check width = diameter("Philips aortic root", strips, 25, 35);
    double nearCm = usual(walls(strips), "near_wall_mm") / 10;
    double farCm = usual(walls(strips), "far_wall_mm") / 10;
    return new Check(
        width.what(),
        width.target() + ", depth 5–8 cm",
        width.result() + Markdown.format(", %.1f–%.1f", nearCm, farCm),
        width.isMet() && Math.round(nearCm) == 5 && Math.round(farCm) == 8);
  }

  private Check femoral() {
    double peak = peakCmPerS(doppler("screens/sonosite_femoral.png", 20, 0.8));
    return new Check(
        "SonoSite femoral", "55–70 cm/s", Markdown.number(peak, 0), peak >= 55 && peak <= 70);
  }

  private Check sweepInDicom() {
    double lengthS =
        Chains.recordings(reference.resolve("screens/ge_tibial_sweep_10s.dcm"))
            .number("duration_s");
    return new Check(
        "GE sweep, DICOM",
        "15.7 s long",
        Markdown.number(lengthS, 1),
        Math.abs(Attempt.errorPercent(lengthS, 15.7)) <= 2);
  }

  /** The answer is known for the strip's first 35.7 s. A pulse at either end may be cut. */
  private Check sweepInVideo() {
    Rows beats = Chains.beats(read("screens/ge_tibial_sweep.mov", 13.92, "cm-per-s", 0.873));
    long pulses = Arrays.stream(BeatScores.rPeaksS(beats)).filter(timeS -> timeS < 35.7).count();
    return new Check(
        "GE sweep, video", "33 pulses", Long.toString(pulses), Math.abs(pulses - 33) <= 1);
  }

  private Check colourFlow() {
    Rows recordings = read("screens/ge_brachial_colour.mov", 10, "cm-per-s", 1);
    return refused("GE colour flow", "no strip", recordings);
  }

  private static Check diameter(String name, Chains.Strips strips, int leastMm, int mostMm) {
    double mm = usual(strips.diameter(), "diameter_mm");
    return new Check(
        name,
        leastMm + "–" + mostMm + " mm",
        Markdown.number(mm, 1),
        mm >= leastMm && mm <= mostMm);
  }

  private static Check refused(String name, String answer, Rows rows) {
    int used = rows.usable().rows().size();
    return new Check(name, answer, used == 0 ? "refused" : used + " used", used == 0);
  }

  private static Check peak(String name, Chains.Strips strips, int cmPerS) {
    double peak = peakCmPerS(strips);
    return new Check(
        name,
        cmPerS + " cm/s",
        Markdown.number(peak, 0),
        Math.abs(peak - cmPerS) <= VELOCITY_TOLERANCE * cmPerS);
  }

  private static Check peakAndEnd(String name, Chains.Strips strips, double peak, double end) {
    double foundPeak = peakCmPerS(strips);
    double foundEnd = 100 * usual(envelopes(strips), "min_velocity_m_per_s");
    return new Check(
        name,
        Markdown.format("%.1f/%.1f cm/s", peak, end),
        Markdown.format("%.1f/%.1f", foundPeak, foundEnd),
        Math.max(Math.abs(foundPeak - peak), Math.abs(foundEnd - end))
            <= VELOCITY_TOLERANCE * peak);
  }

  private static Check beats(String name, Chains.Strips strips, double... expectedS) {
    double[] foundS = BeatScores.lengthsS(strips.beats());
    String answer = expectedS.length + " R–R intervals";
    if (foundS.length != expectedS.length) {
      return new Check(name, answer, Integer.toString(foundS.length), false);
    }
    double offS =
        Numbers.max(Arrays.stream(Numbers.difference(foundS, expectedS)).map(Math::abs).toArray());
    return new Check(
        name, answer, Markdown.format("within %.0f ms", 1000 * offS), offS <= BEAT_TOLERANCE_S);
  }

  private static double peakCmPerS(Chains.Strips strips) {
    return 100 * usual(envelopes(strips), "max_velocity_m_per_s");
  }

  private static double usual(Rows rows, String column) {
    return Numbers.median(rows.usable().numbers(column));
  }

  private static Rows walls(Chains.Strips strips) {
    return strips.walls().table("diameter_quality");
  }

  private static Rows envelopes(Chains.Strips strips) {
    return strips.envelopes().table("velocity_quality");
  }

  private Chains.Strips file(String path) {
    return Chains.Strips.trace(Chains.recordings(reference.resolve(path)));
  }

  private Chains.Strips mMode(String name, double mmPerPixel) {
    return Chains.Strips.trace(read("screens/" + name + ".png", PHILIPS_MS, "mm", mmPerPixel));
  }

  private Chains.Strips doppler(String path, double msPerPixel, double cmPerSPerPixel) {
    return Chains.Strips.trace(read(path, msPerPixel, "cm-per-s", cmPerSPerPixel));
  }

  private Rows read(String path, double msPerPixel, String unit, double unitsPerPixel) {
    return Chains.reader(reference.resolve(path))
        .with("ms-per-pixel", msPerPixel)
        .with(unit + "-per-pixel", unitsPerPixel)
        .run()
        .table("recordings");
  }
}
