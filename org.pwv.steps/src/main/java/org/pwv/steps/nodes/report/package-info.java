/** Study Report: takes pwv tables, and gives a paper's tables, figures and methods text. */
@ApiStatus.Internal
package org.pwv.steps.nodes.report;

import org.jetbrains.annotations.ApiStatus;
