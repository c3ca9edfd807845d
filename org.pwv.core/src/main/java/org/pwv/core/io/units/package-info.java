/** Takes the name of a column, and gives its quantity, unit and conversion. */
@ApiStatus.Internal
package org.pwv.core.io.units;

import org.jetbrains.annotations.ApiStatus;
