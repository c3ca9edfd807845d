/** Study Report: takes pwv tables, and gives a paper's tables, figures and methods text. */
package org.pwv.steps.nodes.report;
