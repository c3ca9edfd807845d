package org.pwv.steps.nodes.report.text;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pwv.steps.nodes.series.MethodPair;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.SeriesReader;

/** Says how one method's values were made, from what its rows record and from nothing else. */
record EstimatorText(Series series, Set<Citation> cited) {
  private static final String TRANSIT = "was the path length over the transit time ";

  String sentence() {
    boolean isOurs = !series.distinct("version").isEmpty();
    return "For %s, %s."
        .formatted(series.label(), isOurs ? "PWV " + how() : "the values were supplied as a table");
  }

  private String how() {
    String frames =
        setting("frames-averaged").equals("1")
            ? ""
            : with(", with %s frames averaged", "frames-averaged");
    return switch (series.method()) {
      case "lndu" -> loop();
      case "tdi" ->
          "came from the delays of wall velocity between tissue Doppler lines, found by"
              + " cross-correlation and regressed on distance"
              + Citation.PERSSON.into(cited)
              + scanCorrection();
      case "visco-bh" ->
          "was the diastolic value of the Bramwell-Hill equation on an exponential fitted to"
              + " pressure and diameter, after the wall's viscosity was removed"
              + Citation.RAJ_KIRAN.into(cited)
              + wallSettings();
      case "bramwell-hill" ->
          "came from the Bramwell-Hill equation on each beat's extreme pressures and diameters"
              + wallSettings();
      case "wavelet" ->
          TRANSIT
              + "from the complex wavelet cross-spectrum of the two flow curves' upslopes"
              + Citation.BARGIOTAS.into(cited)
              + with(", up to %s Hz", "highest-frequency-hz")
              + frames;
      case "fourier" -> TRANSIT + "from the phase of the flow curves' harmonics" + frames;
      case "upslope" -> TRANSIT + "that best overlaid the flow curves' upslopes" + frames;
      case "foot" -> TRANSIT + "between the flow curves' feet, by intersecting tangents" + frames;
      case "robust" -> TRANSIT + "from the software's own fit of the two flow curves" + frames;
      case "tangent" ->
          TRANSIT + "between the two pulses' feet, by intersecting tangents" + pulsePath();
      case "second-derivative" ->
          TRANSIT + "between the two pulses' greatest second derivatives" + pulsePath();
      case "diastolic-patch" ->
          TRANSIT + "that best overlaid the two pulses around their feet" + pulsePath();
      case MethodPair.TRUTH ->
          "was the true value of the software's simulator, so the data are simulated";
      default ->
          series.distinct("transit_ms").isEmpty()
              ? "was computed with the settings listed below"
              : TRANSIT + "by the software's rule of that name";
    };
  }

  /** The authors are credited only with the procedure that is theirs. */
  private String loop() {
    List<String> stated = series.distinct(SeriesReader.PROCEDURE);
    String procedure =
        stated.isEmpty() ? setting(SeriesReader.PROCEDURE) : String.join(" or ", stated);
    String by =
        switch (procedure) {
          case "paper" -> "by the published procedure" + Citation.NEGOITA.into(cited);
          case "mean-beat" -> "by the software's own fit to the foot of the averaged beats";
          case "" -> "by a procedure that the table does not record";
          default -> "by the software's own \"" + procedure + "\" procedure";
        };
    return "was half the early systolic slope of blood velocity on the logarithm of diameter (the ln(D)U loop), "
        + by
        + (setting("profile-factor").equals("1")
            ? ""
            : with(", times a velocity profile factor of %s", "profile-factor"))
        + with(", with the estimates averaged after trimming %s%% at each end", "trim-percent");
  }

  private String pulsePath() {
    return switch (setting("path")) {
      case "direct" -> ", with the path taken as 0.8 of the direct distance";
      case "subtracted" ->
          ", with the path taken as the difference of the distances from the sternal notch";
      default -> "";
    };
  }

  private String scanCorrection() {
    List<String> used = series.distinct("scan_velocity_m_per_s");
    if (used.isEmpty() && setting("scan-velocity").isEmpty()) {
      return ", without correction for the scan velocity";
    }
    return setting("scan-velocity").isEmpty()
        ? ", corrected for the scan velocity"
        : with(", corrected for a scan velocity of %s m/s", "scan-velocity");
  }

  private String wallSettings() {
    return with(", with a low-pass filter at %s Hz", "low-pass-hz")
        + with(" and a blood density of %s kg/m³", "blood-density")
        + (setting("pressure-lag-ms").equals("0")
            ? ""
            : with(", allowing for a pressure lag of %s ms", "pressure-lag-ms"));
  }

  /** A phrase around a setting's value; nothing where the rows do not record it. */
  private String with(String phrase, String key) {
    return setting(key).isEmpty() ? "" : phrase.formatted(setting(key));
  }

  private String setting(String key) {
    return series
        .observations()
        .flatMap(observation -> observation.setting(key).stream())
        .distinct()
        .collect(Collectors.joining(" or "));
  }
}
