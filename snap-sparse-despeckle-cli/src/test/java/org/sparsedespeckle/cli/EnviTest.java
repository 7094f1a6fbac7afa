package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.TestImages;
import org.sparsedespeckle.formats.TestTiff;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.labels.GeoTransform;
import org.sparsedespeckle.formats.labels.Placement;

/** Raw samples with an ENVI header are read as GDAL reads them. */
class EnviTest extends FilterFixture {
  private static final String FLOATS = "ENVI\nsamples = 8\nlines = 6\nbands = 1\ndata type = 4\n";

  private Path raw(String header, int bytes) throws IOException {
    Files.writeString(folder.resolve("a.hdr"), header);
    return Files.write(folder.resolve("a.img"), new byte[bytes]);
  }

  /** Returns what GDAL makes of the raw file. */
  private Path translated() throws IOException, InterruptedException {
    Gdal.run(folder, "gdal_translate -q a.img gdal.tif");
    return folder.resolve("gdal.tif");
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,bsq,0",
    "2,2,bil,1",
    "3,4,bip,0",
    "4,4,bsq,1",
    "4,4,bil,0",
    "4,4,bip,1",
    "5,8,bip,1",
    "6,8,bil,1",
    "6,8,bip,0",
    "9,16,bsq,1",
    "12,2,BIP,1",
    "13,4,bil,0"
  })
  void anyBytesGiveGdalsSamples(int type, int size, String interleave, int order) throws Exception {
    byte[] bytes = new byte[5 + 7 * 6 * 3 * size];
    new Random(type).nextBytes(bytes);
    String header =
        "ENVI\nsamples = 7\nlines = 6\nbands = 3\nheader offset = 5\ndata type = %s\ninterleave = %s\nbyte order = %s\n";
    Path raw = Files.write(raw(header.formatted(type, interleave, order), 0), bytes);
    try (ImageFile own = ImageFile.open(raw);
        ImageFile gdal = ImageFile.open(translated())) {
      assertThat(own.notes()).isEmpty();
      assertThat(own.bands()).hasSize(3);
      Region part = new Region(2, 1, 4, 5);
      for (int band = 0; band < 3; band++) {
        assertThat(own.bands().get(band).read(part)).isEqualTo(gdal.bands().get(band).read(part));
      }
    }
  }

  /** GDAL 3.6 does not read these types. */
  @ParameterizedTest
  @CsvSource({"14,-4611686018427387904", "15,13835058055282163712"})
  void longIntegersHaveTheirSign(int type, float value) throws IOException {
    byte[] bytes = ByteBuffer.allocate(192).putLong(3L << 62).putLong(7).array();
    Path raw =
        Files.write(raw(FLOATS + "lines = 3\nbyte order = 1\ndata type = " + type, 0), bytes);
    assertThat(TestImages.read(raw, 0)).startsWith(value, 7, 0);
  }

  @Test
  void aRowLongerThanTheBufferIsReadInParts() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 * 20_000);
    IntStream.range(0, 40_000).forEach(bytes::putFloat);
    String header =
        "ENVI\nsamples=20000\nlines=1\nbands=2\ndata type=4\ninterleave=bip\nbyte order=1";
    float[] expected = new float[20_000];
    IntStream.range(0, expected.length).forEach(i -> expected[i] = 2 * i + 1);
    assertThat(TestImages.read(Files.write(raw(header, 0), bytes.array()), 1)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTM, 2.5, 3.5, 500000, 4000000, 10, 20, 33, North, WGS-84, units=Meters, rotation=30|32633",
        "UTM, 1, 1, 500000, 4000000, 10, 20, 7, South, WGS-84, rotation=180|32707",
        "UTM, 1, 1, 500000, 4000000, 10, 20, 13, North, North America 1983|26913",
        "UTM, 1, 1, 500000, 4000000, 10, 20, 13, North, North America 1927|26713",
        "Geographic Lat/Lon, 1.5, 1.5, 5, 40, 1e-3, 2e-3, WGS84, units=Degrees|4326"
      })
  void mapInfoPlacesTheOutputAsGdalPlacesTheInput(String map, int code) throws Exception {
    Path copy = TestImages.copy(raw(FLOATS + "map info = {" + map + "}\n", 192));
    try (ImageFile own = ImageFile.open(copy);
        ImageFile gdal = ImageFile.open(translated())) {
      assertThat(own.labels().system().text())
          .isEqualTo(gdal.labels().system().text())
          .isEqualTo("EPSG:" + code);
      GeoTransform ours = new Placement(own.labels().tags()).transform().orElseThrow();
      GeoTransform theirs = new Placement(gdal.labels().tags()).transform().orElseThrow();
      assertThat(ours.column(theirs.from(8, 6))).isCloseTo(8, within(1e-6));
      assertThat(ours.row(theirs.from(8, 6))).isCloseTo(6, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {32_633, 4326, 3031, 2154})
  void whatGdalWritesComesBack(int code) throws Exception {
    TestTiff.of(speckle(8, 1, 1), 8).noData("-9").items(0, "description", "VV").write(in());
    String place = " -a_srs EPSG:" + code + " -a_ullr 10 50 18 42 ";
    Gdal.run(folder, "gdal_translate -q -of ENVI -a_scale 2 -a_offset 3" + place + "in.tif a.img");
    Files.deleteIfExists(folder.resolve("a.img.aux.xml"));
    try (ImageFile image = ImageFile.open(folder.resolve("a.img"))) {
      Band band = image.bands().get(0);
      assertThat(image.notes()).isEmpty();
      assertThat(band.name()).contains("VV");
      assertThat(band.noData()).hasValue(-9);
      assertThat(band.scale()).hasValue(2);
      assertThat(band.offset()).hasValue(3);
    }
    TestImages.copy(folder.resolve("a.img"));
    assertThat(Gdal.run(folder, "gdalsrsinfo -o proj4 copy.tif"))
        .isEqualTo(
            Gdal.run(folder, "gdalsrsinfo -o proj4 EPSG:" + code)
                .replace(" +towgs84=0,0,0,0,0,0,0", ""));
  }

  @Test
  void geoPointsBecomeControlPoints() throws IOException {
    try (ImageFile image =
        ImageFile.open(raw(FLOATS + "geo points = {\n1.5, 2.5, 40, 5,\n8, 6, 41, 7}", 192))) {
      assertThat(new Placement(image.labels().tags()).points())
          .containsExactly(0.5, 1.5, 0.0, 5.0, 40.0, 0.0, 7.0, 5.0, 0.0, 7.0, 41.0, 0.0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void aHeaderMayBeSavedInAnyWay(String encoding) throws IOException {
    Path raw = raw("", 192);
    String text =
        "ENVI\r\n; lines = 1\r\ndescription = {\r\nsamples = 2 - Unit: dB}\r\nSamples\t=\u00a08\r\n"
            + "\r\nLINES=6\r\ndata_type = 4\r\nband names = {\r\nH\u00f6he }\r\n";
    Files.write(folder.resolve("a.img.hdr"), text.getBytes(encoding));
    try (ImageFile image = ImageFile.open(raw)) {
      assertThat(TestImages.all(image)).isEqualTo(new Region(0, 0, 8, 6));
      assertThat(image.bands().get(0).name()).contains("H\u00f6he");
      assertThat(image.bands().get(0).unitLabel()).contains("dB");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lines = 7|it has 192 bytes, and a.hdr describes 224",
        "lines = 1,000|not a whole number",
        "lines =|does not give 'lines'",
        "lines = 999999999999|limits",
        "data type = 7|'data type', not 1 to 6",
        "byte order = 2|not 0 or 1",
        "interleave = tiled|not bsq, bil or bip",
        "data gain values = {0,5}|one number for each",
        "band names = {VV|does not close the brace",
        "file compression = 1|gdal_translate",
        "major frame offsets = {4, 0}|gdal_translate"
      })
  void aBadHeaderIsRefused(String line, String words) throws IOException {
    Result result = run(raw(FLOATS + line, 192), out());
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lines = 5|a.hdr describes 160",
        "map info = {UTM, 1, 1, 500000,5, 4000000, 10, 10, 33, North, WGS-84}|six numbers",
        "map info = {UTM, 1, 1, 500000, 4000000, 10, 10, 33, North, Tokyo}|gdal_translate",
        "coordinate system string = {UTM}|no WKT"
      })
  void whatIsNotReadGetsAWarning(String line, String words) throws IOException {
    assertThat(TestImages.notes(raw(FLOATS + line, 192)))
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void aHeaderIsNeitherEndlessNorAnImageNorAnOutput() throws IOException {
    assertThat(run(raw(FLOATS + " ".repeat(1 << 20), 192), out()).err()).contains("than 1 MB");
    Path header = folder.resolve("a.hdr");
    assertThat(run(raw(FLOATS, 192), header, "--overwrite").err()).contains("is the input");
    assertThat(run(header, out()).err()).contains("is a header");
  }

  @Test
  void amongManyFilesItGivesTheTiffsPixelsAndAChangedHeaderShows() throws IOException {
    float[] noisy = speckle(48, 2, 1);
    ByteBuffer bytes = ByteBuffer.allocate(4 * noisy.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(noisy);
    String header = FLOATS + "samples = 48\nlines = 48\n";
    Path raw = Files.write(raw(header, 0), bytes.array());
    Path clean = folder.resolve("clean");
    List<String> args =
        List.of("filter", "" + raw, "" + folder.resolve("a.hdr"), "--output-dir", "" + clean);
    assertThat(run(args).code()).isZero();
    assertThat(TestImages.read(clean.resolve("a.img.tif"), 0))
        .isEqualTo(filter(TestTiff.of(noisy, 48)));
    assertThat(run(args).out()).contains("Skipped 1");
    Files.writeString(folder.resolve("a.hdr"), header + "byte order = 1");
    assertThat(run(args).code()).isEqualTo(2);
  }
}
