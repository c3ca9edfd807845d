package org.pwv.core.ultrasound.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.Region;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.find.PageMargin;
import org.pwv.core.ultrasound.find.ScreenSurvey;
import org.pwv.core.ultrasound.find.StripFinder;
import org.pwv.core.ultrasound.screen.Banner;
import org.pwv.core.ultrasound.screen.ScreenCode;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/**
 * Decides where an image's strips are, and their modes and scales: by its header, then by hints.
 */
public final class Planner {
  public static final Status NO_STRIP =
      Status.refused(ScreenCode.NO_STRIP, "no M-mode or Doppler strip was recognised in it");

  /** Fewer pixels cannot show a heartbeat, or two walls. */
  private static final int LEAST_SIDE = 32;

  /** A region this large each way leaves no room for labels, so it is the screen and no strip. */
  private static final double WHOLE_SCREEN = 0.9;

  /** What one screen of any scanner spans, from a mouse's to the slowest sweep of a human's. */
  private record Span(double least, double most) {
    static final Span SECONDS = new Span(0.1, 60);
    static final Span MM = new Span(1, 500);
    static final Span M_PER_S = new Span(0.02, 30);

    /** The scale, or NaN if it gives the strip an impossible span. */
    double checked(double scale, int pixels) {
      return scale * pixels >= least && scale * pixels <= most ? scale : Double.NaN;
    }
  }

  private final ScreenFrames screens;
  private final Hints hints;
  private final Box image;
  private @Nullable ScreenSurvey survey;
  private @Nullable StripFinder finder;

  /** The image, less any page around it. It is looked for only together with the strip. */
  private Box screen;

  public Planner(ScreenFrames screens, Hints hints) {
    this.screens = screens;
    this.hints = hints;
    image = screens.screen();
    screen = image;
  }

