package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.formats.TestImages;

/** PolSARpro's folders go in and come out, and SNAP's go in. */
class BandFolderTest extends MatrixFixture {
  private static final String MAP =
      "map info = {UTM, 1, 1, 500000, 4000000, 10, 10, 33, North, WGS-84}";
  private static final String BIG_ENDIAN =
      "ENVI\nsamples=48\nlines=48\ndata type=4\nbyte order=1\n" + MAP;

  private final float[][] c2 = covariance(channels(2));

  private static String config(String polarCase, String type) {
    return String.join(
        "\n---------\n",
        "Nrow\n48",
        "Ncol\n48",
        "PolarCase\n" + polarCase,
        "PolarType\n" + type + "\n");
  }

  private static byte[] bytes(ByteOrder order, float[]... parts) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * SIDE * SIDE * parts.length).order(order);
    for (int i = 0; i < SIDE * SIDE; i++) {
      for (float[] part : parts) {
        bytes.putFloat(part[i]);
      }
    }
    return bytes.array();
  }

  private Path clean() {
    return folder.resolve("clean");
  }

  /** Writes a folder without headers. With two planes for each name, the files are complex. */
  private Path polsar(String config, List<String> names, float[][] planes) throws IOException {
    Path in = Files.createDirectories(folder.resolve("noisy"));
    Files.writeString(in.resolve("config.txt"), config);
    int parts = planes.length / names.size();
    for (int i = 0; i < names.size(); i++) {
      float[][] own = Arrays.copyOfRange(planes, i * parts, (i + 1) * parts);
      Files.write(in.resolve(names.get(i) + ".bin"), bytes(ByteOrder.LITTLE_ENDIAN, own));
    }
    return in;
  }

  private void assertHolds(String config, List<String> names, float[][] elements) {
    assertThat(clean().resolve("config.txt")).hasContent(config);
    for (int i = 0; i < names.size(); i++) {
      assertThat(clean().resolve(names.get(i) + ".bin"))
          .hasBinaryContent(bytes(ByteOrder.LITTLE_ENDIAN, elements[i]));
    }
  }

  @ParameterizedTest
  @CsvSource({"C2,monostatic,pp2", "C3,monostatic,full", "T3,monostatic,full", "T4,bistatic,full"})
  void aFolderComesOutAsAFolder(MatrixKind kind, String polarCase, String type) throws IOException {
    float[][] matrix = covariance(channels(kind.size()));
    Path in = polsar(config(polarCase, type).replace("\n", "\r\n"), kind.names(""), matrix);
    assertThat(run(in, clean(), "--tile-size", "40").err()).isEmpty();
    assertHolds(config(polarCase, type), kind.names(""), filtered(matrix));
    assertThat(clean().toFile().list()).hasSize(2 * matrix.length + 1);
  }

  @Test
  void channelsFormAMatrix() throws IOException {
    Path in =
        polsar(config("monostatic", "full"), List.of("s11", "s12", "s21", "s22"), channels(4));
    assertRefused(run(in, clean()), "give --matrix");
    assertThat(clean()).doesNotExist();
    assertThat(run(in, clean(), "--matrix", "C4").err()).isEmpty();
    assertHolds(
        config("bistatic", "full"), MatrixKind.C4.names(""), filtered(covariance(channels(4))));
    assertRefused(run(in, clean(), "--matrix", "T3", "--overwrite"), "C11.bin would be taken");
  }

  @Test
  void theCoPolarChannelComesFirst() throws IOException {
    Path in = polsar(config("monostatic", "pp2"), List.of("s22", "s12"), channels(2));
    assertThat(run(in, out(), "--matrix", "C2").err()).isEmpty();
    assertThat(bands(out())).isDeepEqualTo(filtered(c2));
  }

  @Test
  void headersAndMaskAreUsedAndGdalReadsTheResult() throws Exception {
    Path in = polsar(config("monostatic", "pp1"), C2, c2);
    float[] mask = new float[SIDE * SIDE];
    Arrays.fill(mask, 100, mask.length, 1);
    Path valid =
        Files.write(in.resolve("mask_valid_pixels.bin"), bytes(ByteOrder.LITTLE_ENDIAN, mask));
    for (int i = 0; i < c2.length; i++) {
      Files.write(in.resolve(C2.get(i) + ".bin"), bytes(ByteOrder.BIG_ENDIAN, c2[i]));
      Files.writeString(in.resolve(C2.get(i) + ".bin.hdr"), BIG_ENDIAN);
      Arrays.fill(c2[i], 0, 100, Float.NaN);
    }
    float[][] expected = filtered(c2);
    Stream.of(expected).forEach(element -> Arrays.fill(element, 0, 100, 0));
    assertThat(run(in, clean()).err()).isEmpty();
    assertHolds(config("monostatic", "pp1"), C2, expected);
    assertThat(clean().resolve(valid.getFileName())).hasSameBinaryContentAs(valid);
    assertThat(Gdal.run(folder, "gdal_translate -q clean/C12_imag.bin out.tif; gdalinfo out.tif"))
        .contains("Origin = (500000.0", "Transverse Mercator");
    assertThat(TestImages.read(out(), 0)).isEqualTo(expected[2]);
  }

  @Test
  void nothingIsReplacedUnasked() throws IOException {
    Path in = polsar(config("monostatic", "pp1"), C2, c2);
    assertRefused(run(in, in, "--overwrite"), "is the input");
    Path old = Files.writeString(Files.createDirectory(clean()).resolve("C22.bin"), "old");
    assertRefused(run(in, clean()), "--overwrite");
    assertThat(clean().toFile().list()).containsExactly("C22.bin");
    assertThat(old).hasContent("old");
    assertThat(run(in, clean(), "--overwrite").err()).isEmpty();
    assertHolds(config("monostatic", "pp1"), C2, filtered(c2));
  }

  @Test
  void aFlawedFolderIsRefused() throws IOException {
    Path in = polsar(config("monostatic", "full"), C2, c2);
    assertRefused(run(in, clean()), "lacks C13_real.bin, C13_imag.bin, C23_real.bin");
    polsar(config("monostatic", "pp1"), C2, c2);
    assertRefused(run(in, clean(), "--cog"), "leave out --compress and --cog");
    assertRefused(run(List.of("filter", "" + in, "--output-dir", "" + clean())), "is one image");
    Files.writeString(in.resolve("C22.hdr"), BIG_ENDIAN.replace("lines=48", "lines=24"));
    assertRefused(run(in, clean()), "C22.hdr gives another size than config.txt");
    Files.write(in.resolve("C11.bin"), new byte[100]);
    assertRefused(run(in, clean()), "C11.bin is cut");
    Files.write(in.resolve("T66.bin"), new byte[100]);
    assertRefused(run(in, clean()), "larger than 4 x 4");
    Files.delete(in.resolve("config.txt"));
    assertRefused(run(in, clean()), "no config.txt");
    assertThat(clean()).doesNotExist();
  }

  @Test
  void snapsFolderGivesAGeoTiff() throws IOException {
    Path in = Files.createDirectory(folder.resolve("scene.data"));
    for (int i = 0; i < c2.length; i++) {
      Files.write(in.resolve(C2.get(i) + ".img"), bytes(ByteOrder.BIG_ENDIAN, c2[i]));
      Files.writeString(in.resolve(C2.get(i) + ".hdr"), BIG_ENDIAN);
    }
    assertThat(run(in, out()).out()).contains("scene.dim");
    assertThat(bands(out())).isDeepEqualTo(filtered(c2));
    assertThat(names(out())).isEqualTo(C2);
  }
}
