package org.sparsedespeckle.benchmarks.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Unit;

class SuiteTest {
  private static final Suite.Filter NONE = (noisy, truth) -> new Channel(noisy, Unit.INTENSITY);

  @TempDir Path folder;

  /**
   * Speckle of L looks on the level g has the mean squared error g^2 / L, and black counts as 1.
   */
  @Test
  void averagesThePsnrOfThePictures() throws IOException {
    picture(folder.resolve("a.png"), BufferedImage.TYPE_BYTE_GRAY, 128, 0);
    picture(folder.resolve("b.PNG"), BufferedImage.TYPE_BYTE_GRAY, 128, 25);
    assertThat(new Suite(folder).run(NONE, 4, false).psnr())
        .isCloseTo(20 * Math.log10(255 * 2 / 5.0), within(0.2));
  }

  /** One look cut off at its mean keeps 1 - 1/e of it. */
  @Test
  void onlyAClippedInputLosesMean() throws IOException {
    picture(folder.resolve("white.png"), BufferedImage.TYPE_BYTE_GRAY, 128, 255);
    Suite suite = new Suite(folder);
    assertThat(suite.run(NONE, 1, false).meanRatio()).isCloseTo(1, within(0.025));
    assertThat(suite.run(NONE, 1, true).meanRatio()).isCloseTo(1 - 1 / Math.E, within(0.01));
  }

  @Test
  void refusesAnEmptyFolderAndSixteenBits() throws IOException {
    assertThatThrownBy(() -> new Suite(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no .png");
    picture(folder.resolve("deep.png"), BufferedImage.TYPE_USHORT_GRAY, 8, 900);
    assertThatThrownBy(() -> new Suite(folder)).hasMessageContaining("8-bit");
  }

  static void picture(Path path, int type, int side, int level) throws IOException {
    BufferedImage image = new BufferedImage(side, side, type);
    int[] levels = new int[side * side];
    Arrays.fill(levels, level);
    image.getRaster().setPixels(0, 0, side, side, levels);
    ImageIO.write(image, "png", path.toFile());
  }
}
