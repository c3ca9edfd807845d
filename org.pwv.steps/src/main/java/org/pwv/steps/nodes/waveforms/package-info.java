/** Waveform Reader: takes exported files, and gives one table of signals. */
@ApiStatus.Internal
package org.pwv.steps.nodes.waveforms;

import org.jetbrains.annotations.ApiStatus;
