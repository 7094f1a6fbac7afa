package org.sparsedespeckle.formats;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.formats.band.Band;

/** No-data, masks, scale, units and names are taken as GDAL and SNAP mean them. */
class TiffMeaningTest {
  @TempDir Path folder;

  private Path write(TestTiff tiff) throws IOException {
    return tiff.write(folder.resolve("in.tif"));
  }

  @ParameterizedTest
  @CsvSource({
    "3,32,-9999,-9999",
    "3,32,' 0.1 ',0.1",
    "3,32,'-99,5',-99.5",
    "3,32,-3.40282e+38,-3.4028234663852886e38",
    "3,32,-inf,-Infinity",
    "3,32,-1.#INF,-Infinity",
    "3,32,nan,NaN",
    "3,64,-1.7976931348623157e+308,-1.7976931348623157e308",
    "1,16,65535,65535",
    "2,32,-2147483648,-2147483648"
  })
  void noDataBecomesNanAndSurvivesACopy(int format, int bits, String text, double stored)
      throws IOException {
    TestTiff tiff = new TestTiff(3, 1, (band, x, y, part) -> x == 1 ? stored : 7);
    Path path = write(tiff.type(format, bits).noData(text));
    assertThat(TestImages.read(path, 0)).containsExactly(7, NaN, 7);
    assertThat(TestImages.read(TestImages.copy(path), 0)).containsExactly(7, NaN, 7);
  }

  @Test
  void theNeighbourOfAnIntegerNoDataStaysValidThoughFloatsCannotTellThemApart() throws IOException {
    TestTiff tiff = new TestTiff(2, 1, (band, x, y, part) -> Integer.MAX_VALUE - x);
    float[] copy =
        TestImages.read(TestImages.copy(write(tiff.type(2, 32).noData("2147483647"))), 0);
    assertThat(copy[0]).isNaN();
    assertThat(copy[1]).isBetween(2.14747e9f, 2.14749e9f);
  }

  @Test
  void complexSamplesAreNoDataOnlyAsAWhole() throws IOException {
    int[][] pairs = {{0, 7}, {7, 0}, {0, 0}, {-3, 4}, {-3, 0}, {-3, -3}};
    TestTiff tiff = new TestTiff(6, 1, (band, x, y, part) -> pairs[x][part]).type(5, 32);
    assertThat(TestImages.read(write(tiff.noData("0")), 0)).containsExactly(49, 49, NaN, 25, 9, 18);
    Path path = write(tiff.noData("-3").items(0, "unittype", "amplitude"));
    assertThat(TestImages.read(path, 0)).containsExactly(49, 49, 0, 25, NaN, NaN);
    try (ImageFile copy = ImageFile.open(TestImages.copy(path))) {
      assertThat(copy.bands().get(0).declaredUnit()).contains(Unit.INTENSITY);
    }
  }

  @Test
  void scaleAppliesToEachBandOnceAndAfterNoData() throws IOException {
    TestTiff tiff = new TestTiff(3, 1, (band, x, y, part) -> 10 * x).type(2, 16).noData("0");
    tiff.bands = 2;
    Path path = write(tiff.items(1, "scale", "0.5", 1, "offset", "-5"));
    assertThat(TestImages.read(path, 0)).containsExactly(NaN, 10, 20);
    assertThat(TestImages.read(path, 1)).containsExactly(NaN, 0, 5);
    try (ImageFile image = ImageFile.open(path)) {
      assertThat(image.bands()).extracting(Band::holdsIntegers).containsExactly(true, false);
    }
    // The valid 0 must not become the output's no-data.
    assertThat(TestImages.read(TestImages.copy(path), 1)).containsExactly(NaN, Float.MIN_NORMAL, 5);
  }

  @Test
  void namesAndUnitsStayText() throws IOException {
    TestTiff tiff = TestTiff.of(new float[] {1}, 1);
    tiff.items(0, "description", "σ⁰ &amp;lt;VV&amp;gt; &amp;amp; &amp;quot;", 0, "unittype", "dB");
    try (ImageFile copy = ImageFile.open(TestImages.copy(write(tiff)))) {
      assertThat(copy.bands().get(0).name()).contains("σ⁰ <VV> & \"");
      assertThat(copy.bands().get(0).declaredUnit()).contains(Unit.DB);
    }
  }

  @Test
  void alphaMasksTheOtherBandsAndIsKept() throws IOException {
    TestTiff tiff = new TestTiff(3, 1, (band, x, y, part) -> band == 0 ? 9 : 100 * x).type(1, 8);
    tiff.bands = 2;
    Path copy = TestImages.copy(write(tiff.tag(338, new int[] {2})));
    assertThat(TestImages.read(copy, 0)).containsExactly(NaN, 9, 9);
    assertThat(TestImages.read(copy, 1)).containsExactly(0, 100, 200);
    try (ImageFile image = ImageFile.open(copy)) {
      assertThat(image.bands()).extracting(Band::isAlpha).containsExactly(false, true);
    }
  }

