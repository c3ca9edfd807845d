package org.pwv.core.ultrasound.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.Region;
import org.pwv.core.recording.Mode;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/**
 * Decides where an image's strips are, and their modes and scales: by its header, then by hints.
 */
public final class Planner {
  public static final String NO_STRIP =
      "no M-mode or Doppler strip was recognised in it; if it holds one, give --mode and"
          + " --strip-box";

  private static final int LEAST_SIDE = 32;
  private static final double WHOLE_SCREEN = 0.9;

  private final ScreenFrames screens;
  private final Hints hints;
  private final Box screen;
  private @Nullable Raster picture;

  public Planner(ScreenFrames screens, Hints hints) {
    this.screens = screens;
    this.hints = hints;
    screen = screens.screen();
  }

  public List<Plan> fromRegions(List<Region> regions) throws UnmeasurableException {
    List<StatedStrip> strips = StatedStrip.allOf(regions);
    if (strips.isEmpty()) {
      return List.of(unstated(false));
    }
    if (isStale(regions, strips)) {
      return List.of(stale(strips.get(0).mode()));
    }
    var plans = new ArrayList<Plan>();
    for (StatedStrip strip : strips) {
      if (isUsable(strip.box())
          || (plans.isEmpty() && strip.equals(strips.get(strips.size() - 1)))) {
        plans.add(stated(strip, strips));
      }
    }
    return plans;
  }

  /** Plans an image whose header describes no strip. */
  public Plan unstated(boolean isScreenshot) throws UnmeasurableException {
    Optional<Mode> given = hints.impliedMode();
    var cautions = new ArrayList<String>();
    Box data = locate();
    Mode mode;
    if (given.isPresent()) {
      mode = given.get();
    } else if (screens.isTimed() && screens.count() > 1) {
      double rateHz = (screens.count() - 1) / screens.timesS()[screens.count() - 1];
      mode = rateHz < hints.dopplerBelowHz() ? Mode.DOPPLER : Mode.M_MODE;
      cautions.add(
          String.format(
              Locale.ROOT,
              "the mode was judged from the frame rate of %.0f Hz (--mode sets it)",
              rateHz));
    } else if (isScreenshot && looksLikeDoppler(data)) {
      mode = Mode.DOPPLER;
      cautions.add("the mode was judged from the picture (--mode sets it)");
    } else {
      throw new UnmeasurableException(NO_STRIP);
    }
    String why = isScreenshot ? "a screenshot states none" : "the file states no ultrasound region";
    return byHints(mode, data, why, cautions, given.isEmpty() && !isScreenshot);
  }

  private Plan stale(Mode mode) throws UnmeasurableException {
    String why =
        "the file's regions lie beyond its image, so it was resized or cropped after calibration";
    try {
      return byHints(mode, locate(), why, List.of(), false);
    } catch (UnmeasurableException e) {
      throw new UnmeasurableException(why + ", and " + e.reason());
    }
  }

  private Plan byHints(Mode mode, Box data, String why, List<String> cautions, boolean mustMove) {
    return new Plan(
        mode, data, screen, 0, Double.NaN, Double.NaN, new double[0], why, cautions, mustMove);
  }

  private Plan stated(StatedStrip strip, List<StatedStrip> all) throws UnmeasurableException {
    Box data = strip.box().intersection(screen);
    if (data.width() > WHOLE_SCREEN * screen.width()
        && data.height() > WHOLE_SCREEN * screen.height()) {
      data = hints.box().isPresent() ? locate() : within(data);
    }
    if (hints.box().isEmpty() && data.top() < Banner.bottom(screen) / 3) {
      data = Banner.belowText(data, picture());
      // Text is hard to see on the skin's bright echoes, and no artery lies among them.
      if (strip.mode() == Mode.M_MODE) {
        data = data.withRows(Math.max(data.top(), Banner.bottom(screen) / 2), data.bottom());
      }
    }
    if (!isUsable(data)) {
      throw new UnmeasurableException("its strip is too small to trace; export it at full size");
    }
    double seconds = plausible(strip.secondsPerColumn(), data.width(), 0.1, 60);
    double units =
        strip.mode() == Mode.M_MODE
            ? plausible(strip.unitsPerRow(), data.height(), 1, 500)
            : plausible(strip.unitsPerRow(), data.height(), 0.02, 30);
    return new Plan(
        strip.mode(),
        data,
        roomAround(strip, all),
        Math.max(0, strip.sweepX() + strip.box().left() - data.left()),
        seconds,
        units,
        strip.mode() == Mode.DOPPLER ? StatedBaseline.candidates(strip.region()) : new double[0],
        strip.region().y().unit() == Region.UNIT_HERTZ
            ? "the file gives Doppler shift in Hz, and not velocity"
            : "the file states none, or one that no scanner has",
        strip.cautions(),
        false);
  }

