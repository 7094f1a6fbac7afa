package org.sparsedespeckle.formats;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.labels.GeoKeys;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Placement;
import org.sparsedespeckle.formats.labels.Tags;
import org.sparsedespeckle.formats.labels.Text;

/** What the files beside an image say reaches the output, which needs none of them. */
class SidecarsTest {
  @TempDir Path folder;

  private final TestTiff tiff = TestTiff.of(new float[] {2, 4, 6}, 3);

  private void beside(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Path copy() throws IOException {
    return TestImages.copy(tiff.write(folder.resolve("in.tif")));
  }

  private Labels labels() throws IOException {
    try (ImageFile image = ImageFile.open(copy())) {
      return image.labels();
    }
  }

  private List<String> notes() throws IOException {
    return TestImages.notes(tiff.write(folder.resolve("in.tif")));
  }

  @ParameterizedTest
  @CsvSource({
    "in.tfw,UTF-8,",
    "in.tifw,UTF-8,\ufeff",
    "in.wld,UTF-16LE,\ufeff",
    "IN.Tfw,UTF-16BE,",
    "in.TFW,UTF-32LE,\ufeff"
  })
  void aWorldFileIsReadHoweverItWasSaved(String name, String encoding, String mark)
      throws IOException {
    String text = (mark == null ? "" : mark) + TestSidecars.WORLD.replace('.', ',') + "\u001a";
    Files.writeString(folder.resolve(name), text, Charset.forName(encoding));
    assertThat(new Placement(labels().tags()).transform()).contains(TestSidecars.PLACE);
    assertThat(notes()).isEmpty();
  }

  @Test
  void tagsThatSpeakOfPixelCentresGetThose() throws IOException {
    tiff.tag(34735, new int[] {1, 1, 0, 1, 1025, 0, 1, 2});
    beside("in.tfw", "10\n0\n0\n-10\n105\n195\n");
    assertThat(labels().tags().get(33922).orElseThrow().doubles())
        .containsExactly(0, 0, 0, 105, 195, 0);
  }

  @Test
  void theImagesOwnPlaceBeatsAWorldFileAndAnAuxXmlBeatsBoth() throws IOException {
    tiff.tag(33550, new double[] {1, 1, 0}).tag(33922, new double[] {0, 0, 0, 7, 8, 0});
    beside("in.tfw", TestSidecars.WORLD);
    assertThat(new Placement(labels().tags()).transform().orElseThrow().x()).isEqualTo(7);
    assertThat(notes()).singleElement().asString().contains("in.tfw differs");
    beside("in.tif.aux.xml", TestSidecars.AUX);
    assertThat(new Placement(labels().tags()).transform()).contains(TestSidecars.PLACE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void anAuxXmlGivesSystemItemsAndMeaning(String encoding) throws IOException {
    Files.writeString(
        folder.resolve("in.tif.aux.xml"), TestSidecars.AUX, Charset.forName(encoding));
    try (ImageFile image = ImageFile.open(copy())) {
      Band band = image.bands().get(0);
      assertThat(band.read(TestImages.all(image))).containsExactly(NaN, 3, 4);
      assertThat(band.noData()).hasValue(2);
      assertThat(band.name()).contains("VV");
      assertThat(band.declaredUnit()).contains(Unit.DB);
      assertThat(band.items()).isEqualTo(Map.of("units", "dB"));
      assertThat(image.items()).isEqualTo(Map.of("SITE", "Côte & sea"));
      assertThat(image.labels().image().domain("xml:notes")).containsValue("<a b=\"c\">d</a>");
      assertThat(new GeoKeys(image.labels().tags()).system()).isEqualTo("EPSG:32633");
    }
  }

  @Test
  void aDeclaredCodePageCountsAndAStrayByteSpoilsNothingElse() {
    String xml = "<?xml version='1.0' encoding='windows-1251'?><a>Река</a>";
    assertThat(Text.decode(xml.getBytes(Charset.forName("windows-1251")))).isEqualTo(xml);
    byte[] mixed = "σ 38#".getBytes(StandardCharsets.UTF_8);
    mixed[mixed.length - 1] = (byte) 0xb0;
    assertThat(Text.decode(mixed)).isEqualTo("σ 38°");
  }

  @Test
  void theImagesOwnScaleStandsAndItsNoDataDoesNot() throws IOException {
    tiff.items(0, "scale", "10").noData("6");
    beside("in.tif.aux.xml", TestSidecars.AUX);
    assertThat(TestImages.read(copy(), 0)).containsExactly(NaN, 40, 60);
  }

  @Test
  void controlPointsAndASystemWithNoCodeGoIntoTheTags() throws IOException {
    beside(
        "in.tif.aux.xml",
        "<PAMDataset><GCPList Projection='GEOGCS[\"Mine\"]'><GCP Pixel='1' Line='2' X='3' Y='4' Z='5'/></GCPList></PAMDataset>");
    Tags tags = labels().tags();
    assertThat(new Placement(tags).points()).containsExactly(1.0, 2.0, 0.0, 3.0, 4.0, 5.0);
    assertThat(tags.get(34737).orElseThrow().text())
        .isEqualTo("ESRI PE String = GEOGCS[\"Mine\"]|");
  }

  @ParameterizedTest
  @CsvSource({"in.RPB,true", "in_RPC.TXT,false"})
  void rationalPolynomialsGoIntoTheirTag(String name, boolean rpb) throws IOException {
    Files.writeString(
        folder.resolve(name), TestSidecars.rpc(rpb).replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(labels().tags().get(50844).orElseThrow().doubles())
        .isEqualTo(IntStream.range(0, 92).asDoubleStream().toArray());
  }

  @Test
  void theTagAndAnRpbBeatThePolynomialsOfAnAuxXml() throws IOException {
    String items =
        TestSidecars.rpc(false)
            .replace("+002.0", "77")
            .replaceAll("(\\w+): (.*)", "<MDI key='$1'>$2</MDI>");
    beside(
        "in.tif.aux.xml",
        "<PAMDataset><Metadata domain='RPC'>" + items + "</Metadata></PAMDataset>");
    assertThat(labels().tags().get(50844).orElseThrow().doubles()[2]).isEqualTo(77);
    tiff.tag(50844, new double[92]);
    assertThat(labels().tags().get(50844).orElseThrow().doubles()[2]).isZero();
    beside("in.RPB", TestSidecars.rpc(true));
    assertThat(labels().tags().get(50844).orElseThrow().doubles()[2]).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "5.0e+05,east,GeoTransform",
    "Pixel=\"1\",Pixel=\"\",GCPList",
    "c1=\"9\",c1=\"red\",ColorTable",
    "<Metadata><MDI key=\"SITE,<Metadata domain=\"RPC\"><MDI key=\"SITE,RPC"
  })
  void aBadPartOfAnAuxXmlSpoilsNoOther(String good, String bad, String part) throws IOException {
    String text = TestSidecars.AUX.replace(good, bad);
    beside("in.tif.aux.xml", part.equals("GCPList") ? text.replace("GeoTransform", "Other") : text);
    assertThat(notes().get(0)).contains("in.tif.aux.xml", part + " (");
    assertThat(labels().system().text()).isEqualTo("EPSG:32633");
    assertThat(TestImages.read(copy(), 0)).containsExactly(NaN, 3, 4);
  }

  @Test
  void theXmlLimitsOfTheJdkDoNotApply() throws IOException {
    List<String> limits =
        List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit");
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      beside("in.tif.aux.xml", TestSidecars.AUX.replace("sea", "&lt;".repeat(150_000)));
      try (ImageFile image = ImageFile.open(tiff.write(folder.resolve("in.tif")))) {
        assertThat(image.bands().get(0).declaredUnit()).contains(Unit.DB);
      }
    } finally {
      limits.forEach(System::clearProperty);
    }
  }

  @Test
  void aMaskIsSharedOrEachBandsOwn() throws IOException {
    tiff.bands = 2;
    Files.write(folder.resolve("in.tif.msk"), TestSidecars.mask(3, 1, 1, 2));
    assertThat(TestImages.read(copy(), 1)).containsExactly(NaN, 4, 6);
    Files.write(folder.resolve("in.tif.msk"), TestSidecars.mask(3, 1, 2, 0));
    assertThat(TestImages.read(copy(), 1)).containsExactly(2, NaN, 6);
    Files.write(folder.resolve("in.tif.msk"), TestSidecars.mask(4, 1, 1, 2));
    assertThat(notes()).singleElement().asString().contains("in.tif.msk", "another size");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "in.tab|!table|gdal_translate",
        "in.prj|GEOGCS[]|-a_srs",
        "in.tfw|10|1 of 6 lines",
        "in.tfw|500 005,5|in place of a number",
        "in.RPB|lineOffset = 1;|SAMP_OFF",
        "in.tif.msk|no mask at all|not a TIFF",
        "in.tif.aux.xml|<PAMDataset><SRS>|not valid XML",
        "in.tif.aux.xml|<PAMDataset><PAMRasterBand band='1'><CategoryNames/></PAMRasterBand></PAMDataset>|CategoryNames"
      })
  void whatIsNotReadIsNamed(String name, String text, String words) throws IOException {
    beside(name, text);
    assertThat(notes()).singleElement().asString().contains("Warning: " + name, words);
  }

  @Test
  void sizeAndDepthAreLimited() throws IOException {
    beside("in.tfw", TestSidecars.WORLD + " ".repeat(64 << 10));
    beside("in.tif.aux.xml", "<a>".repeat(50_000));
    assertThat(String.join("", notes())).contains("longer than 64 kB", "64 elements deep");
  }

  @Test
  void noEntityIsLoaded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    beside(
        "in.tif.aux.xml",
        "<!DOCTYPE a [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]><PAMDataset><Metadata><MDI key='k'>&e;</MDI></Metadata></PAMDataset>");
    assertThat(labels().image().items()).isEmpty();
    assertThat(notes()).singleElement().asString().contains("DOCTYPE");
  }
}
