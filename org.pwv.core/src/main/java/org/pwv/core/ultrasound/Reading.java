package org.pwv.core.ultrasound;

import org.pwv.core.recording.Strip;
import org.pwv.core.status.Status;

/**
 * A strip as it was read.
 *
 * @param frames how many its file holds
 * @param status its cautions, of which a missing scale is the last
 */
public record Reading(Strip strip, int frames, Status status) {}
