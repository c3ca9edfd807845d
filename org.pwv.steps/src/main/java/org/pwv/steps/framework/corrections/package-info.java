/** Takes a corrections table, and gives each recording its own. */
@ApiStatus.Internal
package org.pwv.steps.framework.corrections;

import org.jetbrains.annotations.ApiStatus;
