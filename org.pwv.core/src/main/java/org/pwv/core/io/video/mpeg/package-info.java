/** Takes frames of MPEG-2 or MPEG-4 part 2 video, and gives their order and their samples. */
@ApiStatus.Internal
package org.pwv.core.io.video.mpeg;

import org.jetbrains.annotations.ApiStatus;
