package org.pwv.core.simulation;

import java.util.Arrays;
import java.util.Random;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.simulation.mmode.Layer;
import org.pwv.core.simulation.mmode.Scene;

/** An M-mode of a {@link Scene}, with a random gain, blur, speckle, rib shadows and labels. */
final class SceneEchoes implements StripContent {
  private static final int WHITE = 0xffffff;
  private static final int GRAINS = 512;

  /** The mean and SD of the square root of a Rayleigh amplitude whose mean is 1. */
  private static final double ROOT_MEAN = 0.963;

  private static final double ROOT_SD = 0.27;

  private final Scene scene;
  private final double mmPerRow;
  private final double blurRows;
  private final double gain;
  private final double attenuation;
  private final double blackLevel;
  private final double speckleLevels;
  private final double grainS;
  private final double shadowEveryS;
  private final double shadowPhase;
  private final double shadowDepth;
  private final Speckle still;
  private final Speckle moving;
  private final Speckle blood;
  private final Raster labels;
  private final double[] levels;

  SceneEchoes(Scanner scanner, Scene scene, long seed) {
    Box strip = scanner.layout.strip();
    Random random = Seeds.random(seed, "scene");
    this.scene = scene;
    mmPerRow = scene.depthMm() / strip.height();
    blurRows = Math.max(1.5, strip.height() * random.nextDouble(0.004, 0.009));
    gain = random.nextDouble(0.6, 1.15);
    attenuation = random.nextDouble(-0.15, 0.4);
    blackLevel = random.nextInt(5) == 0 ? random.nextDouble(10, 60) : 0;
    speckleLevels = Math.sqrt(scanner.noise) * random.nextDouble(14, 30);
    grainS = random.nextDouble(0.015, 0.07);
    shadowEveryS = random.nextDouble(3, 6);
    shadowPhase = random.nextDouble();
    shadowDepth = random.nextInt(4) == 0 ? random.nextDouble(0.4, 0.95) : 0;
    still = new Speckle(Seeds.derive(seed, 2), GRAINS);
    moving = new Speckle(Seeds.derive(seed, 3), GRAINS);
    blood = new Speckle(Seeds.derive(seed, 4), GRAINS);
    labels = Raster.black(strip.width(), strip.height());
    levels = new double[strip.height()];
    if (scanner.callipers) {
      drawLabels(random);
    }
  }

  /** Words, and callipers with a dotted or a solid line. */
  private void drawLabels(Random random) {
    for (String word : new String[] {"AA", "LA", "2.9 CM", "DIST"}) {
      int x = random.nextInt(labels.width());
      int top = (int) (labels.height() * random.nextDouble(0.2, 0.6));
      int length = (int) (labels.height() * random.nextDouble(0.1, 0.3));
      Paint.text(labels, x + 6, top + length / 2, word, WHITE);
      if (random.nextBoolean()) {
        int spacing = random.nextBoolean() ? 2 : 5;
        for (int y = top; y < top + length; y += spacing) {
          Paint.fill(labels, Box.at(x, y, 2, 2), WHITE);
        }
        Paint.fill(labels, Box.at(x - 5, top, 12, 2), WHITE);
        Paint.fill(labels, Box.at(x - 5, top + length, 12, 2), WHITE);
      }
    }
  }

  @Override
  public void draw(int column, double timeS, int[] rows) {
    still.moveTo(timeS / (20 * grainS));
    moving.moveTo(timeS / grainS);
    blood.moveTo(column / 1.5);
    Arrays.fill(levels, 0);
    for (Layer layer : scene.layers(timeS)) {
      paint(layer);
    }
    double sinceShadowS = Curves.wrap(timeS - shadowPhase * shadowEveryS, shadowEveryS / 2);
    double shadow = shadowDepth * Curves.bump(sinceShadowS / 0.08);
    for (int row = 0; row < rows.length; row++) {
      double depth = (double) row / rows.length;
      double echo =
          levels[row] * gain * (1 - attenuation * depth) * (1 - shadow * Curves.step(5 * depth));
      rows[row] =
          Paint.shade(WHITE, blackLevel + (1 - blackLevel / 255) * Math.max(0, echo))
              | labels.at(column % labels.width(), row);
    }
  }

  private void paint(Layer layer) {
    double top = layer.topMm() / mmPerRow;
    double bottom = layer.bottomMm() / mmPerRow;
    Speckle speckle =
        switch (layer.texture()) {
          case STILL -> still;
          case MOVING, MIRROR -> moving;
          case BLOOD -> blood;
        };
    double roughness =
        switch (layer.texture()) {
          case STILL, MOVING -> 1.2;
          case MIRROR -> 0.5;
          case BLOOD -> 0.7;
        };
    int end = (int) Math.min(levels.length, bottom + blurRows + 1);
    for (int row = (int) Math.max(0, top - blurRows); row < end; row++) {
      double cover = layer.opacity() * Curves.band(row, top, bottom, 1.5 * blurRows);
      // Each layer reads its own stretch of the field, so that no two share a pattern.
      double grain =
          (row - top) / blurRows + (layer.texture() == Layer.Texture.BLOOD ? 0 : layer.level());
      double deviate = (Math.sqrt(speckle.at(grain)) - ROOT_MEAN) / ROOT_SD;
      levels[row] += cover * (layer.level() + roughness * speckleLevels * deviate - levels[row]);
    }
  }

  @Override
  public double unitsPerRow() {
    return mmPerRow;
  }

  @Override
  public int zeroRow() {
    return 0;
  }

  @Override
  public double labelStep() {
    return scene.depthMm() < 60 ? 10 : 50;
  }

  @Override
  public String label(int steps) {
    return Integer.toString((int) labelStep() / 10 * steps);
  }

  @Override
  public Attributes region(Box box, double secondsPerColumn) {
    return Regions.mMode(box, secondsPerColumn, mmPerRow);
  }
}
