package org.pwv.core.ultrasound;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.pwv.core.ultrasound.join.Joiner;
import org.pwv.core.ultrasound.join.Joiner.Joined;
import org.pwv.core.ultrasound.join.ScaleChange;
import org.pwv.core.ultrasound.locate.Hints;
import org.pwv.core.ultrasound.locate.Plan;
import org.pwv.core.ultrasound.locate.Planner;
import org.pwv.core.ultrasound.locate.StatedBaseline;
import org.pwv.core.ultrasound.screen.ScreenCode;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/** Carries out one plan: joins the frames, checks the scales against them, and notes each doubt. */
final class StripBuilder {
  private static final double MARGIN_ABOVE = 0.2;
  private static final double MARGIN_BELOW = 0.3;
  private static final int RULER_COLUMNS = 40;
  private static final double CLOCK_TOLERANCE = 0.01;
  private static final double LATE_FRAMES = 2;

  /** An erase bar and dead columns take the rest. */
  private static final double LEAST_FULL_SHARE = 0.8;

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
    place = new Joiner.Place(data, view.intersection(plan.room()).union(data), plan.sweepX());
    status = plan.cautions();
    secondsPerColumn = or(plan.secondsPerColumn(), hints.secondsPerColumn());
    unitsPerRow = or(plan.unitsPerRow(), hints.unitsPerRow(plan.mode()));
    whyUnscaled = plan.whyUnscaled();
  }

  Reading build(Optional<Signal> storedEcg) throws UnmeasurableException {
    Joined joined = joinAtOneScale();
    if (plan.mustMove() && !joined.moves()) {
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
    Joined joined = new Joiner(screens, place, secondsPerColumn).join(0, last);
    Optional<ScaleChange> found =
        ScaleChange.find(joined.strides(), plan.mode(), statedSpeed(), last);
    if (found.isEmpty() || (plan.mustMove() && !joined.moves())) {
      return joined;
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
    return joiner.join(change.firstFrame(), change.lastFrame());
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
              + ", where frames or columns do not join, and no beat is measured across a jump");
    }
    double speed = ScaleChange.speedOf(joined.strides());
    if (speed > 0 && statedSpeed() > 0 && !ScaleChange.agree(speed, statedSpeed())) {
      caution(
          ScreenCode.TIME_JUMPS,
          String.format(
              Locale.ROOT,
              "by the frame times a column lasts %.2f ms, but the time scale of %.2f ms is used;"
                  + " check the heart rate",
              1000 / speed,
              1000 * secondsPerColumn));
    } else if (isWhole && joined.moves() && joined.breaks().length == 0 && !joined.gaveUp()) {
      checkLength(joined, speed > 0 ? speed : statedSpeed());
    }
  }

  /** A strip holds what was drawn while the loop played, and what its first frame showed. */
  private void checkLength(Joined joined, double measuredSpeed) {
    if (!(statedSpeed() > 0)) {
      return;
    }
    double playS = screens.timesS()[screens.count() - 1];
    double slackS = playS * (CLOCK_TOLERANCE + LATE_FRAMES / (screens.count() - 1));
    int width = plan.data().width();
    double shown = joined.startsFull() ? LEAST_FULL_SHARE * width : -width / 16.0;
    double least = (playS - slackS) * Math.min(measuredSpeed, statedSpeed()) + shown;
    double most = (playS + slackS) * Math.max(measuredSpeed, statedSpeed()) + width;
    int length = joined.pixels().width();
    if (length < least || length > most) {
      caution(
          ScreenCode.TIME_JUMPS,
          "the joined strip is %s than its frame times allow (check it for a %s stretch)"
              .formatted(
                  length < least ? "shorter" : "longer",
                  length < least ? "missing or frozen" : "doubled"));
    }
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
