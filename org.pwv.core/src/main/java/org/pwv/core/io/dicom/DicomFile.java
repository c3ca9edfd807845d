package org.pwv.core.io.dicom;

import java.nio.file.Path;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.header.DataSet;

/**
 * All that the project asks of a DICOM library. Opening reads the header alone, and a frame is read
 * when it is asked for. One thread uses an instance.
 */
public interface DicomFile extends AutoCloseable {
  static DicomFile open(Path path) throws UnmeasurableException {
    return ParsedFile.open(path);
  }

  /** Whether a file that starts with these bytes, 132 if it has them, is DICOM. */
  static boolean startsLikeOne(byte[] start) {
    return ParsedFile.firstElementAt(start) >= 0;
  }

  /** The attributes ahead of the pixels. They stay readable after closing. */
  DataSet header();

  /** Zero when the file holds no image. */
  int frameCount();

  int width();

  int height();

  /** Part of a frame, counted from zero, in the colours of the screen. */
  Raster picture(int frame, Box part) throws UnmeasurableException;

  default Raster picture(int frame) throws UnmeasurableException {
    return picture(frame, Box.ofSize(width(), height()));
  }

  /** A grey or palette frame's stored values, row by row: signed if they are, and not rescaled. */
  int[] samples(int frame) throws UnmeasurableException;

  @Override
  void close();
}
