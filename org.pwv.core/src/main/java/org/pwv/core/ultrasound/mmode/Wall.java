package org.pwv.core.ultrasound.mmode;

/** The two walls of an artery on an M-mode. */
enum Wall {
  NEAR,
  FAR;

  /** The step in rows that leads from this wall into the lumen. */
  int inward() {
    return this == NEAR ? 1 : -1;
  }

  /** Its place in a pair. */
  int index() {
    return this == NEAR ? 0 : 1;
  }

  Wall opposite() {
    return this == NEAR ? FAR : NEAR;
  }
}
