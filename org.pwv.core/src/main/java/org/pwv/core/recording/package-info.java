/** The stored kinds of recording, and their codecs. */
@ApiStatus.Internal
package org.pwv.core.recording;

import org.jetbrains.annotations.ApiStatus;
