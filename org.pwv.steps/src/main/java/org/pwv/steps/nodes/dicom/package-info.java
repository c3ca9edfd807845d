/**
 * The DICOM Reader: takes files and folders, and gives a table of recordings and one of the files
 * that were not used.
 */
package org.pwv.steps.nodes.dicom;
