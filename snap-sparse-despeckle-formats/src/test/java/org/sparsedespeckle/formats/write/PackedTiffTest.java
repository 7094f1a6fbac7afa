package org.sparsedespeckle.formats.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsedespeckle.engine.tiles.Tiling;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.TestImages;
import org.sparsedespeckle.formats.TestTiff;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.codec.TileCodec;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.disk.Scratch;

class PackedTiffTest {
  private static final int WIDTH = 531;
  private static final int HEIGHT = 271;

  @TempDir Path folder;

  /**
   * Packs a ramp that is filtered and a chessboard that is copied, with no data in columns 0 to 4.
   */
  private Path pack(Packing packing, int side, int threads) throws IOException {
    TestTiff tiff =
        new TestTiff(
            WIDTH,
            HEIGHT,
            (band, x, y, part) -> x < 5 ? -9 : band == 0 ? x + 1000 * y : (x + y) % 2);
    tiff.noData("-9").bands = 2;
    Path path = folder.resolve(side + ".tif");
    try (ImageFile image = ImageFile.open(tiff.write(folder.resolve("in.tif")));
        OutputFile file = OutputFile.create(path, false);
        Scratch scratch = new Scratch(folder, side)) {
      List<Band> bands = image.bands();
      List<OutputBand> outputs =
          List.of(OutputBand.filtered(bands.get(0)), OutputBand.copied(bands.get(1)));
      try (GeoTiffWriter writer = GeoTiffWriter.like(file, image, outputs, packing, scratch)) {
        new Tiling(WIDTH, HEIGHT, side, threads)
            .forEach(2, (band, tile) -> writer.write(band, tile, bands.get(band).read(tile)));
        writer.finish(threads);
      }
      file.commit();
    }
    return path;
  }

  @ParameterizedTest
  @EnumSource(TileCodec.class)
  void noPixelChangesAndNoByteDependsOnTilesOrThreads(TileCodec codec) throws IOException {
    Path path = pack(new Packing(codec, codec != TileCodec.ZSTD), 37, 3);
    for (int band = 0; band < 2; band++) {
      assertThat(TestImages.read(path, band))
          .isEqualTo(TestImages.read(folder.resolve("in.tif"), band));
    }
    assertThat(pack(new Packing(codec, codec != TileCodec.ZSTD), 600, 1))
        .hasSameBinaryContentAs(path);
    assertThat(Files.size(path) < 8 * WIDTH * HEIGHT).isEqualTo(codec != TileCodec.NONE);
  }

  @Test
  void theRoomThatIsAskedForCountsPaddingOverviewsAndScratchSpace() throws IOException {
    Packing cog = new Packing(TileCodec.NONE, true);
    long plain = Files.size(pack(Packing.PLAIN, 256, 1));
    long withOverviews = Files.size(pack(cog, 300, 1));
    try (ImageFile image = ImageFile.open(folder.resolve("in.tif"))) {
      List<OutputBand> bands = image.bands().stream().map(OutputBand::filtered).toList();
      assertThat(GeoTiffWriter.room(image, bands, Packing.PLAIN)).isBetween(plain - 4096, plain);
      assertThat(GeoTiffWriter.room(image, bands, cog) / 2)
          .isBetween(withOverviews - 4096, withOverviews);
    }
  }

  @Test
  void overviewsAverageValidPixelsAndKeepALayersValues() throws IOException {
    Path path = pack(new Packing(TileCodec.NONE, true), 256, 2);
    ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
    try (ImageInputStream stream = ImageIO.createImageInputStream(path.toFile())) {
      reader.setInput(stream);
      assertThat(reader.getNumImages(true)).isEqualTo(3);
      float[] ramp = reader.read(1).getRaster().getSamples(0, 0, 266, 136, 0, new float[266 * 136]);
      assertThat(Arrays.copyOf(ramp, 4)).containsExactly(-9, -9, 505, 506.5f);
      assertThat(ramp[130 * 266 + 200]).isEqualTo(260_900.5f);
      assertThat(ramp[ramp.length - 1]).isEqualTo(270_530);
      assertThat(reader.read(2).getRaster().getSamples(0, 0, 133, 68, 1, new float[133 * 68]))
          .containsOnly(-9, 0, 1);
    }
  }

  @Test
  void directoriesComeFirstAndThenTheSmallestOverview() throws IOException {
    Path path = pack(new Packing(TileCodec.DEFLATE, true), 256, 2);
    try (ImageInputStream stream = ImageIO.createImageInputStream(path.toFile())) {
      CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(stream);
      long end = 0;
      for (int level = 2; level >= 0; level--) {
        long[] offsets = (long[]) all.getDirectory(level).getEntryById(324).getValue();
        long[] counts = (long[]) all.getDirectory(level).getEntryById(325).getValue();
        assertThat(offsets[0]).isGreaterThan(end);
        assertThat(offsets).as("band after band").isSorted();
        stream.seek(offsets[0] - 4);
        assertThat(stream.readUnsignedInt()).isEqualTo(counts[0]);
        end = offsets[offsets.length - 1] + counts[offsets.length - 1];
      }
      assertThat(end + 4).isEqualTo(Files.size(path));
    }
  }
}
