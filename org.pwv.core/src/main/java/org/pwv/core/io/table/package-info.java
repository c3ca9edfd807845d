/**
 * Takes a text file, workbook or recorder's file, and gives a checked table with named, typed
 * columns that can be read many times in bounded memory.
 */
@ApiStatus.Internal
package org.pwv.core.io.table;

import org.jetbrains.annotations.ApiStatus;
