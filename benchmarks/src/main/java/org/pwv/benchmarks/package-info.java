/** Times the command and its kernels beside peers, and fills docs/performance.md. */
@ApiStatus.Internal
package org.pwv.benchmarks;

import org.jetbrains.annotations.ApiStatus;
