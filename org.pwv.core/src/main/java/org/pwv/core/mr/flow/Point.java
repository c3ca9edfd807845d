package org.pwv.core.mr.flow;

/** A place in the slice, in pixels from the centre of the top left one. */
public record Point(double x, double y) {}
