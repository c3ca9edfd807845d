package org.pwv.core.io.video.codecs;

import java.util.Optional;
import org.pwv.core.UnmeasurableException;

/**
 * One coding of video. An instance surveys the packets of one stream, in the order of decoding. It
 * refuses what it would not decode rightly, and may fail with any runtime exception on damage.
 */
public interface Codec {
  /** Decodes packets in turn from an entry. Those that nothing refers to may be left out. */
  interface Decoder {
    /** Empty for a packet without a picture. */
    Optional<Planes> decode(byte[] packet) throws UnmeasurableException;
  }

  /** Starts a decoder with the headers that are in force at a key frame. */
  interface Entry {
    Decoder open() throws UnmeasurableException;
  }

  /**
   * What a packet's headers say.
   *
   * @param order rises in the order of display
   * @param isReference whether later packets need it
   * @param entry present if decoding can start at it
   */
  record Outline(long order, boolean isReference, Optional<Entry> entry) {
    /** A packet of headers alone, or one whose headers were cut off with the stream's start. */
    public static final Outline NO_PICTURE = new Outline(Long.MIN_VALUE, true, Optional.empty());

    /** A picture that is predicted from one that an editor has removed. */
    public static final Outline ORPHAN = new Outline(Long.MIN_VALUE, false, Optional.empty());
  }

  Outline survey(byte[] packet) throws UnmeasurableException;

  /** How to show the picture that was surveyed last. */
  Optional<Viewing> viewing();
}
