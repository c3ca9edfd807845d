package org.pwv.core.mr.flow;

import org.pwv.core.status.Code;

/** What is wrong with the flow that was traced in an MR slice. */
public enum MrFlowCode implements Code {
  /** The slice does not show two large pulsing arteries. */
  AORTAS_NOT_FOUND,
  /** A seed point does not lie in an artery of its own, or its row cannot be used. */
  SEED_MISPLACED,
  /** The shape, direction, timing or size of a flow suggests that a lumen is another vessel. */
  LUMEN_DOUBTFUL,
  /** The blood is so much faster than the VENC that unwrapping is uncertain or impossible. */
  VENC_TOO_LOW,
  /** Neither the header nor a setting gives the VENC. */
  NO_VENC,
  /** A setting replaces the header's VENC. */
  VENC_REPLACED
}
