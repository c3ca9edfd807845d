/** Takes a DICOM file and gives its attributes, ultrasound regions, frame times and frames. */
package org.pwv.core.io.dicom;
