/** Takes tables of results, and gives each method's series, paired and with covariates. */
package org.pwv.steps.nodes.series;
