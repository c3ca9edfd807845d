/** Takes shapes, text and plots, and gives figures for print, as SVG and as PNG. */
@ApiStatus.Internal
package org.pwv.steps.framework.figure;

import org.jetbrains.annotations.ApiStatus;
