/** Takes a DICOM frame as it is stored, and gives its samples and its colours on the screen. */
package org.pwv.core.io.dicom.pixels;
