package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import org.pwv.core.Cancelling;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.tracing.BestPath;

/** Finds the outer edge of a spectrum: the border that leaves the least flow outside it. */
final class Envelope {
  /** The gain of one pixel that is plainly flow. */
  private static final int PIXEL = 32;

  /** Laminar flow leaves a dark window under its envelope, so dark costs little deep inside. */
  private static final int DEEP_DARK_DISCOUNT = 8;

  /** Flow that lasts less than twice this time is not worth the climb. */
  private static final double CLIMB_S = 0.004;

  /** A pixel is partly flow over this share of the way from the threshold to noise or to flow. */
  private static final double PARTLY_LIT = 0.6;

  /**
   * In grey levels, about 15 dB on a usual display. Brightness is logarithmic, so more gain lights
   * more of the fringe; the edge of very bright flow therefore lies no farther below it than this.
   */
  private static final double GREATEST_FALL = 75;

  /** A click, with the blur of the median, is over in this time. */
  private static final double LEAP_S = 0.035;

  /** The sharpest edges are blurred over so many places each way. */
  private static final int EDGE_PLACES = 3;

  private Envelope() {}

  /**
   * For each column, how many places the flow covers, with the fraction of the last.
   *
   * @param threshold from 0 at the brightness of noise to 1 at that of the flow nearby
   */
  static double[] extents(
      Spectrum spectrum, ForwardFlow forward, double threshold, BeatTimescale timescale) {
    FlowMap flow = forward.flow();
    var filter = new SpectrumFilter(spectrum, timescale);
    byte[][] flowness = new byte[spectrum.columns()][];
    int stride = flow.coarse().stride();
    for (int step = 0; step < flow.steps(); step++) {
      Cancelling.check();
      Ramps ramps = Ramps.of(flow, step, threshold);
      for (int c = step * stride; c < Math.min(flowness.length, (step + 1) * stride); c++) {
        // A click says nothing, so that the envelope neither climbs it nor bridges from it.
        flowness[c] =
            forward.clicks()[c]
                ? new byte[spectrum.size()]
                : ramps.flowness(filter.cleaned(c), flow.coarse().height());
      }
    }
    int[] path =
        BestPath.climbing(
            Arrays.stream(flowness).map(Envelope::gains).toArray(int[][]::new),
            (int) Math.min(20 * PIXEL, Math.ceil(PIXEL * timescale.columns(CLIMB_S))));
    dropBridges(path, flowness, timescale.wholeColumns(LEAP_S));
    double[] extents = new double[path.length];
    Arrays.setAll(extents, c -> path[c] == 0 ? 0 : refine(flowness[c], path[c]));
    return extents;
  }

  /**
   * For each cell of one step, the brightness at which a pixel is half flow, and its gain a level.
   */
  private record Ramps(float[] middles, float[] slopes) {
    static Ramps of(FlowMap flow, int step, double threshold) {
      double[] light = flow.flowLight(step);
      double least = flow.levels().faintest() / EnvelopeTracer.USUAL_THRESHOLD;
      var ramps = new Ramps(new float[light.length], new float[light.length]);
      double aboveHiss = flow.aboveHiss(step);
      double partlyLit = PARTLY_LIT * Math.min(threshold, 1 - threshold);
      for (int cell = 0; cell < light.length; cell++) {
        double full = Numbers.greater(light[cell], least);
        double excess =
            Numbers.greater(0, (1 - EnvelopeTracer.USUAL_THRESHOLD) * full - GREATEST_FALL);
        ramps.middles[cell] =
            flow.isNearDetached(step, cell)
                ? Short.MAX_VALUE
                : (float)
                    Numbers.greater(
                        flow.floor(cell) + threshold * full + excess,
                        Numbers.greater(aboveHiss, flow.mirror().aboveWrapped(step, cell)));
        ramps.slopes[cell] = (float) (PIXEL / (partlyLit * full));
      }
      return ramps;
    }

    /** From -PIXEL for noise to PIXEL for flow. */
    byte[] flowness(int[] values, int height) {
      byte[] flowness = new byte[values.length];
      for (int cell = 0; cell * height < values.length; cell++) {
        float middle = middles[cell];
        float slope = slopes[cell];
        int end = Math.min(values.length, (cell + 1) * height);
        for (int place = cell * height; place < end; place++) {
          int gain = (int) ((values[place] - middle) * slope);
          flowness[place] = (byte) Math.max(-PIXEL, Math.min(PIXEL, gain));
        }
      }
      return flowness;
    }
  }

  /**
   * A path that must climb an upstroke anyway leaps up the click before it for nothing, and stays
   * up across the dark between them. There each column is traced on its own.
   */
  private static void dropBridges(int[] path, byte[][] flowness, int leapColumns) {
    int[] first = path.clone();
    for (Stretch bridge : Stretch.where(path.length, c -> isDarkUnder(flowness[c], first[c]))) {
      if (bridge.size() > 1
          && 1.5 * first[Math.max(0, bridge.from() - leapColumns)] < first[bridge.from()]) {
        for (int c = bridge.from(); c < bridge.to(); c++) {
          int[] gains = gains(flowness[c]);
          path[c] = 0;
          for (int extent = 1; extent <= first[c]; extent++) {
            path[c] = gains[extent] > gains[path[c]] ? extent : path[c];
          }
        }
      }
    }
  }

  private static boolean isDarkUnder(byte[] flowness, int extent) {
    int sum = 0;
    for (int place = Math.max(0, extent - 2 * EDGE_PLACES); place < extent; place++) {
      sum += flowness[place];
    }
    return sum < -EDGE_PLACES * PIXEL;
  }

  /** The gain of each extent, from none to the whole column. */
  private static int[] gains(byte[] flowness) {
    int rim = Math.max(4, flowness.length / 16);
    int[] gains = new int[flowness.length + 1];
    int sum = 0;
    int deep = 0;
    for (int place = 0; place < flowness.length; place++) {
      sum += flowness[place];
      deep -= place < rim ? 0 : Math.min(0, flowness[place - rim]);
      gains[place + 1] = sum + deep - deep / DEEP_DARK_DISCOUNT;
    }
    return gains;
  }

  /** Counts the partly lit pixels of the edge by their shares. */
  private static double refine(byte[] flowness, int extent) {
    int from = Math.max(0, extent - EDGE_PLACES);
    double refined = from;
    double share = 0;
    for (int place = Math.min(flowness.length, extent + EDGE_PLACES) - 1; place >= from; place--) {
      double own = (flowness[place] + PIXEL) / (2.0 * PIXEL);
      // Inside the edge, a dark grain of speckle is flow all the same.
      share = place < extent ? Math.max(share, own) : own;
      refined += share;
    }
    return refined;
  }
}
