/**
 * Takes an ECG or a pulse as evenly spaced samples, and gives the times of its beats, each with a
 * status. Rules are written for a human heart, and a faster one is slowed to it first.
 */
@ApiStatus.Internal
package org.pwv.core.beats;

import org.jetbrains.annotations.ApiStatus;
