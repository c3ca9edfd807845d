package org.pwv.core.ultrasound.mmode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.CineLoop;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.mmode.BeamSite;
import org.pwv.core.simulation.mmode.Scene;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.mmode.MModeSurvey.Offer;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.core.ultrasound.tracing.Tracing;

/** The expected walls are the simulator's own. */
class WallTracerTest {
  private static final SmoothingSpline SPLINE = new SmoothingSpline(8.1);
  private static final WallTracer TRACER = WallTracer.automatic(SPLINE);
  private static final Artery AORTA = Artery.withPwv(6).reflection(0.4);
  private static final double[] NO_ECG = {};

  private record Case(CineLoop loop, Strip strip, Scene scene) {
    static Case of(BeamSite site, Artery artery, long patient, double secondsPerColumn) {
      CineLoop loop =
          new Scanner()
              .site(site, patient)
              .durationS(0)
              .secondsPerColumn(secondsPerColumn, 1)
              .mMode(artery, patient);
      return new Case(
          loop,
          stripOf(loop),
          site.scene(patient, loop.pulse().rPeaksS(), loop.pulse()::diameterMm));
    }

    static Case of(BeamSite site, long patient) {
      return of(site, AORTA, patient, 0.007);
    }

    double[] peaksS() {
      return loop.pulse().rPeaksS();
    }

    Tracing trace(WallTracer tracer) throws UnmeasurableException {
      return tracer.trace(tracer.survey(strip, peaksS()));
    }

    /** The median distance of the worse wall from the truth. */
    double errorMm(Tracing tracing) {
      return IntStream.range(0, 2).mapToDouble(wall -> errorMm(tracing, wall)).max().orElseThrow();
    }

