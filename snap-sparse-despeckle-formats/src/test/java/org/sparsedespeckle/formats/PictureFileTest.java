package org.sparsedespeckle.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.labels.Placement;

class PictureFileTest {
  @TempDir Path folder;

  private Path write(BufferedImage picture, String format, int... pixels) throws IOException {
    picture.getRaster().setPixels(0, 0, 2, 1, pixels);
    Path path = folder.resolve("picture");
    ImageIO.write(picture, format, path.toFile());
    return path;
  }

  @ParameterizedTest
  @CsvSource({"png,10,40,200,0", "png,11,300,65535,0", "jpeg,10,100,100,1"})
  void greyGivesTheStoredNumbers(String format, int type, int left, int right, float error)
      throws IOException {
    Path path = write(new BufferedImage(2, 1, type), format, left, right);
    assertThat(TestImages.read(path, 0)).containsExactly(new float[] {left, right}, within(error));
    try (ImageFile image = ImageFile.open(path)) {
      assertThat(image.bands()).singleElement().matches(Band::holdsIntegers);
    }
  }

  @Test
  void aPaletteGivesItsGreysAndNotItsIndices() throws IOException {
    byte[] greys = {90, 20};
    IndexColorModel palette = new IndexColorModel(1, 2, greys, greys, greys);
    BufferedImage picture = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_BINARY, palette);
    assertThat(TestImages.read(write(picture, "png", 1, 0), 0)).containsExactly(20, 90);
  }

  @Test
  void textWorldFileAndTransparentGreyReachTheOutput() throws IOException {
    Path plain = write(new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY), "png", 40, 200);
    byte[] png = TestImages.withChunk(Files.readAllBytes(plain), "tRNS", new byte[] {0, 40});
    Path path = Files.write(folder.resolve("in.png"), TestImages.withDescription(png, "σ⁰"));
    Files.writeString(folder.resolve("in.pgw"), TestSidecars.WORLD);
    try (ImageFile image = ImageFile.open(TestImages.copy(path))) {
      assertThat(image.items()).isEqualTo(Map.of("Description", "σ⁰"));
      assertThat(new Placement(image.labels().tags()).transform()).contains(TestSidecars.PLACE);
      assertThat(image.bands())
          .singleElement()
          .extracting(Band::noData)
          .isEqualTo(OptionalDouble.of(40));
    }
    Files.write(path, TestImages.withDescription(png, "x".repeat(2 << 20)));
    assertThat(TestImages.notes(path)).singleElement().asString().contains("more than 1 MB");
  }

  @Test
  void greySavedAsColourIsOneBandAndTransparencyIsNoData() throws IOException {
    BufferedImage picture = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
    Path path = write(picture, "png", 5, 5, 5, 255, 6, 6, 6, 0);
    assertThat(TestImages.read(path, 0)).containsExactly(5, Float.NaN);
    assertThat(TestImages.read(path, 1)).containsExactly(255, 0);
    write(picture, "png", 5, 5, 5, 255, 6, 7, 8, 255);
    assertThat(TestImages.read(path, 2)).containsExactly(5, 8);
  }
}
