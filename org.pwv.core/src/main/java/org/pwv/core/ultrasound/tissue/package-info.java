/** Takes a colour tissue Doppler loop, and gives the velocity of both walls on each line. */
@ApiStatus.Internal
package org.pwv.core.ultrasound.tissue;

import org.jetbrains.annotations.ApiStatus;
