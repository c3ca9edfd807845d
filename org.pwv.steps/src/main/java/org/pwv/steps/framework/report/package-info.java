/** Takes results, and gives the sections and charts that the page draws. */
@ApiStatus.Internal
package org.pwv.steps.framework.report;

import org.jetbrains.annotations.ApiStatus;
