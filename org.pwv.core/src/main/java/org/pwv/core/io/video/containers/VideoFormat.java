package org.pwv.core.io.video.containers;

/** The codings of video that are decoded. */
public enum VideoFormat {
  MPEG_2,
  MPEG_4_PART_2,
  H_264
}
