/** Takes each method's series, and gives the numbers that a study reports. */
@ApiStatus.Internal
package org.pwv.steps.nodes.report.results;

import org.jetbrains.annotations.ApiStatus;
