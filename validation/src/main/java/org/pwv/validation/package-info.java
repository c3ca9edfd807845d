/** Measures each method against known answers, and writes docs/validation.md. */
@ApiStatus.Internal
package org.pwv.validation;

import org.jetbrains.annotations.ApiStatus;
