/** The columns and tables that pass between nodes. */
@ApiStatus.Internal
package org.pwv.steps.framework.columns;

import org.jetbrains.annotations.ApiStatus;
