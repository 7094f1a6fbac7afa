package org.sparsedespeckle.formats.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.tiles.Tiling;
import org.sparsedespeckle.formats.TestImages;
import org.sparsedespeckle.formats.TestTiff;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.labels.Tags;

class GeoTiffWriterTest {
  @TempDir Path folder;

  private static Directory tags(byte[] file) throws IOException {
    return new TIFFReader().read(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
  }

  /** Returns a band as the JDK reads it. */
  private static float[] stored(Path path, int width, int height) throws IOException {
    float[] samples = new float[width * height];
    return ImageIO.read(path.toFile()).getRaster().getSamples(0, 0, width, height, 0, samples);
  }

  @Test
  void anyCutIntoRegionsGivesTheSameFileWhichTheJdkReads() throws IOException {
    float[] pixels = new float[531 * 270];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = i;
    }
    SampleSource source = SampleSource.of(pixels, 531, 270);
    for (int side : new int[] {37, 256, 1024}) {
      Path path = folder.resolve(side + ".tif");
      try (OutputFile file = OutputFile.create(path, false)) {
        try (GeoTiffWriter writer = GeoTiffWriter.plain(file, 531, 270)) {
          new Tiling(531, 270, side, 3)
              .forEach(1, (band, tile) -> writer.write(band, tile, source.read(tile)));
        }
        file.commit();
      }
      assertThat(stored(path, 531, 270)).isEqualTo(pixels);
      assertThat(path).hasSameBinaryContentAs(folder.resolve("37.tif"));
    }
  }

  @Test
  void georeferencingIsCopiedAndStaleItemsAreNot() throws IOException {
    Map<Integer, Object> geo =
        Map.of(
            33550, new double[] {10, 10, 0},
            33922, new double[] {0, 0, 0, 75.6, 9.7, 402.6, 1, 1, 0, 75.7, 9.8, 12},
            34264, new double[] {1, 2, 0, 3, 4, 5, 0, 6, 0, 0, 0, 0, 0, 0, 0, 1},
            34735, new int[] {1, 1, 0, 1, 2049, 34737, 7, 0},
            34736, 6378137.0,
            34737, "WGS 84|");
    TestTiff tiff = TestTiff.of(new float[] {1, -9999}, 2).noData("-9999");
    geo.forEach(
        (tag, value) -> tiff.tag(tag, value instanceof Double d ? new double[] {d} : value));
    tiff.tag(
        42112,
        "<GDALMetadata><Item name=\"ORBIT\">7</Item>"
            + "<Item name=\"STATISTICS_MEAN\" sample=\"0\">1</Item></GDALMetadata>");
    Path copy = TestImages.copy(tiff.write(folder.resolve("in.tif")));
    Directory tags = tags(Files.readAllBytes(copy));
    geo.forEach((tag, value) -> assertThat(tags.getEntryById(tag).getValue()).isEqualTo(value));
    assertThat(tags.getEntryById(42113).getValue()).isEqualTo("-9999");
    assertThat(tags.getEntryById(42112).getValueAsString())
        .contains("ORBIT")
        .doesNotContain("MEAN");
    assertThat(stored(copy, 2, 1)).containsExactly(1, -9999);
  }

  @Test
  void noDataIsSpelledSoThatSnapCanParseIt() throws IOException {
    Map<String, Double> values = Map.of("nan", Double.NaN, "-inf", Double.NEGATIVE_INFINITY);
    for (Map.Entry<String, Double> value : values.entrySet()) {
      TestTiff tiff = TestTiff.of(new float[] {1}, 1).noData(value.getKey());
      Path copy = TestImages.copy(tiff.write(folder.resolve("in.tif")));
      String text = tags(Files.readAllBytes(copy)).getEntryById(42113).getValueAsString();
      assertThat(Double.valueOf(text)).isEqualTo(value.getValue());
    }
  }

  @Test
  void bigTiffStartsWhereOffsetsNeedIt() throws IOException {
    for (int bands = 2; bands <= 3; bands++) {
      TileGrid grid = TileGrid.of(25_000, 17_000, bands, false);
      TiffHeader header = new TiffHeader(grid, Tags.NONE);
      byte[] bytes = header.bytes().array();
      assertThat(bytes[2]).isEqualTo((byte) (bands == 2 ? 42 : 43));
      long[] offsets = (long[]) tags(bytes).getEntryById(324).getValue();
      assertThat(offsets[0]).isGreaterThanOrEqualTo(bytes.length);
      assertThat(offsets[offsets.length - 1])
          .isEqualTo(header.dataStart() + grid.position(bands - 1, 97 * 256, 66 * 256))
          .isEqualTo(header.fileLength() - 4 * 256 * 256);
    }
  }

  @Test
  void anOutputLargerThanTheDiskFailsBeforeAnyWork() throws IOException {
    try (OutputFile file = OutputFile.create(folder.resolve("out.tif"), false)) {
      assertThatThrownBy(() -> GeoTiffWriter.plain(file, 1 << 30, 1 << 30))
          .isInstanceOf(IOException.class)
          .hasMessageContainingAll("out.tif needs", "make room");
    }
    assertThat(folder).isEmptyDirectory();
  }
}