  /** The strip in a region that is the whole screen. */
  private Box within(Box region) throws UnmeasurableException {
    Box found = StripFinder.find(picture()).orElse(region);
    // An erase bar at the edge looks like no strip. The joiner sees which columns never change.
    int slack = screens.count() > 1 ? region.width() / 16 : 0;
    return found.withColumns(
        found.left() - region.left() < slack ? region.left() : found.left(),
        region.right() - found.right() < slack ? region.right() : found.right());
  }

  /** A scale whose span over the strip is possible; otherwise NaN. */
  private static double plausible(double scale, int pixels, double leastSpan, double mostSpan) {
    return scale * pixels >= leastSpan && scale * pixels <= mostSpan ? scale : Double.NaN;
  }

  private boolean isStale(List<Region> regions, List<StatedStrip> strips) {
    int width = screen.width();
    int height = screen.height();
    return strips.stream()
            .anyMatch(s -> s.box().right() > width + 1 || s.box().bottom() > height + 1)
        || regions.stream()
            .filter(region -> region.spatialFormat() == Region.FORMAT_2D)
            .anyMatch(region -> region.isStale(width * 21 / 20, height * 21 / 20));
  }

  private Box roomAround(StatedStrip strip, List<StatedStrip> all) {
    Box room = screen;
    for (StatedStrip other : all) {
      if (other.box().intersection(strip.box()).width() > 0) {
        if (other.box().bottom() <= strip.box().top()) {
          room = room.withRows(Math.max(room.top(), other.box().bottom()), room.bottom());
        } else if (other.box().top() >= strip.box().bottom()) {
          room = room.withRows(room.top(), Math.min(room.bottom(), other.box().top()));
        }
      }
    }
    return room;
  }

  private Box locate() throws UnmeasurableException {
    if (hints.box().isPresent()) {
      Box box = hints.box().get();
      if (!box.intersection(screen).equals(box) || !isUsable(box)) {
        throw UnmeasurableException.because(
            "--strip-box must lie within its %d by %d pixels, and be %d or more each way",
            screen.width(), screen.height(), LEAST_SIDE);
      }
      return box;
    }
    Raster shown = picture();
    return StripFinder.find(shown)
        .map(box -> Banner.belowText(box, shown))
        .filter(Planner::isUsable)
        .orElseThrow(() -> new UnmeasurableException(NO_STRIP));
  }

  /** A spectrum is mostly dark, and has a ruled baseline. */
  private boolean looksLikeDoppler(Box data) throws UnmeasurableException {
    Raster strip = data.of(picture());
    long dark = IntStream.of(strip.rgb()).filter(pixel -> Raster.luma(pixel) < 32).count();
    return dark > strip.rgb().length / 2
        && IntStream.range(0, strip.height()).anyMatch(row -> StatedBaseline.isLine(strip, row));
  }

  /** The brighter of two late frames, whose screens are full and whose erase bars differ. */
  private Raster picture() throws UnmeasurableException {
    if (picture == null) {
      int last = screens.count() - 1;
      picture = screens.whole(last);
      int[] late = picture.rgb();
      int[] earlier = last == 0 ? late : screens.whole(last * 5 / 7).rgb();
      Arrays.setAll(
          late, i -> Raster.luma(late[i]) < Raster.luma(earlier[i]) ? earlier[i] : late[i]);
    }
    return picture;
  }

  private static boolean isUsable(Box box) {
    return box.width() >= LEAST_SIDE && box.height() >= LEAST_SIDE;
  }
}
