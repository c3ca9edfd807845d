package org.pwv.core.ultrasound.colour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.ultrasound.screen.Colours;

/**
 * What a few frames show of a loop's colours.
 *
 * @param still the first frame, black wherever another differs from it
 * @param changingColours a sample of the colours that come and go
 */
record ColourSurvey(Raster still, int[] changingColours) {

  /** Enough for a few to fall in systole. */
  private static final int FRAMES = 12;

  /** Compression changes a still pixel by less than this. */
  private static final int CHANGE = 24;

  /** Enough in all to know a share to within a few percent. */
  private static final int COLOURS_A_FRAME = 60;

  private static final double GOLDEN_RATIO = 0.6180339887;

  /** Frames spread over a loop so that no heart rate keeps them all in diastole. */
  static int[] spreadFrames(int frameCount, int wanted) {
    return IntStream.range(0, wanted)
        .map(k -> (int) (k * GOLDEN_RATIO % 1 * frameCount))
        .sorted()
        .distinct()
        .toArray();
  }

  static ColourSurvey of(DicomFile file, Box scanArea) throws UnmeasurableException {
    Raster first = file.picture(0);
    var still = new Raster(first.width(), first.height(), first.rgb().clone());
    IntStream.Builder colours = IntStream.builder();
    for (int frame : spreadFrames(file.frameCount(), FRAMES)) {
      int[] now = file.picture(frame).rgb();
      IntStream.Builder changed = IntStream.builder();
      for (int i = 0; i < now.length; i++) {
        if (now[i] != first.rgb()[i] && Colours.step(now[i], first.rgb()[i]) > CHANGE) {
          still.rgb()[i] = 0;
          if (!ColourMap.isGrey(now[i], true)
              && holds(scanArea, i % first.width(), i / first.width())) {
            changed.add(now[i]);
          }
        }
      }
      int[] all = changed.build().toArray();
      Arrays.stream(spreadFrames(all.length, Math.min(all.length, COLOURS_A_FRAME)))
          .forEach(i -> colours.add(all[i]));
    }
    return new ColourSurvey(still, colours.build().toArray());
  }

  private static boolean holds(Box box, int x, int y) {
    return x >= box.left() && x < box.right() && y >= box.top() && y < box.bottom();
  }
}
