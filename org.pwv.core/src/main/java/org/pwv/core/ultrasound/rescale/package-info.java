/**
 * Finds a scale that the operator changed during a loop: takes the steps of a join, and gives the
 * frames over which nothing changes.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.rescale;

import org.jetbrains.annotations.ApiStatus;
