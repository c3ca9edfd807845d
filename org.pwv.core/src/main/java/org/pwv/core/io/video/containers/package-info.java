/**
 * Takes an MP4 or MOV file, or an MPEG transport, program or elementary stream, and gives the coded
 * frames of its video as a {@link org.pwv.core.io.video.containers.Track}. Titles, dates and other
 * tracks are never read.
 */
@ApiStatus.Internal
package org.pwv.core.io.video.containers;

import org.jetbrains.annotations.ApiStatus;
