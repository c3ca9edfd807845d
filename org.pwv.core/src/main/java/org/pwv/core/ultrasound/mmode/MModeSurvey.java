package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.mmode.artery.ArteryChoice;
import org.pwv.core.ultrasound.mmode.artery.ArteryLikeness;
import org.pwv.core.ultrasound.mmode.artery.OpenLeaflet;
import org.pwv.core.ultrasound.mmode.artery.OwnBeats;
import org.pwv.core.ultrasound.mmode.artery.SpaceContents;
import org.pwv.core.ultrasound.mmode.artery.SpaceMotion;
import org.pwv.core.ultrasound.mmode.spaces.BeatClock;
import org.pwv.core.ultrasound.mmode.spaces.CoarseEchoes;
import org.pwv.core.ultrasound.mmode.spaces.MeanBeat;
import org.pwv.core.ultrasound.mmode.spaces.Space;
import org.pwv.core.ultrasound.mmode.spaces.SpaceSearch;
import org.pwv.core.ultrasound.mmode.spaces.Wall;
import org.pwv.core.ultrasound.mmode.spaces.WallTrack;
import org.pwv.core.ultrasound.tracing.Artefact;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.core.ultrasound.tracing.Echoes;
import org.pwv.core.ultrasound.tracing.TracingCode;

/** The spaces on one M-mode, and which of them is the artery. */
public final class MModeSurvey {
  /** Columns of 25 ms at rest, which still show a valve open and shut. */
  private static final double COLUMNS_IN_SYSTOLE = 16;

  /** With fewer columns than this in systole, a foot cannot be told from a peak. */
  private static final int FEWEST_COLUMNS_IN_SYSTOLE = 8;

  /** A parasternal line has five spaces, and each may be bounded in several ways. */
  private static final int MOST_SPACES = 40;

  /** The best of them on the mean beat are judged again along the whole strip. */
  private static final int MOST_JUDGED = 8;

  /** Breathing can hide a small distension in the mean beat, so these are followed too. */
  private static final int FEWEST_FOLLOWED = 3;

  /** But not beside a space that scores this, which lacks nothing but a valve. */
  private static final double SETTLED_SCORE = 0.7;

  /** Sets the scales of time where nothing repeats. */
  private static final int BEATS_ON_SCREEN = 4;

  /** A noisy diameter loses or gains a foot here and there. */
  private static final double AGREEING_SHARE = 0.8;

  private static final int MOST_OFFERED = 4;

  /**
   * A space that the user may choose, in the rows of the strip's pixels.
   *
   * @param nearRows its near border in each column
   * @param nearBand the band that makes the tracer take that border
   */
  public record Offer(double[] nearRows, double[] farRows, Band nearBand, Band farBand) {}

  private final Strip strip;
  private final Echoes echoes;
  private final double cycleS;
  private final Band nearBand;
  private final Band farBand;
  private final boolean isBanded;
  private final CoarseEchoes image;
  private final boolean isTimedByEcg;
  private final boolean hasCycle;
  private final MeanBeat mean;
  private final WallTrack track;
  private final SpaceSearch search;
  private final ArteryLikeness.Picture picture;
  private final ArteryChoice choice;

