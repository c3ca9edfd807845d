/** Takes each method's series, and gives the numbers that a study reports. */
package org.pwv.steps.nodes.report.results;
