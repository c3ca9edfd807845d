/** Takes columns of numbers, and gives evenly sampled signals, their spectra and summaries. */
package org.pwv.core.signal;
