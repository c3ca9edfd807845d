package org.pwv.core.mr.headers;

import java.util.List;
import java.util.Optional;

/**
 * What a maker's private attributes add to the standard's. Each looks only at its own, so a file
 * whose Manufacturer was removed is still read.
 */
interface Maker {
  static List<Maker> all() {
    return List.of(new Siemens(), new GeneralElectric(), new Philips());
  }

  /** The sequence in which it keeps further attributes of a frame. */
  default Optional<PrivateTag> frameSequence() {
    return Optional.empty();
  }

  /** What the frame shows, if the maker says. Phase is not yet told apart by its direction. */
  Optional<MrFrame.Role> role(FrameAttributes frame);

  /** For a phase image, if the maker says: which way its velocity is encoded. */
  Optional<MrFrame.Role> direction(FrameAttributes frame);

  /** The VENC; NaN where it states none. */
  double vencCmPerS(FrameAttributes frame);

  /** The scale of phase, if it is not in the standard's attributes. */
  default Optional<PhaseScale> scale(FrameAttributes frame, double vencCmPerS) {
    return Optional.empty();
  }
}
