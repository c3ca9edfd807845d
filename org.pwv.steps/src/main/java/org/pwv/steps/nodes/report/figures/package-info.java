/** Takes a study's results, and gives its figures with their captions. */
package org.pwv.steps.nodes.report.figures;
