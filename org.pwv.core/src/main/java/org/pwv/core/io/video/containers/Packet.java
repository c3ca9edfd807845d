package org.pwv.core.io.video.containers;

/**
 * Where one coded frame lies.
 *
 * @param timeS when it is shown, on the track's own clock; NaN where the container does not say
 */
public record Packet(long start, long length, double timeS) {}
