package org.pwv.core.simulation;

import org.pwv.core.imaging.Box;

/** What one mode shows in the strip. Rows count from the top of the strip. */
interface StripContent {
  /** Fills one column with colours. */
  void draw(int column, double timeS, int[] rows);

  /** In mm for M-mode and m/s for Doppler. */
  double unitsPerRow();

  /** The row at which the scale reads zero. */
  int zeroRow();

  /** The distance between the scale's labels. */
  double labelStep();

  /** The label of the tick that lies so many steps below zero. */
  String label(int steps);

  Attributes region(Box box, double secondsPerColumn);
}
