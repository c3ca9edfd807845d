package org.pwv.core.ultrasound.colour;

import org.pwv.core.status.Code;

/** What is wrong with a colour loop as it was read. */
public enum ColourCode implements Code {
  /** The colour shows the flow of blood, and not the motion of the walls. */
  COLOUR_FLOW,
  /** Neither the header nor a bar on the screen gives the colours their velocities. */
  NO_COLOUR_BAR,
  /** The loop's colours are not those of its bar. */
  COLOURS_UNLIKE_BAR,
  /** The colour is mixed with the grey picture, and so read less exactly. */
  COLOUR_BLENDED,
  /** No colour changes from frame to frame. */
  NO_MOVING_COLOUR
}
