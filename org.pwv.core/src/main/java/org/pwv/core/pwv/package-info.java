/** What the estimators share: they take waveforms, and give a PWV with its status. */
@ApiStatus.Internal
package org.pwv.core.pwv;

import org.jetbrains.annotations.ApiStatus;
