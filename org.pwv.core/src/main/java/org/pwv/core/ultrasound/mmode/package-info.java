/**
 * Finds the artery on an M-mode and traces its walls. It takes a strip and the starts of its beats,
 * and gives the two inner edges, or the reason why no space on the strip is an artery.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.mmode;

import org.jetbrains.annotations.ApiStatus;
