package org.pwv.core.io.dicom.pixels;

/**
 * A frame's samples, pixel by pixel and little-endian, whatever its transfer syntax was.
 *
 * @param isLumaChroma whether three samples are Y, Cb and Cr, and not red, green and blue
 */
public record DecodedFrame(byte[] samples, boolean isLumaChroma) {}
