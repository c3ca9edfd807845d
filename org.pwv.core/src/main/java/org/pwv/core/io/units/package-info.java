/** Takes a column's name, and gives the quantity and unit that it states, and their conversion. */
@ApiStatus.Internal
package org.pwv.core.io.units;

import org.jetbrains.annotations.ApiStatus;
