/** Takes two methods' values of the same subjects, and gives how well they agree. */
package org.pwv.core.stats.agreement;
