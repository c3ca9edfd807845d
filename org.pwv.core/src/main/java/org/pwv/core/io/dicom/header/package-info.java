/** Takes the bytes of a DICOM file and gives its attributes and where its pixels lie. */
package org.pwv.core.io.dicom.header;
