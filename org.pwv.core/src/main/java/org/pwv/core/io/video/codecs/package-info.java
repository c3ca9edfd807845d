/**
 * What every video coding has in common: a {@link org.pwv.core.io.video.codecs.Codec} takes coded
 * frames and gives their order and their {@link org.pwv.core.io.video.codecs.Planes}.
 */
@ApiStatus.Internal
package org.pwv.core.io.video.codecs;

import org.jetbrains.annotations.ApiStatus;
