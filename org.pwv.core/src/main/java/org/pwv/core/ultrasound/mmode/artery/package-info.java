/**
 * Judges which space of an M-mode is the artery. It takes the spaces with what they show and how
 * they move, and gives them ranked; without an ECG it also times the beats.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.mmode.artery;

import org.jetbrains.annotations.ApiStatus;
