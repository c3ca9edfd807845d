package org.pwv.core.ultrasound.mmode;

/** The two walls of an artery on an M-mode. */
enum Wall {
  NEAR(1),
  FAR(-1);

  private final int inward;

  Wall(int inward) {
    this.inward = inward;
  }

  /** The step in rows that leads from this wall into the lumen. */
  int inward() {
    return inward;
  }
}
