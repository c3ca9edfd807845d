/** Takes the catalogue of steps, and writes each node's factory and dialog during the build. */
@ApiStatus.Internal
package org.pwv.knime.generator;

import org.jetbrains.annotations.ApiStatus;
