/** Takes a table, and gives its rows by subject and examination. */
@ApiStatus.Internal
package org.pwv.steps.framework.grouping;

import org.jetbrains.annotations.ApiStatus;
