/** Takes results beside their right answers, and gives errors, shares and verdicts on targets. */
@ApiStatus.Internal
package org.pwv.validation.score;

import org.jetbrains.annotations.ApiStatus;
