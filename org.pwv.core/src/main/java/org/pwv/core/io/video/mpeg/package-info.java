/** Takes frames of MPEG-2 or MPEG-4 part 2 video, and gives their order and their samples. */
package org.pwv.core.io.video.mpeg;
