/** Cohort Simulator: takes settings, and gives simulated signals or files, and the truth. */
@ApiStatus.Internal
package org.pwv.steps.nodes.cohort;

import org.jetbrains.annotations.ApiStatus;
