package org.pwv.core.simulation;

/** A pulsed Doppler spectrum whose envelope, at half its brightness, is the blood's velocity. */
final class DopplerEchoes implements SpectrumContent {
  private static final double WALL_FILTER_M_PER_S = 0.025;
  private static final double CLUTTER_M_PER_S = 0.06;
  private static final double GRAIN_ROWS = 2.5;
  private static final double GRAIN_S = 0.006;
  private static final int BASELINE_COLOUR = 0xb0b070;

  private final Pulse pulse;
  private final int baselineRow;
  private final double mPerSPerRow;
  private final int rowsPerForwardStep;
  private final int colour;
  private final double noise;
  private final Speckle blood;
  private final Speckle hiss;

  DopplerEchoes(Scanner scanner, Pulse pulse, long seed) {
    int rows = scanner.layout.strip().height();
    this.pulse = pulse;
    baselineRow = (int) (rows * (scanner.flowUpward ? 0.76 : 0.19));
    mPerSPerRow = pulse.artery().peakVelocityMPerS / (0.54 * rows);
    rowsPerForwardStep = scanner.flowUpward ? -1 : 1;
    colour = scanner.spectrumColour;
    noise = scanner.noise;
    blood = new Speckle(Seeds.derive(seed, 2), (int) (rows / GRAIN_ROWS) + 2);
    hiss = new Speckle(Seeds.derive(seed, 3), (int) (rows / GRAIN_ROWS) + 2);
  }

  @Override
  public void draw(int column, double timeS, int[] rows) {
    double velocity = pulse.velocityMPerS(timeS);
    double speed = Math.abs(velocity);
    double broadening = 3 * mPerSPerRow + 0.06 * speed;
    double contrast = 0.7 * Math.sqrt(noise);
    blood.moveTo(timeS / GRAIN_S);
    hiss.moveTo(timeS / GRAIN_S);
    for (int row = 0; row < rows.length; row++) {
      double forward = (row - baselineRow) * rowsPerForwardStep * mPerSPerRow;
      double along = velocity < 0 ? -forward : forward;
      // Most cells move nearly as fast as the fastest, which leaves a dimmer window inside.
      double filling = 115 + 70 * Curves.edge(along - 0.55 * speed, 0.4 * speed + broadening);
      double flow = along > 0 ? filling * (1 - Curves.edge(along - speed, broadening)) : 0;
      double clutter = 55 * (1 - Curves.step(Math.abs(forward) / (2 * CLUTTER_M_PER_S)));
      double level =
          Math.max(flow, clutter)
              * Curves.edge(Math.abs(forward) - WALL_FILTER_M_PER_S, WALL_FILTER_M_PER_S);
      double echo = Speckle.mottle(level, blood.at(row / GRAIN_ROWS), contrast);
      rows[row] = Paint.shade(colour, echo + 11 * noise * hiss.at(row / GRAIN_ROWS));
    }
    rows[baselineRow] = BASELINE_COLOUR;
  }

  @Override
  public double unitsPerRow() {
    return mPerSPerRow;
  }

  @Override
  public int zeroRow() {
    return baselineRow;
  }
}
