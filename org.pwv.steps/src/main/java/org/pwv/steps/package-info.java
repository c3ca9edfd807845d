/** The catalogue of all steps. */
@ApiStatus.Internal
package org.pwv.steps;

import org.jetbrains.annotations.ApiStatus;
