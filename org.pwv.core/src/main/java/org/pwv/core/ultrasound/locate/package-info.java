/**
 * Says where a strip is and what its scales are: takes the header and the user's hints, and gives a
 * plan.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.locate;

import org.jetbrains.annotations.ApiStatus;
