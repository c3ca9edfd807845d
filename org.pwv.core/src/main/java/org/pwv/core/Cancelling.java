package org.pwv.core;

import java.util.concurrent.CancellationException;

/** Lets long work stop. A cancelled run interrupts its workers. */
public final class Cancelling {
  private Cancelling() {}

  /** Throws {@link CancellationException} on an interrupted thread. Cheap enough for each frame. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
