/** The science, on records and arrays. It knows no table, setting or front. */
@ApiStatus.Internal
package org.pwv.core;

import org.jetbrains.annotations.ApiStatus;
