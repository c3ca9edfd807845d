/** Takes a study's results and the settings in its rows, and gives its methods text. */
package org.pwv.steps.nodes.report.text;
