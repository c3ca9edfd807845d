/** Takes a column's name, and gives the quantity and unit that it states, and their conversion. */
package org.pwv.core.io.units;
