/**
 * Takes an artery and a seed, and gives simulated signals and DICOM files with their truth. Its
 * public types are offered, except those marked internal.
 */
package org.pwv.core.simulation;
