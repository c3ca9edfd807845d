/** Takes columns of numbers, and gives evenly sampled signals, their spectra and summaries. */
@ApiStatus.Internal
package org.pwv.core.signal;

import org.jetbrains.annotations.ApiStatus;
