/** Takes repeated measurements, and gives the variances due to subjects, operators and chance. */
@ApiStatus.Internal
package org.pwv.core.stats.variance;

import org.jetbrains.annotations.ApiStatus;
