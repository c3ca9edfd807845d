/**
 * Takes the magnitude and phase of an MR slice through both aortas, and gives the outline and the
 * flow of each in every frame.
 */
@ApiStatus.Internal
package org.pwv.core.mr.flow;

import org.jetbrains.annotations.ApiStatus;
