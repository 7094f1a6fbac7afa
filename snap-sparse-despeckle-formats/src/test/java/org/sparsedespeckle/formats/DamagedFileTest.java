package org.sparsedespeckle.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.write.GeoTiffWriter;

/** A damaged file is read or refused by name. Nothing else is thrown, and nothing hangs. */
class DamagedFileTest {
  /**
   * For a longer run: {@code mvn test -pl snap-sparse-despeckle-formats -am -Dtest=DamagedFileTest
   * -Dsurefire.failIfNoSpecifiedTests=false -Dfuzz.rounds=20000}.
   */
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);

  @TempDir Path folder;

  private static TestTiff tiff(int compression) {
    TestTiff tiff = new TestTiff(40, 30, (band, x, y, part) -> Math.sin(x * 31 + y * 977 + band));
    tiff.compression = compression;
    return tiff;
  }

  private static byte[] sample(String kind) throws IOException {
    if (kind.equals("png") || kind.equals("jpeg")) {
      BufferedImage picture = new BufferedImage(40, 30, BufferedImage.TYPE_BYTE_GRAY);
      picture.getRaster().setPixels(0, 0, 40, 30, new Random(1).ints(1200, 0, 256).toArray());
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ImageIO.write(picture, kind, out);
      byte[] bytes = out.toByteArray();
      return kind.equals("png")
          ? TestImages.withDescription(TestImages.withChunk(bytes, "tRNS", new byte[2]), "text")
          : bytes;
    } else if (kind.equals("palette")) {
      TestTiff tiff = new TestTiff(40, 30, (band, x, y, part) -> x * y % 16).type(1, 4).tag(262, 3);
      tiff.compression = 5;
      tiff.oldLzw = true;
      tiff.tag(42112, "<GDALMetadata><Item name=\"NODATA_VALUES\">1</Item></GDALMetadata>");
      return tiff.tag(320, new Random(1).ints(48, 0, 65536).toArray()).tag(270, "text").bytes();
    }
    TestTiff tiff = tiff(Integer.parseInt(kind)).noData("-9999");
    tiff.big = tiff.compression > 8;
    tiff.predictor = tiff.compression == 5 ? 2 : tiff.compression == 8 ? 3 : 1;
    if (tiff.compression == 1) {
      tiff.tag(65000, TiffMeaningTest.snapHeader("intensity"));
    } else if (tiff.compression == 8) {
      tiff.following.add(new TestTiff(40, 30, (band, x, y, part) -> x % 2).type(1, 1).tag(254, 4));
    } else {
      tiff.tileWidth = 16;
      tiff.bands = 2;
      tiff.planar = tiff.big;
    }
    tiff.tag(34735, new int[] {1, 1, 0, 0})
        .tag(33550, new double[] {1, 1, 0})
        .tag(34737, "WGS 84|");
    return tiff.items(0, "scale", "0.5", 0, "description", "VV").bytes();
  }

  private void read(byte[] bytes) throws IOException {
    read(Files.write(folder.resolve("in.bin"), bytes));
  }

  private void read(Path path) throws IOException {
    try (ImageFile image = ImageFile.open(path, folder)) {
      Region part = TestImages.all(image).intersect(new Region(0, 0, 64, 64));
      for (Band band : image.bands()) {
        assertThat(band.read(part)).hasSize(part.size());
      }
      if ((long) image.width() * image.height() < 1 << 20) {
        try (OutputFile file = OutputFile.create(folder.resolve("out.tif"), true)) {
          GeoTiffWriter.like(file, image, Map.of()).close();
        }
      }
    }
  }

  /** Changes a few of the first bytes. */
  private static byte[] damage(byte[] sound, int reach, Random random) {
    byte[] bytes = sound.clone();
    for (int n = random.nextInt(4); n >= 0; n--) {
      int[] values = {
        0, 0xff, 0x80, random.nextInt(20), random.nextInt(256), sound[random.nextInt(sound.length)]
      };
      bytes[random.nextInt(Math.min(reach, bytes.length))] =
          (byte) values[random.nextInt(values.length)];
    }
    return bytes;
  }

  private void assertRefused(byte[] bytes, String... words) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("in.bin")
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "5", "8", "32773", "50000", "palette", "png", "jpeg"})
  void fuzz(String kind) throws IOException {
    byte[] sound = sample(kind);
    read(sound);
    Random random = new Random(kind.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = damage(sound, round % 4 == 0 ? sound.length : 1000, random);
      try {
        read(bytes);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("in.bin");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "5", "8", "32773", "50000", "palette", "png", "jpeg"})
  void everyCutIsRefused(String kind) throws IOException {
    byte[] sound = sample(kind);
    // The last bytes of a PNG or JPEG hold no pixels.
    for (int length = 0; length < sound.length - 24; length += 1 + length / 16) {
      assertRefused(Arrays.copyOf(sound, length), "cut or damaged");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"in.wld", "in.RPB", "in_RPC.TXT", "in.bin.aux.xml", "in.bin.msk"})
  void fuzzSidecar(String name) throws IOException {
    String text =
        name.endsWith("wld")
            ? TestSidecars.WORLD
            : name.endsWith("xml") ? TestSidecars.AUX : TestSidecars.rpc(name.endsWith("RPB"));
    byte[] sound =
        name.endsWith("msk")
            ? TestSidecars.mask(40, 30, 1, 2)
            : text.getBytes(StandardCharsets.UTF_8);
    byte[] image = tiff(1).type(1, 8).bytes();
    Random random = new Random(name.hashCode());
    int warned = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = damage(sound, round % 2 == 0 ? sound.length : 300, random);
      Files.write(
          folder.resolve(name),
          round % 8 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      try {
        read(image);
        warned += TestImages.notes(folder.resolve("in.bin")).toString().contains(name) ? 1 : 0;
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("in.bin");
      }
    }
    assertThat(warned).isBetween(1, ROUNDS - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C11.bin.hdr", "config.txt"})
  void fuzzHeader(String name) throws IOException {
    String header =
        """
        ENVI
        description = {Unit: dB}
        samples = 40
        lines = 30
        bands = 1
        header offset = 0
        data type = 4
        interleave = bip
        byte order = 1
        map info = {UTM, 1, 1, 5e5, 4e6, 10, 10, 33, North, WGS-84, units=Meters, rotation=3}
        coordinate system string = {GEOGCS["a",DATUM["D_WGS_1984"],UNIT["Degree",0.0174532925199433]]}
        geo points = {1, 1, 40, 5}
        band names = {C11}
        data ignore value = -9
        data gain values = {2}
        """;
    String config = "Nrow\n30\n---\nNcol\n40\n---\nPolarCase\nmonostatic\n---\nPolarType\npp1\n";
    Files.writeString(folder.resolve("config.txt"), config);
    for (String element : MatrixKind.C2.names(".bin")) {
      Files.write(folder.resolve(element), new byte[4 * 40 * 30]);
    }
    boolean envi = name.endsWith("hdr");
    byte[] sound = (envi ? header : config).getBytes(StandardCharsets.UTF_8);
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Files.write(folder.resolve(name), damage(sound, sound.length, random));
      try {
        read(envi && round % 2 == 0 ? folder.resolve("C11.bin") : folder);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(folder.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(1, ROUNDS - 1);
  }

  @Test
  void aFlippedBitFailsDeflatesChecksum() throws IOException {
    byte[] bytes = tiff(8).bytes();
    bytes[bytes.length - 1] ^= 1;
    assertRefused(bytes, "does not decompress");
  }

  @ParameterizedTest
  @CsvSource({
    "1,2000000000,limits",
    "1,900000,limits",
    "1,60000,that it claims",
    "8,60000,does not decompress"
  })
  void aGiantClaimIsRefused(int compression, int side, String words) throws IOException {
    TestTiff tiff = tiff(compression).tag(256, side).tag(257, side).tag(278, side);
    tiff.blockHeight = 30;
    assertRefused(tiff.bytes(), words);
  }

  @Test
  void aGiantPngIsRefused() throws IOException {
    assertRefused(
        ByteBuffer.wrap(sample("png")).putInt(16, 30_000).putInt(20, 30_000).array(), "claims");
  }

  @Test
  void anUnknownCompressionGetsTheCommandThatConvertsIt() throws IOException {
    assertRefused(tiff(34887).bytes(), "LERC", "gdal_translate");
  }
}
