/**
 * Takes a MATLAB file of version 5 to 7, and gives its numeric signals as blocks of channels. Of
 * its text, only the channels' names and units are used.
 */
@ApiStatus.Internal
package org.pwv.core.io.table.matlab;

import org.jetbrains.annotations.ApiStatus;
