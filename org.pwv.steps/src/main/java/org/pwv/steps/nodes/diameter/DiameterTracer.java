package org.pwv.steps.nodes.diameter;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.mmode.ArteryCode;
import org.pwv.core.ultrasound.mmode.MModeSurvey;
import org.pwv.core.ultrasound.mmode.MModeSurvey.Offer;
import org.pwv.core.ultrasound.mmode.WallTracer;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.core.ultrasound.tracing.Tracing;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.strips.BeatTimes;
import org.pwv.steps.nodes.strips.StripCorrections;
import org.pwv.steps.nodes.strips.Tracer;
import org.pwv.steps.nodes.strips.TracerStep;
import org.pwv.steps.nodes.strips.Waveform;

/** Traces the diameter of an artery on M-mode recordings. */
public final class DiameterTracer implements Step {
  private static final TracerStep STEP = new TracerStep(Waveform.DIAMETER);
  private static final WallSettings NEAR = WallSettings.of("Near");
  private static final WallSettings FAR = WallSettings.of("Far");

  /** The three settings of one wall. */
  private record WallSettings(
      Setting<Double> threshold, Setting<OptionalDouble> top, Setting<OptionalDouble> bottom) {
    static WallSettings of(String name) {
      String wall = name.toLowerCase(Locale.ROOT);
      String section = name + " wall";
      // An adult's aortic root lies from about 5 to 8 cm deep.
      double usualMm = name.equals("Near") ? 50 : 80;
      String band =
          " depth, from the top of the strip, at which the "
              + wall
              + " wall's inner edge is sought in every"
              + " recording. When not given, the wall is found automatically. To set a band for one recording, use the view.";
      return new WallSettings(
          Setting.number(
                  wall + "-wall-threshold",
                  name + " wall threshold",
                  "Where the "
                      + wall
                      + " wall's edge lies, from 0 at the brightness of the lumen to 1 at that of the wall. A higher value gives a wider lumen.",
                  WallTracer.HALF_WAY,
                  0.02,
                  0.98)
              .in(section),
          Setting.optionalNumber(
                  wall + "-wall-from-mm", name + " wall band from (mm)", "The least" + band, 0, 500)
              .in(section)
              .startingAt(usualMm - 10)
              .advanced(),
          Setting.optionalNumber(
                  wall + "-wall-to-mm", name + " wall band to (mm)", "The greatest" + band, 0, 500)
              .in(section)
              .startingAt(usualMm + 10)
              .advanced());
    }

    void check(Setup setup) {
      if (setup.get(top).orElse(-1) >= setup.get(bottom).orElse(Double.MAX_VALUE)) {
        throw new SetupException(top.mention() + " must be less than " + bottom.mention() + ".");
      }
    }

    WallTracer.Side side(Setup setup, Strip strip) {
      boolean banded =
          strip.unitsPerRow() > 0 && (setup.get(top).isPresent() || setup.get(bottom).isPresent());
      var band =
          new Band(
              strip.dataTop() + setup.get(top).orElse(0) / strip.unitsPerRow(),
              strip.dataTop()
                  + setup.get(bottom).orElse(Double.POSITIVE_INFINITY) / strip.unitsPerRow());
      return new WallTracer.Side(banded ? band : null, setup.get(threshold));
    }
  }

  @Override
  public Description description() {
    return new Description(
        "diameter-tracer",
        "DiameterTracerNodeFactory",
        "Diameter Tracer",
        "Traces an artery's inner diameter on M-mode recordings, beat by beat.",
        """
        Finds the artery by its anatomy and by how it moves in systole: the aortic root swings toward the \
        probe, and any artery widens early. It says so where there is none, and uses no beat where the \
        choice is doubtful. It follows each wall, and measures its inner edge (on a carotid, the intima) \
        to a fraction of a pixel. Valve leaflets, the ECG, scales, callipers \
        and colour flow are passed over. The smoothing spline of Negoita et al. (2018) smooths each wall \
        and fills its gaps.

        Every beat gets a grade and a picture. A beat that cannot be trusted stays in the table, with the \
        reason in its status, and later nodes leave it out.

        Look at the view: the lines must lie on the walls. There you can choose another space, set a wall's band or threshold, \
        box out an artefact, reject or accept a beat, mend an R peak and set a scale. Feed the resulting \
        table to the corrections port of this node and of ECG Beat Splitter.""",
        List.of("M-mode", "wall", "diameter", "distension", "aorta", "ultrasound", "edge"),
        STEP.inputs(),
        STEP.outputs(),
        List.of(
            NEAR.threshold,
            FAR.threshold,
            NEAR.top,
            NEAR.bottom,
            FAR.top,
            FAR.bottom,
            TracerStep.SPLINE),
        true);
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    NEAR.check(setup);
    FAR.check(setup);
    return STEP.configure(setup);
  }

  @Override
  public Set<Kind> correctionKinds() {
    return STEP.waveform().kinds();
  }

  @Override
  public Set<Mode> modes() {
    return Set.of(STEP.waveform().mode());
  }

  @Override
  public void execute(Run run) {
    STEP.execute(run, (corrected, beats, offer) -> trace(run.setup(), corrected, beats, offer));
  }

  private static Tracer.Traced trace(
      Setup setup, StripCorrections corrected, BeatTimes beats, Consumer<List<Offer>> offer)
      throws UnmeasurableException {
    Strip strip = corrected.strip();
    WallTracer tracer =
        corrected.correct(
            new WallTracer(
                NEAR.side(setup, strip),
                FAR.side(setup, strip),
                TracerStep.spline(setup, beats.startsS()),
                List.of()));
    double[] bandRows =
        Stream.of(tracer.near(), tracer.far())
            .flatMap(side -> Stream.ofNullable(side.band()))
            .flatMapToDouble(band -> DoubleStream.of(band.top(), band.bottom()))
            .filter(Double::isFinite)
            .toArray();
    try {
      MModeSurvey survey = tracer.survey(corrected.timedStrip(), beats.rPeaksS());
      offer.accept(survey.offers());
      Tracing found = tracer.trace(survey);
      List<Status> findings = found.findings().stream().map(DiameterTracer::advised).toList();
      return new Tracer.Traced(
          new Tracing(found.heightPx(), found.edges(), found.cutOff(), findings),
          strip.dataTop(),
          1,
          bandRows);
    } catch (UnmeasurableException e) {
      throw new UnmeasurableException(advised(e.status()));
    }
  }

  private static Status advised(Status status) {
    String remedy = "choose a space or set the wall bands in the view";
    Status smoothing =
        status.advising(
            ArteryCode.DISTENSION_SMOOTHED_AWAY,
            "raise " + TracerStep.SPLINE.mention() + ", to 0.9 for a mouse");
    return status.isUsable()
        ? smoothing
        : smoothing
            .advising(ArteryCode.ARTERY_DOUBTFUL, remedy)
            .advising(
                ArteryCode.NO_ARTERY,
                "if there is one, check the scales and R peaks, then " + remedy);
  }
}
