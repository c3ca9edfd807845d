/** What is wrong with a result, as codes and words. Every other package may use it. */
@ApiStatus.Internal
package org.pwv.core.status;

import org.jetbrains.annotations.ApiStatus;
