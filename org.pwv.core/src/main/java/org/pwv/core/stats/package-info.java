/** Takes numbers, and gives estimates with intervals: means, regressions and tests. */
@ApiStatus.Internal
package org.pwv.core.stats;

import org.jetbrains.annotations.ApiStatus;
