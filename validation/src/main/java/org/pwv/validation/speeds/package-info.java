/** Takes simulated arteries, and gives each method's attempts at their known wave speeds. */
@ApiStatus.Internal
package org.pwv.validation.speeds;

import org.jetbrains.annotations.ApiStatus;
