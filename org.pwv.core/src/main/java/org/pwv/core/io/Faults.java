package org.pwv.core.io;

import static org.pwv.core.UnmeasurableException.because;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.status.GeneralCode;

/** Reasons for refusing a file. None quotes its content, which may name the patient. */
public final class Faults {
  private Faults() {}

  public static UnmeasurableException damaged(String how) {
    return because(FileCode.FILE_DAMAGED, "the file is damaged (%s); export it again", how);
  }

  public static UnmeasurableException unreadable(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return because(FileCode.FILE_NOT_FOUND, "there is no such file or folder; check the path");
    }
    return because(
        GeneralCode.FILE_ERROR,
        cause instanceof AccessDeniedException
            ? "reading it is not permitted; check its permissions"
            : "it could not be read; check the disk or the network drive");
  }

  public static UnmeasurableException truncated() {
    return because(
        FileCode.FILE_TRUNCATED,
        "the file is truncated, or states a false length; copy or export it again");
  }

  public static UnmeasurableException frameCutShort(String encoding) {
    return because(
        FileCode.FILE_TRUNCATED,
        "a %s frame in it is truncated (cut short) or corrupt; copy or export it again",
        encoding);
  }

  /** For the frames of a DICOM file that are coded one by one. */
  public static UnmeasurableException needsConverting(String encoding) {
    return because(
        FileCode.NEEDS_CONVERTING,
        "its pixels are stored as %s, which is not decoded here; convert it with GDCM: gdcmconv"
            + " --raw IN.dcm OUT.dcm",
        encoding);
  }

  /** For video. The remedy depends on what holds it, so the reader of that adds it. */
  public static UnmeasurableException undecodedVideo(String encoding) {
    return because(
        FileCode.NEEDS_CONVERTING, "its video is %s, which is not decoded here", encoding);
  }
}
