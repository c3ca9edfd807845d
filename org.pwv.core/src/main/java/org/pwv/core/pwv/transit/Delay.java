package org.pwv.core.pwv.transit;

/**
 * One beat's transit time by one method.
 *
 * @param noiseS the SD that the curves' noise gives it
 * @param echoS the further SD from echoes that the curves leave open; 0 if the method cannot tell
 */
record Delay(double seconds, double noiseS, double echoS) {
  Delay(double seconds, double noiseS) {
    this(seconds, noiseS, 0);
  }
}
