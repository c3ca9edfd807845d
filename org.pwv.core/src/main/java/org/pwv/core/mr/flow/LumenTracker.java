package org.pwv.core.mr.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.pwv.core.recording.PhaseContrast;

/**
 * Follows a lumen through the beat. Its systolic outline keeps its shape, and is moved and scaled
 * onto each frame's edges: blood dims in diastole, and a free border would wander and add noise.
 */
final class LumenTracker {
  private static final double EDGE_PIXELS = 0.75;
  private static final double[] STEPS_PIXELS = {0.5, 0.25, 0.125, 0.0625};

  /** The edge contrast that moving one pixel from the last frame's place must gain. */
  private static final double MOVE_COST = 0.005;

  /** A frame whose border is fainter than this says nothing, and keeps the last one's place. */
  private static final double LEAST_CONTRAST = 0.05;

  private static final double MOST_SHIFT_RADII = 0.8;
  private static final double MOST_GROWTH = 0.3;

  private final PhaseContrast recording;
  private final Outline shape;
  private final double radiusPixels;

  private LumenTracker(PhaseContrast recording, Outline shape) {
    this.recording = recording;
    this.shape = shape;
    radiusPixels = shape.diameterMm() / 2 / Outline.pixelMm(shape.grid());
  }

  /** The outline in each frame. */
  static List<Outline> follow(PhaseContrast recording, Outline shape, int systolicFrame) {
    var tracker = new LumenTracker(recording, shape);
    int count = recording.frameCount();
    // A pose is the shift in columns, the shift in rows and the gain in radius, all in pixels.
    double[][] poses = new double[count][];
    poses[systolicFrame] = tracker.fit(systolicFrame, new double[3]);
    for (int away = 1; away <= count / 2; away++) {
      for (int direction : new int[] {1, -1}) {
        int frame = Math.floorMod(systolicFrame + direction * away, count);
        poses[frame] = tracker.fit(frame, poses[Math.floorMod(frame - direction, count)]);
      }
    }
    List<Outline> outlines = new ArrayList<>();
    for (int frame = 0; frame < count; frame++) {
      double[] before = poses[(frame + count - 1) % count];
      double[] after = poses[(frame + 1) % count];
      double[] steady = new double[3];
      for (int i = 0; i < steady.length; i++) {
        steady[i] = (before[i] + 4 * poses[frame][i] + after[i]) / 6;
      }
      outlines.add(tracker.posed(steady));
    }
    return outlines;
  }

  private double[] fit(int frame, double[] last) {
    Plane image = Plane.magnitude(recording, frame);
    double brightness = Math.max(1, image.meanWithin(posed(last)));
    double[] pose = last;
    double best = merit(image, brightness, pose, last);
    for (double step : STEPS_PIXELS) {
      double[] start;
      do {
        start = pose;
        for (int move = 0; move < 6; move++) {
          double[] trial = start.clone();
          trial[move / 2] += move % 2 == 0 ? step : -step;
          double merit = merit(image, brightness, trial, last);
          if (merit > best) {
            best = merit;
            pose = trial;
          }
        }
      } while (!Arrays.equals(pose, start));
    }
    return best < LEAST_CONTRAST ? last : pose;
  }

  private double merit(Plane image, double brightness, double[] pose, double[] last) {
    if (MathArrays.safeNorm(new double[] {pose[0], pose[1]}) > MOST_SHIFT_RADII * radiusPixels
        || Math.abs(pose[2]) > MOST_GROWTH * radiusPixels) {
      return Double.NEGATIVE_INFINITY;
    }
    Outline outline = posed(pose);
    double edgeMm = EDGE_PIXELS * Outline.pixelMm(outline.grid());
    double fall = 0;
    for (int ray = 0; ray < Outline.RAYS; ray++) {
      Point inside = outline.along(ray, outline.radiiMm()[ray] - edgeMm);
      Point outside = outline.along(ray, outline.radiiMm()[ray] + edgeMm);
      fall += image.at(inside.x(), inside.y()) - image.at(outside.x(), outside.y());
    }
    double moved = MathArrays.distance(pose, last);
    return fall / Outline.RAYS / brightness - MOVE_COST * moved * moved;
  }

  private Outline posed(double[] pose) {
    return shape.moved(pose[0], pose[1], 1 + pose[2] / radiusPixels);
  }
}