    private double errorMm(Tracing tracing, int wall) {
      double[] rows = tracing.edges().get(wall).smoothed();
      double[] errors = new double[rows.length];
      Arrays.setAll(
          errors,
          c ->
              Math.abs(
                  (rows[c] - strip.dataTop()) * strip.unitsPerRow()
                      - scene.wallsMm(c * strip.secondsPerColumn())[wall]));
      return Numbers.median(errors);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void theRootIsTracedAndNotItsNeighbours(long patient) throws UnmeasurableException {
    Case root = Case.of(BeamSite.AORTIC_ROOT, patient);
    Tracing tracing = root.trace(TRACER);

    assertThat(tracing.findings()).isEmpty();
    assertThat(root.errorMm(tracing)).isLessThan(1);
  }

  /** The adventitia begins at least 0.55 mm behind the intima's edge. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aCarotidIsTracedOnItsIntima(long patient) throws UnmeasurableException {
    Case carotid = Case.of(BeamSite.CAROTID, Artery.carotid(6), patient, 0.007);
    Tracing tracing = carotid.trace(TRACER);

    assertThat(tracing.findings()).isEmpty();
    assertThat(carotid.errorMm(tracing)).isLessThan(0.2);
  }

  @ParameterizedTest
  @EnumSource(names = {"VENTRICLE", "MITRAL_VALVE", "TRICUSPID_ANNULUS", "VENA_CAVA"})
  void whereThereIsNoArteryItSaysSo(BeamSite site) {
    assertThatExceptionOfType(UnmeasurableException.class)
        .isThrownBy(() -> Case.of(site, 1).trace(TRACER))
        .matches(e -> e.status().has(ArteryCode.NO_ARTERY));
  }

  /** These leaflets are a fifth of the lumen thick, so some rows hold an echo all the time. */
  @ParameterizedTest
  @ValueSource(longs = {2, 34, 48})
  void aThickValveIsNoThirdWall(long patient) throws UnmeasurableException {
    Case root = Case.of(BeamSite.AORTIC_ROOT, patient);
    MModeSurvey survey = TRACER.survey(root.strip, root.peaksS());
    Tracing tracing = TRACER.trace(survey);

    assertThat(survey.choice().ranked().get(0).likeness().look().lastingEcho()).isGreaterThan(0.5);
    assertThat(tracing.findings()).isEmpty();
    assertThat(root.errorMm(tracing)).isLessThan(2);
  }

  @Test
  void twoRPeaksAreEnough() throws UnmeasurableException {
    Case root = Case.of(BeamSite.AORTIC_ROOT, AORTA, 1, 0.0035);

    assertThat(root.peaksS()).hasSize(2);
    assertThat(root.errorMm(root.trace(TRACER))).isLessThan(1);
  }

  @Test
  void withoutAnEcgTheMotionGivesTheArteryAndItsBeats() throws UnmeasurableException {
    Case aorta = Case.of(BeamSite.ASCENDING_AORTA, 1);
    MModeSurvey survey = TRACER.survey(aorta.strip, NO_ECG);
    double[] startsS = survey.beatStartsS(NO_ECG);

    // This near wall has three sheets, 2 mm apart.
    assertThat(aorta.errorMm(TRACER.trace(survey))).isLessThan(3);
    assertThat(startsS).hasSizeGreaterThanOrEqualTo(aorta.peaksS().length - 1);
    for (double startS : startsS) {
      assertThat(Arrays.stream(aorta.peaksS()).map(s -> Math.abs(s - startS)).min().orElseThrow())
          .isLessThan(0.1);
    }
  }

  /** The same picture, five times as fast and a twentieth of the size: 600 a minute, 1.5 mm. */
  @Test
  void aMouseIsTracedAsAChildIsButNotWithThePapersSpline() throws UnmeasurableException {
    Case child = Case.of(BeamSite.ASCENDING_AORTA, AORTA.heartRateBpm(120), 1, 0.004);
    Strip mouse = child.strip.withScales(0.004 / 5, child.strip.unitsPerRow() / 20);
    var tracer = WallTracer.automatic(new SmoothingSpline(5 * 8.1));

    for (double[] peaksS :
        List.of(Arrays.stream(child.peaksS()).map(s -> s / 5).toArray(), NO_ECG)) {
      Tracing tracing = tracer.trace(tracer.survey(mouse, peaksS));
      assertThat(tracing.findings()).isEmpty();
      assertThat(child.errorMm(tracing)).isLessThan(1);
      assertThat(Status.sum(TRACER.trace(TRACER.survey(mouse, peaksS)).findings()))
          .matches(status -> !status.isUsable() && status.has(ArteryCode.DISTENSION_SMOOTHED_AWAY));
    }
  }

  @Test
  void aSweepTooSlowForTheHeartIsTheReason() throws UnmeasurableException {
    Case slow = Case.of(BeamSite.ASCENDING_AORTA, AORTA, 1, 0.07);

    assertThat(TRACER.survey(slow.strip, slow.peaksS()).doubt())
        .matches(status -> !status.isUsable() && status.has(RecordingCode.SWEEP_TOO_SLOW));
  }

  @Test
  void anOfferedSpaceIsTracedByItsBandsWithACaution() throws UnmeasurableException {
    Case ventricle = Case.of(BeamSite.VENTRICLE, 1);
    List<Offer> offers = TRACER.survey(ventricle.strip, ventricle.peaksS()).offers();

    assertThat(offers).isNotEmpty();
    for (Offer offer : offers) {
      Tracing tracing = ventricle.trace(banded(offer.nearBand(), offer.farBand()));
      double widthPx = Numbers.median(Numbers.difference(offer.farRows(), offer.nearRows()));
      assertThat(Numbers.median(tracing.heightPx().values()))
          .isCloseTo(widthPx, within(0.2 * widthPx));
      assertThat(Status.sum(tracing.findings()))
          .matches(status -> status.isUsable() && status.has(ArteryCode.ARTERY_DOUBTFUL));
    }
  }

  @Test
  void bandsOnBareBloodStillGiveATracingInThem() throws UnmeasurableException {
    Case aorta = Case.of(BeamSite.ASCENDING_AORTA, 1);
    double middle =
        Numbers.mean(aorta.scene.wallsMm(0)) / aorta.strip.unitsPerRow() + aorta.strip.dataTop();
    Tracing tracing =
        aorta.trace(banded(new Band(middle + 4, middle + 8), new Band(middle - 8, middle - 4)));

    assertThat(Numbers.median(tracing.heightPx().values())).isBetween(4.0, 20.0);
  }

  /** A lag or a blur would flatten the line of traced on true diameter, and bend it. */
  @Test
  void theFirstFortyMillisecondsOfDistensionAreNeitherLateNorBlurred()
      throws UnmeasurableException {
    CineLoop loop = new Scanner().durationS(12).mMode(Artery.withPwv(4), 1);
    double[] peaksS = loop.pulse().rPeaksS();
    Signal seen = TRACER.trace(TRACER.survey(stripOf(loop), peaksS)).unsmoothedPx();
    double[] traced = new double[17];
    double[] truth = new double[traced.length];
    for (int i = 0; i < traced.length; i++) {
      // The valve opens 80 ms after the R peak.
      double sinceS = 0.064 + 0.0035 * i;
      double[] timesS =
          Arrays.stream(peaksS)
              .map(s -> s + sinceS)
              .filter(s -> s < loop.pulse().durationS())
              .toArray();
      traced[i] =
          Numbers.mean(Arrays.stream(timesS).map(seen::valueAt).toArray()) * loop.unitsPerRow();
      truth[i] = Numbers.mean(Arrays.stream(timesS).map(loop.pulse()::diameterMm).toArray());
    }
    LineFit fit = LineFit.of(truth, traced);

    assertThat(fit.slope()).isCloseTo(1, within(0.04));
    assertThat(fit.r2()).isGreaterThan(0.995);
  }

  private static WallTracer banded(Band near, Band far) {
    return new WallTracer(
        new WallTracer.Side(near, WallTracer.HALF_WAY),
        new WallTracer.Side(far, WallTracer.HALF_WAY),
        SPLINE,
        List.of());
  }

  private static Strip stripOf(CineLoop loop) {
    return new Strip(
        Mode.M_MODE,
        loop.strip(),
        loop.dataTop(),
        loop.dataBottom(),
        loop.secondsPerColumn(),
        loop.unitsPerRow(),
        Double.NaN,
        new int[0],
        null);
  }
}
