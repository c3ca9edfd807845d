/** Takes a study's results, and gives its figures with their captions. */
@ApiStatus.Internal
package org.pwv.steps.nodes.report.figures;

import org.jetbrains.annotations.ApiStatus;
