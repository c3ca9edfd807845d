/**
 * Takes frames of progressive 8-bit 4:2:0 H.264 video, and gives their order and their samples.
 * JCodec decodes the macroblocks. The order of frames and the lists of references are worked out
 * here, because its own are wrong for streams that hardware encoders write.
 */
@ApiStatus.Internal
package org.pwv.core.io.video.avc;

import org.jetbrains.annotations.ApiStatus;
