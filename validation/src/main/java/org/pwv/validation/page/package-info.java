/** Takes the measurements, and gives the page's tables, plots and list of missed targets. */
@ApiStatus.Internal
package org.pwv.validation.page;

import org.jetbrains.annotations.ApiStatus;
