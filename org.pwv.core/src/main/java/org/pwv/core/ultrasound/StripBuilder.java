package org.pwv.core.ultrasound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Code;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.join.FrameStep;
import org.pwv.core.ultrasound.join.Joiner;
import org.pwv.core.ultrasound.join.Joiner.Joined;
import org.pwv.core.ultrasound.locate.Hints;
import org.pwv.core.ultrasound.locate.Plan;
import org.pwv.core.ultrasound.locate.Planner;
import org.pwv.core.ultrasound.locate.StatedBaseline;
import org.pwv.core.ultrasound.rescale.ScaleChange;
import org.pwv.core.ultrasound.screen.ScreenCode;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/** Carries out one plan: joins the frames, checks the scales against them, and notes each doubt. */
final class StripBuilder {
  /** An ECG is drawn within these shares of the screen's height above or below the strip. */
  private static final double MARGIN_ABOVE = 0.2;

  private static final double MARGIN_BELOW = 0.3;

  /** The ticks and first digits of a ruler lie this near the strip. */
  private static final int RULER_COLUMNS = 40;

  /** Two time scales within this share of each other are the same setting. */
  private static final double SAME_SCALE = 0.05;

  private final ScreenFrames screens;
  private final Plan plan;
  private final Hints hints;
  private final Joiner.Place place;
  private Status status;
  private double secondsPerColumn;
  private double unitsPerRow;
  private String whyUnscaled;
  private boolean isWhole = true;
  private boolean keepsRows = true;

  StripBuilder(ScreenFrames screens, Plan plan, Hints hints) {
    this.screens =
        new ScreenFrames(
            screens.screen(),
            screens.count(),
            screens.timesS(),
            (frame, part) -> plan.banner().hideWords(screens.decoder().picture(frame, part), part));
    this.plan = plan;
    this.hints = hints;
    Box data = plan.data();
    int rows = screens.screen().height();
    var view =
        new Box(
            data.left() - RULER_COLUMNS,
            data.top() - (int) (MARGIN_ABOVE * rows),
            data.right() + RULER_COLUMNS,
            data.bottom() + (int) (MARGIN_BELOW * rows));
    place =
        new Joiner.Place(
            data, view.intersection(plan.room()).union(data), plan.sweepX(), plan.mode());
    status = plan.cautions();
    secondsPerColumn = or(plan.secondsPerColumn(), hints.secondsPerColumn());
    unitsPerRow = or(plan.unitsPerRow(), hints.unitsPerRow(plan.mode()));
    whyUnscaled = plan.whyUnscaled();
  }

  Reading build(Optional<Signal> storedEcg) throws UnmeasurableException {
    Joined joined = joinAtOneScale();
    // With no header to vouch for it, what changes but neither sweeps nor scrolls is a B-mode.
    boolean isVouchedFor = plan.secondsPerColumn() > 0;
    if (!joined.moves() && (plan.mustMove() || (joined.isErratic() && !isVouchedFor))) {
      throw new UnmeasurableException(Planner.NO_STRIP);
    }
    noteDoubts(joined);
    Raster pixels = joined.pixels();
    Box data = place.dataInView();
    plan.banner().eraseMargin(pixels, place.view().top(), plan.data());
    var strip =
        new Strip(
            plan.mode(),
            pixels,
            data.top(),
            data.bottom(),
            secondsPerColumn,
            unitsPerRow,
            baselineRow(pixels),
            joined.breaks(),
            storedEcg.flatMap(ecg -> aligned(ecg, joined)).orElse(null));
    strip = withGivenBaseline(strip);
    noteMissingScales();
    return new Reading(strip, screens.count(), status);
  }

  private Joined joinAtOneScale() throws UnmeasurableException {
    int last = screens.count() - 1;
    var whole = new Joiner(screens, place, secondsPerColumn);
    List<FrameStep> steps = whole.follow(0, last);
    Optional<ScaleChange> found = ScaleChange.find(steps, plan.mode(), statedSpeed(), last);
    if (found.isEmpty() || steps.stream().allMatch(FrameStep::isBreak)) {
      return whole.result();
    }
    ScaleChange change = found.get();
    var joiner = new Joiner(screens, place, secondsPerColumn);
    String what = change.ofRows() ? "the " + rowQuantity() + " scale" : "the sweep speed";
    caution(
        ScreenCode.SCALE_CHANGES,
        "%s changes during the loop, so only frames %d to %d are used",
        what,
        change.firstFrame() + 1,
        change.lastFrame() + 1);
    isWhole = false;
    if (!change.matchesHeader()) {
      whyUnscaled = what + " changes during the loop, and the file does not say when its own holds";
      keepsRows = !change.ofRows();
      unitsPerRow = keepsRows ? unitsPerRow : hints.unitsPerRow(plan.mode());
      secondsPerColumn = keepsRows ? hints.secondsPerColumn() : secondsPerColumn;
    }
    joiner.follow(change.firstFrame(), change.lastFrame());
    return joiner.result();
  }

