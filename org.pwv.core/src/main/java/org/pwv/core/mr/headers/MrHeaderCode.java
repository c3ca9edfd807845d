package org.pwv.core.mr.headers;

import org.pwv.core.status.Code;

/** What is wrong with the images of an MR flow scan. */
public enum MrHeaderCode implements Code {
  /** The images include no phase images of a gated 2D slice. */
  NO_PHASE_IMAGES,
  /** The phase images came without their magnitude images. */
  NO_MAGNITUDE_IMAGES,
  /** The velocity is encoded along the slice, and not through it. */
  ENCODED_IN_PLANE,
  /** The series has too few frames, no trigger times, or several images at one. */
  MR_FRAMES_UNUSABLE,
  /** The header gives no pixel size. */
  NO_PIXEL_SPACING,
  /** Some frames of the beat are missing. */
  MR_FRAMES_MISSING,
  /** The header gives no scale of phase, so it was taken from the pixels. */
  PHASE_SCALE_GUESSED,
  /** Another flow scan of the same slice could not be used. */
  OTHER_SERIES_UNUSED
}
