package org.pwv.core.pwv.transit;

/** One beat's transit time by one method, and the SD that the curves' noise gives it. */
record Delay(double seconds, double noiseS) {}
