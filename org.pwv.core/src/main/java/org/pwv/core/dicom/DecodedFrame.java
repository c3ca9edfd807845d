package org.pwv.core.dicom;

/**
 * A frame's samples, pixel by pixel and little-endian, whatever its transfer syntax was.
 *
 * @param isLumaChroma whether three samples are Y, Cb and Cr, and not red, green and blue
 */
record DecodedFrame(byte[] samples, boolean isLumaChroma) {}
