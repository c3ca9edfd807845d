package org.pwv.core.ultrasound.locate;

import java.util.Optional;
import org.pwv.core.imaging.Box;
import org.pwv.core.recording.Mode;

/**
 * What the user says of images that do not say it themselves. A number that is not given is NaN.
 *
 * @param box the strip on the screen
 * @param baselineRow on the screen
 * @param dopplerBelowHz the frame rate below which a loop of unknown mode is Doppler
 */
public record Hints(
    Optional<Mode> mode,
    Optional<Box> box,
    double secondsPerColumn,
    double mmPerRow,
    double mPerSPerRow,
    double baselineRow,
    double dopplerBelowHz) {
  public static final double USUAL_DOPPLER_BELOW_HZ = 25;
  public static final Hints NONE =
      new Hints(
          Optional.empty(),
          Optional.empty(),
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          USUAL_DOPPLER_BELOW_HZ);

  /** The mode that is given, or that a scale of one kind alone implies. */
  public Optional<Mode> impliedMode() {
    if (mode.isPresent() || Double.isNaN(mmPerRow) == Double.isNaN(mPerSPerRow)) {
      return mode;
    }
    return Optional.of(Double.isNaN(mmPerRow) ? Mode.DOPPLER : Mode.M_MODE);
  }

  /** Whether the user has described an image at all. */
  public boolean describeAnImage() {
    return mode.isPresent()
        || box.isPresent()
        || secondsPerColumn > 0
        || mmPerRow > 0
        || mPerSPerRow > 0;
  }

  public double unitsPerRow(Mode of) {
    return of == Mode.M_MODE ? mmPerRow : mPerSPerRow;
  }
}
