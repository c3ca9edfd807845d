/** Takes simulated screens and real files, and gives checks of their reading and tracing. */
@ApiStatus.Internal
package org.pwv.validation.screens;

import org.jetbrains.annotations.ApiStatus;
