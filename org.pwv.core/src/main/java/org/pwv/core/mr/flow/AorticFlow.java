package org.pwv.core.mr.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;

/** Ascending and descending flow, traced from one phase-contrast slice. */
public record AorticFlow(Lumen ascending, Lumen descending, Status status) {
  private static final double LEAST_ROUNDNESS = 0.6;
  private static final double MOST_PEAKS_APART_SHARE = 0.2;
  private static final double MOST_PEAK_OVER_VENC = 2.2;
  private static final double MOST_DESCENDING_SHARE = 1.2;

  public static AorticFlow trace(
      PhaseContrast recording,
      Systole systole,
      LumenSeeds seeds,
      double vencCmPerS,
      boolean subtractsBackground)
      throws UnmeasurableException {
    Aortas aortas = Aortas.find(systole, seeds);
    List<Vessel> vessels = List.of(aortas.ascending(), aortas.descending());
    Optional<Background> background =
        subtractsBackground
            ? Background.of(recording, vessels.stream().map(Vessel::outline).toList())
            : Optional.empty();
    List<Lumen> lumens = new ArrayList<>();
    for (Vessel vessel : vessels) {
      Cancelling.check();
      List<Outline> outlines = LumenTracker.follow(recording, vessel.outline(), systole.frame());
      double direction = Math.signum(vessel.pulse());
      Lumen lumen = FlowMeter.measure(recording, outlines, direction, vencCmPerS, background);
      requireSystole(lumen);
      lumens.add(lumen);
    }
    return new AorticFlow(
        lumens.get(0), lumens.get(1), doubts(aortas, lumens.get(0), lumens.get(1)));
  }

  /** An artery's greatest departure from its usual flow is forward. */
  private static void requireSystole(Lumen lumen) throws UnmeasurableException {
    double[] flow = lumen.flowMlPerS();
    if (Numbers.max(flow) + Numbers.min(flow) <= 2 * Numbers.median(flow)) {
      throw UnmeasurableException.because(
          MrFlowCode.AORTAS_NOT_FOUND,
          "the flow in the lumen at (%.0f, %.0f) is not an artery's; give a seed point in each aorta",
          lumen.centre().x(),
          lumen.centre().y());
    }
  }

  private static Status doubts(Aortas aortas, Lumen up, Lumen down) {
    Status doubts = Status.OK;
    if (aortas.ascending().pulse() * aortas.descending().pulse() > 0) {
      doubts =
          doubts.caution(
              MrFlowCode.LUMEN_DOUBTFUL,
              "both lumens flow the same way, so one may not be the aorta");
    }
    if (Math.min(up.outlines().get(0).roundness(), down.outlines().get(0).roundness())
        < LEAST_ROUNDNESS) {
      doubts =
          doubts.caution(
              MrFlowCode.LUMEN_DOUBTFUL, "a lumen is far from round, so check its outline");
    }
    if (Math.max(up.peakOverVenc(), down.peakOverVenc()) > MOST_PEAK_OVER_VENC) {
      doubts =
          doubts.caution(
              MrFlowCode.VENC_TOO_LOW,
              "the blood is over twice as fast as the VENC, so flow near the wall is uncertain");
    }
    int frames = up.flowMlPerS().length;
    if (Math.abs(Math.IEEEremainder(down.peakFrame() - up.peakFrame(), frames))
        > MOST_PEAKS_APART_SHARE * frames) {
      doubts =
          doubts.caution(
              MrFlowCode.LUMEN_DOUBTFUL,
              "the two flows peak far apart, so one lumen may be a vein");
    }
    if (down.flowMlPerS()[down.peakFrame()]
        > MOST_DESCENDING_SHARE * up.flowMlPerS()[up.peakFrame()]) {
      doubts =
          doubts.caution(
              MrFlowCode.LUMEN_DOUBTFUL,
              "the descending flow exceeds the ascending, so check which lumen is which");
    }
    return doubts;
  }
}
