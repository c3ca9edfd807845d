package org.pwv.steps.framework.table;

/** The bytes of a picture or recording, which stay on disk until they are asked for. */
@FunctionalInterface
public interface Blob {
  /** Reads the bytes, on any thread. */
  byte[] bytes();

  static Blob of(byte[] bytes) {
    return () -> bytes;
  }
}
