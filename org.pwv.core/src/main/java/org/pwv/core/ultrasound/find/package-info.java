/**
 * Finds the strip on a screen that does not say where it is: takes a picture or a few frames, and
 * gives the strip's box.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.find;

import org.jetbrains.annotations.ApiStatus;
