/**
 * Takes an EDF, BDF or WFDB file, and gives its signals as blocks of evenly sampled channels that
 * are read on demand. What the file says of the patient is never read.
 */
@ApiStatus.Internal
package org.pwv.core.io.table.channels;

import org.jetbrains.annotations.ApiStatus;
