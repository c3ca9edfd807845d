package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pwv.core.Outside;
import org.pwv.core.signal.Numbers;

/** The screens of {@link RealMModesTest} keep their answers however they were exported. */
class ExportedMModesTest {
  private static final double SMALL_SCALE = 0.6;

  /** A little past the third R peak of the aortic root. */
  private static final int TWO_BEATS_PX = 537;

  enum Export {
    SMALL,
    JPEG,
    GREY,
    BRIGHT,
    DARK,
    TWO_BEATS,
    DARK_WITHOUT_ECG
  }

  @TempDir Path folder;

  /**
   * The left atrium behind the root is as wide, but ends at 11 cm. Depths shift with the strip's
   * top.
   */
  @ParameterizedTest
  @EnumSource
  void theRootIsStillTraced(Export export) throws IOException {
    Call call = analyze("philips_aortic_root.png", 0.3584, export);

    var grades = call.column("diameter_quality", "grade");
    if (export == Export.DARK_WITHOUT_ECG) {
      // Timed by its feet, a beat may start before the atrial dip, which counts as narrowing.
      assertThat(grades).filteredOn(grade -> !grade.equals("poor")).hasSizeGreaterThanOrEqualTo(3);
    } else {
      assertThat(grades).isNotEmpty().doesNotContain("poor");
    }
    assertThat(Numbers.median(call.numbers("diameter", "diameter_mm"))).isBetween(25.0, 35.0);
    assertThat(Numbers.median(call.numbers("diameter_quality", "far_wall_mm")))
        .isBetween(65.0, 95.0);
  }

  /** Darkening turns the liver's texture and the muscle behind the valve into seeming lumens. */
  @ParameterizedTest
  @CsvSource({
    "philips_vena_cava.png, 0.4573, DARK",
    "philips_vena_cava.png, 0.4573, TWO_BEATS",
    "philips_mitral_valve.png, 0.2825, DARK",
    "philips_mitral_valve.png, 0.2825, DARK_WITHOUT_ECG",
    "philips_mitral_valve.png, 0.2825, SMALL"
  })
  void aVeinOrAValveStillGivesNoDiameter(String name, double mmPerPixel, Export export)
      throws IOException {
    assertThat(analyze(name, mmPerPixel, export).column("diameter", "status_codes"))
        .isNotEmpty()
        .allMatch(codes -> codes.contains("no-artery") || codes.contains("artery-doubtful"));
  }

  private Call analyze(String name, double mmPerPixel, Export export) throws IOException {
    BufferedImage screen = ImageIO.read(Outside.reference("screens/" + name).toFile());
    double scale = export == Export.SMALL ? SMALL_SCALE : 1;
    BufferedImage image = resized(screen, scale);
    Path file =
        switch (export) {
          case SMALL -> png(image);
          case JPEG -> jpeg(image);
          case GREY -> png(recoloured(image, ExportedMModesTest::grey));
          case BRIGHT -> png(recoloured(image, rgb -> withGamma(rgb, 0.65)));
          case DARK -> png(recoloured(image, rgb -> withGamma(rgb, 1.5)));
          case DARK_WITHOUT_ECG ->
              png(recoloured(belowEcg(image), rgb -> withGamma(grey(rgb), 1.5)));
          case TWO_BEATS -> png(image.getSubimage(0, 0, TWO_BEATS_PX, image.getHeight()));
        };
    return Call.into(
        folder.resolve("out"),
        "analyze",
        file,
        "--ms-per-pixel=" + 3.521 / scale,
        "--mm-per-pixel=" + mmPerPixel / scale);
  }

  private static BufferedImage resized(BufferedImage image, double scale) {
    int width = (int) Math.round(scale * image.getWidth());
    int height = (int) Math.round(scale * image.getHeight());
    var resized = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Image source =
        scale == 1 ? image : image.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING);
    resized.createGraphics().drawImage(source, 0, 0, null);
    return resized;
  }

  /** The strip alone, less the top rows into which the ECG dips. */
  private static BufferedImage belowEcg(BufferedImage screen) {
    return screen.getSubimage(42, 355, 902, 378);
  }

  private static BufferedImage recoloured(BufferedImage image, IntUnaryOperator colour) {
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        image.setRGB(x, y, colour.applyAsInt(image.getRGB(x, y)));
      }
    }
    return image;
  }

  private static int grey(int rgb) {
    return 0x010101 * ((30 * (rgb >> 16 & 255) + 59 * (rgb >> 8 & 255) + 11 * (rgb & 255)) / 100);
  }

  private static int withGamma(int rgb, double gamma) {
    int changed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      changed |= (int) (255 * StrictMath.pow((rgb >> shift & 255) / 255.0, gamma)) << shift;
    }
    return changed;
  }

  private Path png(BufferedImage image) throws IOException {
    Path file = folder.resolve("screen.png");
    ImageIO.write(image, "png", file.toFile());
    return file;
  }

  private Path jpeg(BufferedImage image) throws IOException {
    Path file = folder.resolve("screen.jpg");
    var writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam quality = writer.getDefaultWriteParam();
    quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    quality.setCompressionQuality(0.6f);
    try (var out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), quality);
    } finally {
      writer.dispose();
    }
    return file;
  }
}
