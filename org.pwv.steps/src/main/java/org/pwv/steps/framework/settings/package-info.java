/** A setting, declared once for its dialog field, its flag and its help. */
@ApiStatus.Internal
package org.pwv.steps.framework.settings;

import org.jetbrains.annotations.ApiStatus;
