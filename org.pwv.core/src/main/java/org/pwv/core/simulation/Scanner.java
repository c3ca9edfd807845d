package org.pwv.core.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pwv.core.simulation.DicomWriter.Encoding;
import org.pwv.core.simulation.doppler.SpectrumStyle;
import org.pwv.core.simulation.mmode.BeamSite;

/**
 * An ultrasound scanner that records M-mode and pulsed Doppler loops of an ascending aorta. Set its
 * controls, then record; a loop does not change with later settings.
 */
public final class Scanner {
  public static final int GREY_SPECTRUM = 0xffffff;
  public static final int YELLOW_SPECTRUM = 0xffd850;
  public static final int ORANGE_SPECTRUM = 0xffa040;
  public static final int BLUE_SPECTRUM = 0x90c0ff;

  Layout layout = Layout.STANDARD;
  EcgStyle ecg = EcgStyle.of(EcgStyle.TEAL, EcgStyle.Place.INSIDE_BOTTOM, false);
  Encoding encoding = Encoding.JPEG;
  boolean scrolling;
  double durationS = 10;
  double frameRateHz = 2;
  double depthMm = 90;
  double rootMotionMm = 7;
  boolean leaflets;
  boolean callipers;
  boolean flowUpward;
  int spectrumColour = GREY_SPECTRUM;
  double noise = 1;
  private @Nullable BeamSite site;
  private long patient;
  private @Nullable SpectrumStyle spectrumStyle;
  private double mModeSecondsPerColumn = 0.0035;
  private double dopplerSecondsPerColumn = 0.0035;

  /** The protocol of Negoita et al. (2018) on a clinical scanner: about 23 MB a loop. */
  public static Scanner fullSize() {
    return new Scanner().durationS(20).frameRateHz(30);
  }

  public CineLoop mMode(Artery artery, long seed) {
    var sweep = new Sweep(this, mModeSecondsPerColumn, seed);
    Pulse pulse = artery.pulse(sweep.durationS(), seed);
    StripContent echoes =
        site == null
            ? new MModeEchoes(this, pulse, seed)
            : new SceneEchoes(this, site.scene(patient, pulse.rPeaksS(), pulse::diameterMm), seed);
    return new CineLoop(this, sweep, pulse, echoes);
  }

  public CineLoop doppler(Artery artery, long seed) {
    // Another stream, so that the two modes never show the same heartbeats.
    long own = Seeds.derive(seed, 1);
    var sweep = new Sweep(this, dopplerSecondsPerColumn, own);
    Pulse pulse = artery.pulse(sweep.durationS(), own);
    StripContent spectrum =
        spectrumStyle == null
            ? new DopplerEchoes(this, pulse, own)
            : new StyledSpectrum(spectrumStyle, layout.strip().height(), sweep, pulse, own);
    return new CineLoop(this, sweep, pulse, spectrum);
  }

  /** Writes so many runs of each mode into a folder, as one study of one patient. */
  public List<Path> writeStudy(Path folder, String patientId, Artery artery, int runs, long seed)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 2 * runs; i++) {
      long own = Seeds.derive(seed, i);
      CineLoop loop = i < runs ? mMode(artery, own) : doppler(artery, own);
      String name = (i < runs ? "m-mode-" : "doppler-") + (i % runs + 1) + ".dcm";
      DicomWriter file = loop.dicom().identify(patientId, Long.toString(seed), 1, i + 1);
      files.add(file.write(folder.resolve(name)));
    }
    return files;
  }

  public Scanner layout(Layout value) {
    layout = value;
    return this;
  }

  public Scanner ecg(EcgStyle value) {
    ecg = value;
    return this;
  }

  public Scanner encoding(Encoding value) {
    encoding = value;
    return this;
  }

  /** Whether the strip scrolls to the left, or is redrawn behind an erase bar. */
  public Scanner scrolling(boolean value) {
    scrolling = value;
    return this;
  }

  /** How long the loop plays; 0 gives a still. The first frame already shows a full screen. */
  public Scanner durationS(double value) {
    durationS = value;
    return this;
  }

  public Scanner frameRateHz(double value) {
    frameRateHz = value;
    return this;
  }

  /** The sweep speed of each mode. */
  public Scanner secondsPerColumn(double mMode, double doppler) {
    mModeSecondsPerColumn = mMode;
    dopplerSecondsPerColumn = doppler;
    return this;
  }

  /**
   * Draws M-modes as hard as real ones, with an anatomy that a patient's seed picks at random. It
   * takes the place of the depth, the root's motion and the leaflets.
   */
  public Scanner site(BeamSite value, long patientSeed) {
    site = value;
    patient = patientSeed;
    return this;
  }

  /** The depth that the M-mode strip spans. */
  public Scanner depthMm(double value) {
    depthMm = value;
    return this;
  }

  /** How far the whole aorta moves toward the probe in each beat. */
  public Scanner rootMotionMm(double value) {
    rootMotionMm = value;
    return this;
  }

  /** Whether the M-mode beam crosses the aortic valve. */
  public Scanner leaflets(boolean value) {
    leaflets = value;
    return this;
  }

  /** Whether a measurement and its label are drawn over the data. */
  public Scanner callipers(boolean value) {
    callipers = value;
    return this;
  }

  /** Whether forward flow is drawn above the baseline. */
  public Scanner flowUpward(boolean value) {
    flowUpward = value;
    return this;
  }

  /** The colour of the brightest Doppler signal, 0xRRGGBB. */
  public Scanner spectrumColour(int value) {
    spectrumColour = value;
    return this;
  }

  /**
   * Draws spectra as a real scanner and patient would, both chosen by a seed: with other flows,
   * clutter, clicks and traces. The seed then also decides their side, colour and noise.
   */
  public Scanner realisticSpectra(long styleSeed) {
    spectrumStyle = SpectrumStyle.ofAorta(styleSeed);
    return this;
  }

  /** Speckle and electronic noise: 0 is none, 1 a good window, 3 a poor one. */
  public Scanner noise(double value) {
    noise = value;
    return this;
  }
}
