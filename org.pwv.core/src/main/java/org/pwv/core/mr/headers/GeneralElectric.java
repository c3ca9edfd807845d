package org.pwv.core.mr.headers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pwv.core.mr.headers.MrFrame.Role;

/** GE, whose Image Type says nothing of phase and whose files have no rescale. */
final class GeneralElectric implements Maker {
  private static final String ACQUISITION = "GEMS_ACQU_01";
  private static final String PARAMETERS = "GEMS_PARM_01";
  private static final PrivateTag VENC_MM_PER_S = new PrivateTag(0x0019, ACQUISITION, 0xcc, "SS");
  private static final PrivateTag LEVELS_PER_RADIAN =
      new PrivateTag(0x0019, ACQUISITION, 0xe2, "DS");
  private static final PrivateTag KIND = new PrivateTag(0x0043, PARAMETERS, 0x30, "SS");
  private static final PrivateTag FLAGS = new PrivateTag(0x0043, PARAMETERS, 0x32, "US");

  /** The kinds that are velocity to the left, back and head; then those of an oblique slice. */
  private static final List<Integer> VELOCITIES = List.of(3, 4, 5, 9, 10, 11);

  private static final int COMPLEX_DIFFERENCE = 7;
  private static final int WEIGHTED_BY_MAGNITUDE = 2;

  @Override
  public Optional<Role> role(FrameAttributes frame) {
    if (frame.number(KIND) == COMPLEX_DIFFERENCE) {
      return Optional.of(Role.ANGIOGRAM);
    }
    return axisOf(frame) >= 0 ? Optional.of(Role.PHASE) : Optional.empty();
  }

  /** A scan of one direction gives its through-plane velocity the first kind, whatever the axis. */
  @Override
  public Optional<Role> direction(FrameAttributes frame) {
    int axis = axisOf(frame);
    double[] along = new double[3];
    Arrays.setAll(along, i -> i == axis ? 1 : 0);
    return Role.encodedAlong(along, frame)
        .map(role -> role == Role.IN_PLANE_PHASE && axis == 0 ? Role.PHASE_IF_ALONE : role);
  }

  @Override
  public double vencCmPerS(FrameAttributes frame) {
    return frame.number(VENC_MM_PER_S) / 10;
  }

  /** Values are radians times the scale, and perhaps times the magnitude. Without one, mm/s. */
  @Override
  public Optional<PhaseScale> scale(FrameAttributes frame, double vencCmPerS) {
    if (!(vencCmPerS(frame) > 0)) {
      return Optional.empty();
    }
    boolean isWeighted = ((int) frame.number(FLAGS) & WEIGHTED_BY_MAGNITUDE) != 0;
    double perRadian = frame.number(LEVELS_PER_RADIAN);
    double atVenc = isWeighted || perRadian > 0 ? Math.PI * perRadian : 10 * vencCmPerS;
    return Optional.of(new PhaseScale(1 / atVenc, 0, isWeighted, vencCmPerS));
  }

  /** Diffusion images use the same kinds, and have no VENC. */
  private int axisOf(FrameAttributes frame) {
    return vencCmPerS(frame) > 0 ? VELOCITIES.indexOf((int) frame.number(KIND)) % 3 : -1;
  }
}
