/** Takes two methods' values of the same subjects, and gives how well they agree. */
@ApiStatus.Internal
package org.pwv.core.stats.agreement;

import org.jetbrains.annotations.ApiStatus;