  private void noteDoubts(Joined joined) {
    if (joined.gaveUp()) {
      caution(
          ScreenCode.PARTLY_JOINED,
          "its frames neither sweep nor scroll throughout, so only a part is used");
    }
    if (joined.breaks().length > 0) {
      caution(
          ScreenCode.TIME_JUMPS,
          "time jumps in "
              + joined.breaks().length
              + (joined.breaks().length == 1 ? " place" : " places")
              + ", where the screen froze or its columns do not join, and no beat is measured across a jump");
    }
    double byClock = joined.clockSecondsPerColumn();
    if (byClock > 0) {
      settleTimeScale(byClock);
    }
  }

  /**
   * The frame times contradict the time scale, and either may be wrong: an enlarged image or slow
   * motion. Only the user, by siding with one against the other, can settle it.
   */
  private void settleTimeScale(double byClock) {
    String conflict =
        String.format(
            Locale.ROOT,
            "by the frame times a column lasts %.2f ms, and not %.2f ms",
            1000 * byClock,
            1000 * secondsPerColumn);
    double given = hints.secondsPerColumn();
    if (plan.secondsPerColumn() > 0 && Math.abs(given / byClock - 1) < SAME_SCALE) {
      secondsPerColumn = given;
    } else if (!(Math.abs(given / plan.secondsPerColumn() - 1) < SAME_SCALE)) {
      secondsPerColumn = Double.NaN;
      whyUnscaled = conflict;
      return;
    }
    caution(ScreenCode.CLOCK_CONTRADICTED, "%s, so the given time scale is used", conflict);
  }

  private double statedSpeed() {
    return screens.isTimed() ? 1 / secondsPerColumn : Double.NaN;
  }

  private double baselineRow(Raster pixels) {
    if (plan.mode() != Mode.DOPPLER) {
      return Double.NaN;
    }
    int top = place.view().top();
    double[] rows = Arrays.stream(plan.baselineRows()).map(row -> row - top).toArray();
    return keepsRows ? StatedBaseline.choose(rows, pixels, place.dataInView()) : Double.NaN;
  }

  private Strip withGivenBaseline(Strip strip) {
    double row = hints.baselineRow();
    if (plan.mode() != Mode.DOPPLER || Double.isNaN(row)) {
      return strip;
    }
    if (row < plan.data().top() || row > plan.data().bottom()) {
      caution(
          ScreenCode.BASELINE_OFF_STRIP,
          "the given baseline lies outside the strip, and is not used");
      return strip;
    }
    return strip.withGivenBaseline(row - place.view().top());
  }

  private Optional<Signal> aligned(Signal ecg, Joined joined) {
    double playS = screens.isTimed() ? screens.timesS()[screens.count() - 1] : 0;
    Optional<Signal> aligned =
        isWhole && joined.breaks().length == 0 && !joined.gaveUp()
            ? StoredEcg.align(ecg, joined.pixels().width() * secondsPerColumn, playS)
            : Optional.empty();
    if (aligned.isEmpty()) {
      caution(
          ScreenCode.STORED_ECG_UNUSED,
          "its stored ECG cannot be placed in time against the strip, and is not used");
    }
    return aligned;
  }

  private void noteMissingScales() {
    var scales = new ArrayList<String>();
    if (Double.isNaN(secondsPerColumn)) {
      scales.add("time");
    }
    if (Double.isNaN(unitsPerRow)) {
      scales.add(rowQuantity());
    }
    if (!scales.isEmpty()) {
      caution(
          RecordingCode.NO_CALIBRATION,
          "no calibration for %s: %s",
          String.join(" or ", scales),
          whyUnscaled);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void caution(Code code, String format, Object... arguments) {
    status = status.caution(code, format, arguments);
  }

  private String rowQuantity() {
    return plan.mode() == Mode.M_MODE ? "depth" : "velocity";
  }

  private static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }
}
