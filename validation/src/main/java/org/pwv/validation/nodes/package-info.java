/** Takes files or tables in memory, runs nodes as a user would, and gives their tables. */
@ApiStatus.Internal
package org.pwv.validation.nodes;

import org.jetbrains.annotations.ApiStatus;
