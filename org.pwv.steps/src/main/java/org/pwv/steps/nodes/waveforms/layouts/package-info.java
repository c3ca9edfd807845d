/**
 * Takes curves as labs lay them out (wide, long, a row a curve, a file a curve), and gives a table
 * with one row a time and one column a curve. Other tables pass unchanged.
 */
@ApiStatus.Internal
package org.pwv.steps.nodes.waveforms.layouts;

import org.jetbrains.annotations.ApiStatus;
