/** Runs a step on its tables and settings, one job a subject, for either front. */
@ApiStatus.Internal
package org.pwv.steps.framework;

import org.jetbrains.annotations.ApiStatus;
