/** The columns that a study sheet adds to a table, and how they pass from inputs to outputs. */
package org.pwv.steps.framework.study;