  public List<Plan> fromRegions(List<Region> regions) throws UnmeasurableException {
    List<StatedStrip> strips = StatedStrip.allOf(regions);
    if (strips.isEmpty()) {
      return List.of(unstated("the file states no ultrasound region", false));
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

  /** Plans a screenshot or a video, which has no header. */
  public Plan fromPicture() throws UnmeasurableException {
    boolean isStill = screens.count() == 1;
    return unstated(isStill ? "a screenshot states none" : "a video states none", isStill);
  }

  private Plan unstated(String whyUnscaled, boolean isScreenshot) throws UnmeasurableException {
    Optional<Mode> given = hints.impliedMode();
    if (given.isPresent()) {
      return byHints(given.get(), locate(given.get()), whyUnscaled, Status.OK, false);
    }
    if (screens.isTimed() && screens.count() > 1) {
      double rateHz = (screens.count() - 1) / screens.timesS()[screens.count() - 1];
      Mode mode = rateHz < hints.dopplerBelowHz() ? Mode.DOPPLER : Mode.M_MODE;
      Status guessed =
          Status.OK.caution(
              ScreenCode.MODE_GUESSED,
              "the mode was judged from the frame rate of %.0f Hz",
              rateHz);
      Mode look = hints.box().isEmpty() && showsSpectrum() ? Mode.DOPPLER : Mode.M_MODE;
      return byHints(mode, locate(look), whyUnscaled, guessed, true);
    }
    if (isScreenshot && showsSpectrum()) {
      Status guessed =
          Status.OK.caution(ScreenCode.MODE_GUESSED, "the mode was judged from the picture");
      return byHints(Mode.DOPPLER, locate(Mode.DOPPLER), whyUnscaled, guessed, false);
    }
    throw new UnmeasurableException(NO_STRIP);
  }

  private Plan stale(Mode mode) throws UnmeasurableException {
    String why =
        "the file's regions lie beyond its image, so it was resized or cropped after calibration";
    try {
      return byHints(mode, locate(mode), why, Status.OK, false);
    } catch (UnmeasurableException e) {
      throw new UnmeasurableException(e.status().reworded(reason -> why + ", and " + reason));
    }
  }

  private Plan byHints(Mode mode, Box found, String why, Status cautions, boolean mustMove)
      throws UnmeasurableException {
    Banner banner = hints.box().isPresent() ? Banner.of(screen) : bannerOver(found, mode);
    Box data = banner.stripBelowText(found, mode);
    if (!isUsable(data)) {
      throw new UnmeasurableException(NO_STRIP);
    }
    return new Plan(
        mode,
        data,
        screen.union(data),
        banner,
        0,
        Double.NaN,
        Double.NaN,
        new double[0],
        why,
        cautions,
        mustMove);
  }

  private Plan stated(StatedStrip strip, List<StatedStrip> all) throws UnmeasurableException {
    Mode mode = strip.mode();
    Box data = strip.box().intersection(image);
    if (data.width() > WHOLE_SCREEN * image.width()
        && data.height() > WHOLE_SCREEN * image.height()) {
      data = hints.box().isPresent() ? locate(mode) : within(data, mode);
    }
    Banner banner = Banner.of(screen);
    if (hints.box().isEmpty() && banner.isCoveredBy(data)) {
      banner = bannerOver(data, mode);
      data = banner.stripBelowText(data, mode);
    }
    if (!isUsable(data)) {
      throw UnmeasurableException.because(
          RecordingCode.STRIP_TOO_SMALL, "its strip is too small to trace; export it at full size");
    }
    return new Plan(
        mode,
        data,
        roomAround(strip, all),
        banner,
        Math.max(0, strip.sweepX() + strip.box().left() - data.left()),
        Span.SECONDS.checked(strip.secondsPerColumn(), data.width()),
        (mode == Mode.M_MODE ? Span.MM : Span.M_PER_S).checked(strip.unitsPerRow(), data.height()),
        mode == Mode.DOPPLER ? StatedBaseline.candidates(strip.region()) : new double[0],
        strip.region().y().unit() == Region.UNIT_HERTZ
            ? "the file gives Doppler shift in Hz, and not velocity"
            : "the file states none, or one that no scanner has",
        strip.cautions(),
        false);
  }

  private Banner bannerOver(Box data, Mode mode) throws UnmeasurableException {
    return Banner.of(screen).withTextOver(data, mode, picture());
  }

  /** The strip in a region that is the whole screen. */
  private Box within(Box region, Mode mode) throws UnmeasurableException {
    Box found = finder().find(mode).filter(Planner::isUsable).orElse(region);
    // An erase bar at the edge looks like no strip. The joiner sees which columns never change.
    int slack = screens.count() > 1 ? region.width() / 16 : 0;
    return found.withColumns(
        found.left() - region.left() < slack ? region.left() : found.left(),
        region.right() - found.right() < slack ? region.right() : found.right());
  }

  /** Scanners overstate a sector's region by a few percent, but never a strip's. */
  private boolean isStale(List<Region> regions, List<StatedStrip> strips) {
    int width = image.width();
    int height = image.height();
    return strips.stream()
            .anyMatch(s -> s.box().right() > width + 1 || s.box().bottom() > height + 1)
        || regions.stream()
            .filter(region -> region.spatialFormat() == Region.FORMAT_2D)
            .anyMatch(region -> region.isStale(width * 21 / 20, height * 21 / 20));
  }

  private Box roomAround(StatedStrip strip, List<StatedStrip> all) {
    Box room = image;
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

  private Box locate(Mode mode) throws UnmeasurableException {
    if (hints.box().isEmpty()) {
      ScreenSurvey seen = survey(true);
      return finder()
          .find(mode)
          .map(seen::widened)
          .orElseThrow(() -> new UnmeasurableException(NO_STRIP));
    }
    Box box = hints.box().get();
    if (!box.intersection(image).equals(box) || !isUsable(box)) {
      throw UnmeasurableException.because(
          ScreenCode.STRIP_BOX_OUTSIDE,
          "the strip's box must lie within the image's %d by %d pixels, and be %d or more each way",
          image.width(),
          image.height(),
          LEAST_SIDE);
    }
    if (screens.count() == 1) {
      screen = PageMargin.screenIn(picture());
    }
    return box;
  }

  /** A spectrum has a ruled baseline and is mostly dark, which a colour M-mode is not. */
  private boolean showsSpectrum() throws UnmeasurableException {
    survey(true);
    Optional<Box> spectrum = finder().findRuledSpectrum();
    return spectrum.isPresent() && finder().isMostlyDark(spectrum.get());
  }

  private StripFinder finder() throws UnmeasurableException {
    if (finder == null) {
      screen = PageMargin.screenIn(picture());
      finder = new StripFinder(picture(), screen);
    }
    return finder;
  }

  private Raster picture() throws UnmeasurableException {
    return survey(false).picture();
  }

  private ScreenSurvey survey(boolean watchesMotion) throws UnmeasurableException {
    if (survey == null) {
      survey = new ScreenSurvey(screens, watchesMotion);
    }
    return survey;
  }

  private static boolean isUsable(Box box) {
    return box.width() >= LEAST_SIDE && box.height() >= LEAST_SIDE;
  }
}
