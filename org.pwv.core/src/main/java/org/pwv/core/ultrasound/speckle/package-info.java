/**
 * Takes the rows at which two walls of an M-mode cross their thresholds, and gives them with most
 * of the speckle's noise removed.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.speckle;

import org.jetbrains.annotations.ApiStatus;
