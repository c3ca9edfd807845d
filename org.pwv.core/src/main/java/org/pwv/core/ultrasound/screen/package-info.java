/**
 * What locating and joining share: the frames of a screen, its banner, runs of its pixels, and the
 * codes of what can be wrong with a strip.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.screen;

import org.jetbrains.annotations.ApiStatus;
