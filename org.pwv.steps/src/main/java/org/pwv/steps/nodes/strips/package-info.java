/**
 * What Diameter Tracer and Velocity Tracer share. It takes recordings, their beats and corrections,
 * and gives the waveform, the quality of each beat and the section of the view.
 */
@ApiStatus.Internal
package org.pwv.steps.nodes.strips;

import org.jetbrains.annotations.ApiStatus;