  MModeSurvey(
      Strip strip,
      List<Artefact> artefacts,
      @Nullable Band near,
      @Nullable Band far,
      double[] rPeaksS)
      throws UnmeasurableException {
    this.strip = strip;
    echoes = Echoes.of(strip, artefacts);
    boolean areSwapped = near != null && far != null && near.top() > far.bottom();
    nearBand = dataRows(areSwapped ? far : near);
    farBand = dataRows(areSwapped ? near : far);
    isBanded = near != null || far != null;
    double[] givenS =
        Arrays.stream(rPeaksS)
            .filter(s -> s > -strip.durationS() && s < 2 * strip.durationS())
            .toArray();
    isTimedByEcg = givenS.length > 1;
    double[] peaksS =
        isTimedByEcg ? givenS : OwnBeats.recurrencesS(echoes, strip.secondsPerColumn());
    hasCycle = peaksS.length > 1;
    cycleS = hasCycle ? BeatClock.usualCycleS(peaksS) : strip.durationS() / BEATS_ON_SCREEN;
    image =
        CoarseEchoes.of(
            echoes,
            strip.secondsPerColumn(),
            systoleS() / COLUMNS_IN_SYSTOLE,
            CoarseEchoes.SURVEY_ROWS);
    mean =
        MeanBeat.of(
            image, BeatClock.of(hasCycle ? peaksS : new double[1], cycleS, strip.durationS()));
    track = new WallTrack(image, systoleS(), false);
    search =
        new SpaceSearch(
            new WallTrack(mean.image(), mean.edges(), systoleS(), true),
            image.fromStrip(nearBand),
            image.fromStrip(farBand));
    picture =
        new ArteryLikeness.Picture(
            image.rows(), image.bin(), image.bin() * strip.unitsPerRow(), isTimedByEcg);
    List<ArteryLikeness> onMeanBeat =
        search.pairs(border -> ArteryLikeness.asWall(border) > 0).stream()
            .filter(rough -> ArteryLikeness.hasSize(rough.space(), picture))
            .filter(rough -> ArteryLikeness.mayBeLumen(new SpaceContents(rough.space(), mean)))
            .limit(MOST_SPACES)
            .map(search::refined)
            .filter(usual -> usual.space().width() > 1)
            .map(usual -> judge(usual, mean.repeated(usual.space())))
            .map(this::offLeaflets)
            .sorted(ArteryLikeness.BEST_FIRST)
            .limit(MOST_JUDGED)
            .toList();
    choice =
        ArteryChoice.among(
            IntStream.range(0, onMeanBeat.size())
                .mapToObj(i -> followed(onMeanBeat.get(i), i, onMeanBeat.get(0)))
                .toList());
  }

  /** Following is most of the work, and a space that failed on the mean beat is only offered. */
  private ArteryLikeness followed(ArteryLikeness first, int rank, ArteryLikeness best) {
    boolean isOpen = best.score() < SETTLED_SCORE;
    return isBanded || first.score() > best.score() / 4 || (isOpen && rank < FEWEST_FOLLOWED)
        ? judge(first.usual(), everyBeat(first.usual().space()))
        : first;
  }

  /**
   * A border on an open leaflet hides the valve, which then shows once the border is moved. Without
   * an ECG the move must also improve the timing, or it may have flattened a true pulse.
   */
  private ArteryLikeness offLeaflets(ArteryLikeness first) {
    return OpenLeaflet.leftOut(first.usual().space(), mean, first.clock())
        .map(space -> judge(first.usual().with(space), mean.repeated(space)))
        .filter(moved -> moved.valve() > 0 && (isTimedByEcg || moved.timing() > first.timing()))
        .orElse(first);
  }

  private ArteryLikeness judge(SpaceSearch.Pair usual, Space space) {
    var contents = new SpaceContents(usual.space(), mean);
    SpaceSearch.Surroundings surroundings = search.surroundings(usual);
    return (isTimedByEcg ? List.of(mean.clock()) : OwnBeats.clocks(usual.space(), contents, mean))
        .stream()
            .map(
                clock ->
                    new ArteryLikeness(
                        usual,
                        space,
                        surroundings,
                        contents.appearance(clock),
                        SpaceMotion.of(space, image, clock),
                        clock,
                        picture))
            .max(Comparator.comparingDouble(ArteryLikeness::timing))
            .orElseThrow();
  }

  private Space everyBeat(Space usual) {
    return track.everyBeat(usual, mean, image.fromStrip(nearBand), image.fromStrip(farBand));
  }

  /** Where the choice is not plain, the spaces that look like lumens, from the top down. */
  public List<Offer> offers() {
    if (isBanded || doubt().isOk()) {
      return List.of();
    }
    return choice.ranked().stream()
        .filter(each -> each.score() > 0 || each.likeness().asLumen() > 0)
        .limit(MOST_OFFERED)
        .map(each -> toStrip(each.space()))
        .sorted(Comparator.comparingDouble(Space::top))
        .map(
            space ->
                new Offer(
                    inPixels(space.near()),
                    inPixels(space.far()),
                    around(space.near()),
                    around(space.far())))
        .toList();
  }

