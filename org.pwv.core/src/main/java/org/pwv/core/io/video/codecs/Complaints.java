package org.pwv.core.io.video.codecs;

import org.jcodec.common.logging.LogLevel;
import org.jcodec.common.logging.Logger;

/**
 * JCodec logs what it cannot decode and goes on with wrong pixels. Here that stops it. The copy of
 * the library is our own, so its logger serves nobody else.
 */
public final class Complaints {
  /** Its one warning while decoding is of the raw macroblocks that it misreads. */
  public static final class RawMacroblock extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static boolean areRaised;

  private Complaints() {}

  /** Must precede the first use of a JCodec decoder. */
  public static synchronized void raise() {
    if (!areRaised) {
      Logger.addSink(
          message -> {
            throw message.getLevel() == LogLevel.WARN
                ? new RawMacroblock()
                : new IllegalArgumentException(message.getMessage());
          });
      areRaised = true;
    }
  }
}
