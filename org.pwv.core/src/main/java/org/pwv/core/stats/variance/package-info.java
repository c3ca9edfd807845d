/** Takes repeated measurements, and gives the variances due to subjects, operators and chance. */
package org.pwv.core.stats.variance;
