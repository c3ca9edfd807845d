/** Takes a strip, and gives the ECG that the scanner drew on it, if there is one. */
@ApiStatus.Internal
package org.pwv.core.ultrasound.ecg;

import org.jetbrains.annotations.ApiStatus;