  /**
   * When the beats of a strip without an ECG start.
   *
   * @param byFeetS the starts that the diameter's feet give. They are the more exact, and are taken
   *     where they agree with the motion of the whole picture.
   */
  public double[] beatStartsS(double[] byFeetS) {
    if (!hasCycle || choice.ranked().isEmpty()) {
      return byFeetS;
    }
    double[] byMotionS =
        Arrays.stream(choice.ranked().get(0).likeness().clock().startsS())
            .filter(timeS -> timeS >= 0 && timeS < strip.durationS() - systoleS() / 2)
            .toArray();
    long agreeing =
        Arrays.stream(byMotionS)
            .filter(own -> Arrays.stream(byFeetS).anyMatch(s -> Math.abs(s - own) < systoleS() / 2))
            .count();
    return agreeing >= Math.max(2, AGREEING_SHARE * Math.max(byFeetS.length, byMotionS.length - 1))
        ? byFeetS
        : byMotionS;
  }

  /** Whether there is anything to trace: a possible artery, or given bands. */
  public boolean hasSpace() {
    return isBanded || choice.hasPossibleArtery();
  }

  /** In the strip's columns, and in rows from the top of its data. */
  Space chosen() throws UnmeasurableException {
    if (choice.hasPossibleArtery() || (isBanded && !choice.ranked().isEmpty())) {
      return toStrip(choice.ranked().get(0).space());
    }
    if (isBanded) {
      return toStrip(everyBeat(search.plainest()));
    }
    throw new UnmeasurableException(
        !tooSlow().isUsable()
            ? tooSlow()
            : Status.refused(
                ArteryCode.NO_ARTERY,
                "no artery was found: no space between two walls swings or widens in systole as an artery does"));
  }

  /** A space that the user chose is used, whatever it looks like. */
  Status doubt() {
    Status doubt = Status.OK;
    if (!choice.isPlainArtery()) {
      doubt =
          Status.refused(ArteryCode.ARTERY_DOUBTFUL, "the traced space is not clearly an artery");
    } else if (choice.hasRival()) {
      doubt =
          Status.refused(ArteryCode.ARTERY_DOUBTFUL, "another space looks as much like an artery");
    }
    return tooSlow().and(isBanded ? new Status(true, doubt.findings()) : doubt);
  }

  private Status tooSlow() {
    double columns = systoleS() / strip.secondsPerColumn();
    return columns >= FEWEST_COLUMNS_IN_SYSTOLE
        ? Status.OK
        : Status.refused(
            RecordingCode.SWEEP_TOO_SLOW,
            "at %.0f beats a minute systole spans only %.0f pixels; check the time scale, or record with a faster sweep",
            60 / cycleS,
            columns);
  }

  Strip strip() {
    return strip;
  }

  Echoes echoes() {
    return echoes;
  }

  double cycleS() {
    return cycleS;
  }

  double systoleS() {
    return BeatClock.systoleS(cycleS);
  }

  Band band(Wall wall) {
    return wall == Wall.NEAR ? nearBand : farBand;
  }

  ArteryChoice choice() {
    return choice;
  }

  Space toStrip(Space space) {
    return Space.between(
        image.toStrip(Filters.gaussian(space.near(), 0.6), echoes.columns()),
        image.toStrip(Filters.gaussian(space.far(), 0.6), echoes.columns()));
  }

  private double[] inPixels(double[] dataRows) {
    return Arrays.stream(dataRows).map(row -> row + strip.dataTop()).toArray();
  }

  /** The rows that a border visits, and two echoes to spare. */
  private Band around(double[] dataRows) {
    double spare = 2.0 * image.echoRows() * image.bin();
    return new Band(
        Math.floor(strip.dataTop() + Numbers.min(dataRows) - spare),
        Math.ceil(strip.dataTop() + Numbers.max(dataRows) + spare));
  }

  private Band dataRows(@Nullable Band band) throws UnmeasurableException {
    int last = echoes.rows() - 1;
    if (band == null) {
      return new Band(0, last);
    }
    if (band.top() > strip.dataBottom() || band.bottom() < strip.dataTop() - 1) {
      throw UnmeasurableException.because(
          TracingCode.EDGE_CUT_OFF, "a wall's band lies outside the strip");
    }
    return new Band(
        Math.max(0, Math.min(last, band.top() - strip.dataTop())),
        Math.max(0, Math.min(last, band.bottom() - strip.dataTop())));
  }
}
