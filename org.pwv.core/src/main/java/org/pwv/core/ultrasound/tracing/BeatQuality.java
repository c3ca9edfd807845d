package org.pwv.core.ultrasound.tracing;

import java.util.List;
import org.pwv.core.status.Status;

/**
 * How far the tracing of one beat can be trusted.
 *
 * @param seenShare the share of its columns in which the worse edge was found
 * @param scatterPx the root mean square distance of the found points from the spline
 * @param likeness its correlation with the recording's median beat; NaN for a lone beat
 */
public record BeatQuality(
    double seenShare, double scatterPx, double likeness, List<Status> findings) {}
