/** Takes the names of parts, measures them, and gives docs/validation.md with its plots. */
@ApiStatus.Internal
package org.pwv.validation;

import org.jetbrains.annotations.ApiStatus;
