/**
 * What the tracers of walls and of envelopes share. It takes a strip and gives its brightness
 * without overlays; it takes a tracing and gives a grade and a picture for each beat.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.tracing;

import org.jetbrains.annotations.ApiStatus;
