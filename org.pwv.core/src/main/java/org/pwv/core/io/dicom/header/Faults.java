package org.pwv.core.io.dicom.header;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.pwv.core.UnmeasurableException;

/** Reasons for refusing a file. None quotes its content, which may name the patient. */
public final class Faults {
  private Faults() {}

  public static UnmeasurableException damaged(String how) {
    return new UnmeasurableException("the file is damaged (" + how + "); export it again");
  }

  public static UnmeasurableException unreadable(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new UnmeasurableException("there is no such file or folder; check the path");
    }
    return new UnmeasurableException(
        cause instanceof AccessDeniedException
            ? "reading it is not permitted; check its permissions"
            : "it could not be read; check the disk or the network drive");
  }

  public static UnmeasurableException truncated() {
    return new UnmeasurableException(
        "the file is truncated, or states a false length; copy or export it again");
  }

  public static UnmeasurableException needsConverting(String encoding) {
    return new UnmeasurableException(
        "its pixels are stored as "
            + encoding
            + ", which is not decoded here; convert it with GDCM: gdcmconv --raw IN.dcm OUT.dcm");
  }
}
