/** Study Sheet: takes any table and a sheet, and gives the table with the sheet's columns. */
package org.pwv.steps.nodes.sheet;
