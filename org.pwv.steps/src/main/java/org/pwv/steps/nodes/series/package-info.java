/** Takes tables of results, and gives each method's series, paired and with covariates. */
@ApiStatus.Internal
package org.pwv.steps.nodes.series;

import org.jetbrains.annotations.ApiStatus;
