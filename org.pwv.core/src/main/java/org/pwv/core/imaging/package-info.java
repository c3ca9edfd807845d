/** Pixels: rasters, boxes, colours, and their PNG and JPEG forms. */
@ApiStatus.Internal
package org.pwv.core.imaging;

import org.jetbrains.annotations.ApiStatus;
