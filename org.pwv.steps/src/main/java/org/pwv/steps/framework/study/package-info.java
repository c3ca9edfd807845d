/** The columns that a study sheet adds to a table, and how they pass from inputs to outputs. */
@ApiStatus.Internal
package org.pwv.steps.framework.study;

import org.jetbrains.annotations.ApiStatus;