  @Test
  void anInternalMaskCounts() throws IOException {
    TestTiff tiff = TestTiff.of(new float[] {1, 2, 3}, 3);
    tiff.following.add(TestTiff.of(new float[] {1, 0, 1}, 3).type(1, 1).tag(254, 4));
    assertThat(TestImages.read(TestImages.copy(write(tiff)), 0)).containsExactly(1, NaN, 3);
  }

  static String snapHeader(String unit) {
    return """
        <?xml version="1.0" encoding="ISO-8859-1"?>
        <Dimap_Document><Image_Interpretation>
        <Spectral_Band_Info><BAND_NAME>v</BAND_NAME><VIRTUAL_BAND>true</VIRTUAL_BAND>
        </Spectral_Band_Info>
        <Spectral_Band_Info><BAND_NAME>A&amp;B</BAND_NAME><PHYSICAL_UNIT>%s</PHYSICAL_UNIT>
        <NO_DATA_VALUE_USED>true</NO_DATA_VALUE_USED><NO_DATA_VALUE>0.0</NO_DATA_VALUE>
        </Spectral_Band_Info>
        </Image_Interpretation></Dimap_Document>"""
        .formatted(unit);
  }

  @Test
  void snapsOwnHeaderGivesNameUnitAndNoData() throws IOException {
    Path path = write(TestTiff.of(new float[] {0, 2}, 2).tag(65000, snapHeader("amplitude")));
    try (ImageFile copy = ImageFile.open(TestImages.copy(path))) {
      Band band = copy.bands().get(0);
      assertThat(band.name()).contains("A&B");
      assertThat(band.declaredUnit()).contains(Unit.AMPLITUDE);
      assertThat(band.read(TestImages.all(copy))).containsExactly(NaN, 2);
    }
  }

  @Test
  void snapsBandsHaveTheirOwnScaleAndNoData() throws IOException {
    String second =
        "<Spectral_Band_Info><SCALING_FACTOR>0.5</SCALING_FACTOR><SCALING_OFFSET>1</SCALING_OFFSET>"
            + "<NO_DATA_VALUE_USED>true</NO_DATA_VALUE_USED><NO_DATA_VALUE>4</NO_DATA_VALUE>"
            + "</Spectral_Band_Info></Image_I";
    TestTiff tiff = TestTiff.of(new float[] {0, 2, 4}, 3).type(2, 16);
    tiff.tag(65000, snapHeader("intensity").replace("</Image_I", second)).bands = 2;
    Path copy = TestImages.copy(write(tiff));
    assertThat(TestImages.read(copy, 0)).containsExactly(NaN, 2, 4);
    assertThat(TestImages.read(copy, 1)).containsExactly(1, 2, NaN);
  }

  @Test
  void logScaledBandsAreLeftToSnap() throws IOException {
    String header = snapHeader("").replace("<PHYS", "<LOG10_SCALED>true</LOG10_SCALED><PHYS");
    Path path = write(TestTiff.of(new float[] {2}, 1).tag(65000, header));
    assertThatThrownBy(() -> ImageFile.open(path))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("gpt Sparse-Despeckle");
  }

  @Test
  void snapsHeaderGivesTheOperatorsGuessAndNotTheLabelPutOnIt() throws IOException {
    String run =
        "<MDElem name=\"Sparse_Despeckle_2\"><MDElem name=\"A&amp;B\">"
            + "<MDATTR name=\"guess\" type=\"ascii\">amplitude</MDATTR>"
            + "<MDATTR name=\"assumedLabel\" type=\"ascii\">intensity</MDATTR></MDElem></MDElem>";
    Path path = write(TestTiff.of(new float[] {2}, 1).tag(65000, snapHeader("intensity") + run));
    try (ImageFile image = ImageFile.open(path)) {
      assertThat(image.bands().get(0).items()).containsEntry("SPARSE_DESPECKLE_GUESS", "amplitude");
      assertThat(image.bands().get(0).unitLabel()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"None,0", "7 m,7"})
  void aNoDataThatIsNoNumberIsReadAsGdalDoes(String text, float value) throws IOException {
    Path path = write(TestTiff.of(new float[] {value, 2}, 2).noData(text));
    assertThat(TestImages.read(path, 0)).containsExactly(NaN, 2);
    assertThat(TestImages.notes(path)).singleElement().asString().contains(text, "--nodata");
  }

  @Test
  void metadataThatIsNoXmlIsPassedOverWithItsCause() throws IOException {
    Path path = write(TestTiff.of(new float[] {2}, 1).tag(42112, "<GDALMetadata><Item></Itex>"));
    assertThat(TestImages.read(path, 0)).containsExactly(2);
    assertThat(TestImages.notes(path)).singleElement().asString().contains("not valid XML", "Item");
  }

  @Test
  void theDescriptionKeepsItsBytes() throws IOException {
    byte[] bytes = TestTiff.of(new float[] {2}, 1).tag(270, "look 38#").bytes();
    String latin = new String(bytes, StandardCharsets.ISO_8859_1).replace("38#", "38°");
    Path path = Files.writeString(folder.resolve("in.tif"), latin, StandardCharsets.ISO_8859_1);
    assertThat(Files.readString(TestImages.copy(path), StandardCharsets.ISO_8859_1))
        .contains("look 38°\0");
  }
}
