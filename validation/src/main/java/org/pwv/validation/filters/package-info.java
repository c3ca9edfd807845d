/**
 * Takes simulated arches and tubes, and gives the tables of filters that {@code robust} expects.
 */
@ApiStatus.Internal
package org.pwv.validation.filters;

import org.jetbrains.annotations.ApiStatus;
