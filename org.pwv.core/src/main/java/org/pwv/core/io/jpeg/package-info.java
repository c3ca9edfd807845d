/**
 * Takes one frame coded as JPEG-LS or JPEG 2000 and gives its samples, and tells whether a JPEG is
 * whole.
 */
@ApiStatus.Internal
package org.pwv.core.io.jpeg;

import org.jetbrains.annotations.ApiStatus;
