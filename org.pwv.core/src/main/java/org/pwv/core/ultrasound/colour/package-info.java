/**
 * Reads colour tissue Doppler: takes a loop and its colour bar or calibration, and gives the
 * velocities in its colour box. It refuses a loop whose colour is blood flow.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.colour;

import org.jetbrains.annotations.ApiStatus;
