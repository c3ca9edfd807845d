package org.pwv.core.ultrasound.locate;

import org.pwv.core.imaging.Box;
import org.pwv.core.recording.Mode;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.screen.Banner;

/**
 * What is known of a strip before its frames are joined. An unknown scale is NaN.
 *
 * @param data the strip on the screen
 * @param room the rows that its margins may take, which stop short of any other strip
 * @param sweepX see {@code Still.pieces}
 * @param baselineRows the screen rows that the header may mean
 * @param whyUnscaled what to tell the user if a scale is missing
 * @param mustMove whether only its movement can show that this is a strip at all
 */
public record Plan(
    Mode mode,
    Box data,
    Box room,
    Banner banner,
    int sweepX,
    double secondsPerColumn,
    double unitsPerRow,
    double[] baselineRows,
    String whyUnscaled,
    Status cautions,
    boolean mustMove) {}
