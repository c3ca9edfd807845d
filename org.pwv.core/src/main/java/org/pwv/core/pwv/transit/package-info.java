/** Takes the flow curves of two sites, and gives the transit time between them by five methods. */
@ApiStatus.Internal
package org.pwv.core.pwv.transit;

import org.jetbrains.annotations.ApiStatus;
