package org.pwv.core.io.video.codecs;

import org.pwv.core.imaging.Box;

/**
 * How a frame's samples become a picture.
 *
 * @param visible the part of the coded frame that is shown
 * @param isFullRange whether luma runs from 0 to 255, and not from 16 to 235
 * @param isBt709 whether the colours are those of high-definition television, and not of BT.601
 */
public record Viewing(Box visible, boolean isFullRange, boolean isBt709) {
  /** The number by which every coding names the matrix of BT.709 (ITU-T H.273). */
  public static final int BT_709_MATRIX = 1;
}
