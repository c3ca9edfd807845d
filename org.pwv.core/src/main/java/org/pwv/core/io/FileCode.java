package org.pwv.core.io;

import org.pwv.core.status.Code;

/** Why a file's content cannot be read. */
public enum FileCode implements Code {
  /** There is no such file or folder. */
  FILE_NOT_FOUND,
  /** The file is not of a kind that is read here. */
  UNKNOWN_FILE_KIND,
  /** The file ends early, or a frame in it does. */
  FILE_TRUNCATED,
  /** The file contradicts itself or its format. */
  FILE_DAMAGED,
  /** The file is beyond one of the stated limits. */
  FILE_TOO_LARGE,
  /** The pixels are encoded in a way that is not decoded here, so the file must be converted. */
  NEEDS_CONVERTING
}
