package org.pwv.core.mr.flow;

import java.util.List;
import org.pwv.core.signal.Numbers;

/**
 * One vessel through the beat, frame by frame. Its systolic direction is positive.
 *
 * @param offsetCmPerS the background velocity that was subtracted; NaN when none was
 * @param unwrappedPixels how many aliased pixels were put right, over all frames
 * @param peakOverVenc the greatest velocity at the lumen's core, over the VENC
 */
public record Lumen(
    List<Outline> outlines,
    double[] flowMlPerS,
    double offsetCmPerS,
    int unwrappedPixels,
    double peakOverVenc) {
  public double[] areasMm2() {
    return outlines.stream().mapToDouble(Outline::areaMm2).toArray();
  }

  public int peakFrame() {
    return Numbers.argMax(flowMlPerS, 0, flowMlPerS.length);
  }

  /** The lumen's centre, averaged over the beat. */
  public Point centre() {
    return new Point(
        Numbers.mean(outlines.stream().mapToDouble(outline -> outline.centre().x()).toArray()),
        Numbers.mean(outlines.stream().mapToDouble(outline -> outline.centre().y()).toArray()));
  }

  public double meanDiameterMm() {
    return Numbers.mean(outlines.stream().mapToDouble(Outline::diameterMm).toArray());
  }
}
