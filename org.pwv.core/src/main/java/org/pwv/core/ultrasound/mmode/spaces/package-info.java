/**
 * Finds the borders on an M-mode, pairs them into spaces and follows them. It takes the echoes of a
 * strip and its beats, and gives each space on the mean beat and along the strip.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.mmode.spaces;

import org.jetbrains.annotations.ApiStatus;
