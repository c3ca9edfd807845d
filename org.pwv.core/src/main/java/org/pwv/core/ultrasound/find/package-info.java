/**
 * Finds the strip on a screen that does not say where it is: takes a picture or a few frames, and
 * gives the strip's box.
 */
package org.pwv.core.ultrasound.find;
