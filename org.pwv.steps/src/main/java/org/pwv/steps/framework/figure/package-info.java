/** Takes shapes, text and plots, and gives figures for print, as SVG and as PNG. */
package org.pwv.steps.framework.figure;
