package org.pwv.core.ultrasound.mmode.spaces;

/** The two walls of an artery on an M-mode. */
public enum Wall {
  NEAR,
  FAR;

  /** The step in rows that leads from this wall into the lumen. */
  public int inward() {
    return this == NEAR ? 1 : -1;
  }

  /** Its place in a pair. */
  public int index() {
    return this == NEAR ? 0 : 1;
  }

  public Wall opposite() {
    return this == NEAR ? FAR : NEAR;
  }
}
