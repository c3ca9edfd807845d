/**
 * Takes one frame coded as JPEG-LS or JPEG 2000 and gives its samples, and tells whether a JPEG is
 * whole.
 */
package org.pwv.core.io.jpeg;
