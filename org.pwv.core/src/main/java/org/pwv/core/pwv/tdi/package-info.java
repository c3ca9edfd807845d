/** Takes the wall velocities of several lines along an artery, and gives the PWV between them. */
@ApiStatus.Internal
package org.pwv.core.pwv.tdi;

import org.jetbrains.annotations.ApiStatus;
