/**
 * What the readers of binary files share: bytes by position, the limits that keep a false file
 * within a small heap, and the reasons for refusing one.
 */
@ApiStatus.Internal
package org.pwv.core.io;

import org.jetbrains.annotations.ApiStatus;
