/** Takes a study's results and the settings in its rows, and gives its methods text. */
@ApiStatus.Internal
package org.pwv.steps.nodes.report.text;

import org.jetbrains.annotations.ApiStatus;
