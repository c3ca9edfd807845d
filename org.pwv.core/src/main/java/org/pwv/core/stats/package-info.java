/** Takes numbers, and gives estimates with intervals: means, regressions and tests. */
package org.pwv.core.stats;
