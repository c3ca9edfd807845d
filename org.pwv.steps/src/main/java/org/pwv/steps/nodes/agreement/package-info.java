/** Method Agreement: takes pwv tables, and gives how well each two methods agree. */
@ApiStatus.Internal
package org.pwv.steps.nodes.agreement;

import org.jetbrains.annotations.ApiStatus;
