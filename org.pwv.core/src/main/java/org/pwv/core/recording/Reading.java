package org.pwv.core.recording;

import java.util.List;

/**
 * A strip as it was read.
 *
 * @param frames how many its file holds
 * @param problems why a scale is missing, and how to supply it
 */
public record Reading(Strip strip, int frames, List<String> cautions, List<String> problems) {}
