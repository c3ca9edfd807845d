/**
 * Puts a strip's columns in the order of time: takes frames that sweep or scroll, or one still, and
 * gives one image with the places at which time jumps.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.join;

import org.jetbrains.annotations.ApiStatus;
