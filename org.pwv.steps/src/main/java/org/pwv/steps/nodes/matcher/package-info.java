/** Beat Group Matcher: takes diameter and velocity, and gives pairs of beats. */
@ApiStatus.Internal
package org.pwv.steps.nodes.matcher;

import org.jetbrains.annotations.ApiStatus;
