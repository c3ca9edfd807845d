/** ECG Beat Splitter: takes recordings or a signal, and gives beats. */
@ApiStatus.Internal
package org.pwv.steps.nodes.ecg;

import org.jetbrains.annotations.ApiStatus;
