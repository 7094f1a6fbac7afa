package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.TestTiff;

/** A coordinate system is known however it is written, and reaches the output whole. */
class CoordinateSystemTest extends FolderFixture {
  private static final String WGS84 =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
  private static final String UTM =
      "PROJCS[\"Any\","
          + WGS84
          + ",PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],"
          + "PARAMETER[\"Central_Meridian\",15.0],PARAMETER[\"Scale_Factor\",0.9996],UNIT[\"Meter\",1.0]]";

  private static String system(Path path) throws IOException {
    try (ImageFile image = ImageFile.open(path)) {
      return image.labels().system().text();
    }
  }

  private static TestTiff placed(String name) {
    return chip(name)
        .tag(33550, new double[] {10, 10, 0})
        .tag(33922, new double[] {0, 0, 0, 500_000, 4_000_000, 0});
  }

  private Path stating(String name, String attributes, String wkt) throws IOException {
    Path path = write(placed(name), name);
    Files.writeString(
        Path.of(path + ".aux.xml"),
        "<PAMDataset><SRS " + attributes + ">" + wkt + "</SRS></PAMDataset>");
    return path;
  }

  @Test
  void aCodeAndItsEsriTextAreOneStack() throws IOException {
    write(placed("a").tag(34735, new int[] {1, 1, 0, 1, 3072, 0, 1, 32633}), "in/a.tif");
    stating("in/b.tif", "", UTM);
    stating("in/c.tif", "dataAxisToSRSAxisMapping='2,1'", UTM);
    assertThat(batch("in", "--joint", "true").err()).hasLineCount(1).contains("another order");
    stating("in/c.tif", "", "epsg:32633");
    assertThat(batch("in", "--joint", "true").out()).contains("Wrote 3 files");
  }

  @ParameterizedTest
  @CsvSource({
    "15.0,15.001",
    "500000.0,500001",
    "0.9996,1",
    "D_WGS_1984,D_Other",
    "6378137.0,6378135",
    "'Meter\",1.0','Foot\",0.3048'",
    "'Greenwich\",0.0','Paris\",2.337'",
    "563]],'563],TOWGS84[1,2,3]]'",
    "Transverse_Mercator,Cassini"
  })
  void anEditMakesAnotherSystemWhateverCodeItClaims(String old, String edited) throws IOException {
    String claiming = UTM.replaceFirst("]$", ",AUTHORITY[\"EPSG\",\"32633\"]]");
    assertThat(system(stating("in.tif", "", claiming))).isEqualTo("EPSG:32633");
    assertThat(system(stating("in.tif", "", claiming.replace(old, edited))))
        .isNotEmpty()
        .doesNotStartWith("EPSG:");
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:32633,EPSG:32634",
    "EPSG:32633,EPSG:32733",
    "EPSG:32633,EPSG:25833",
    "EPSG:3413,EPSG:3031",
    "EPSG:3857,EPSG:3395",
    "EPSG:4326,EPSG:4087",
    "EPSG:23032,EPSG:23033",
    "EPSG:4230,EPSG:23032"
  })
  void plainlyDifferentSystemsDifferInEverySpelling(String one, String other) throws Exception {
    assertThat(spellings(one)).doesNotContainAnyElementsOf(spellings(other));
  }

  private List<String> spellings(String code) throws Exception {
    String esri = Gdal.run(folder, "gdalsrsinfo --single-line -o wkt_esri " + code);
    return List.of(code, system(stating("in.tif", "", esri)));
  }

  @Test
  void heightsInAnEnviHeaderLeaveItsCode() throws Exception {
    write(placed("a"), "a.tif");
    Gdal.run(folder, "gdal_translate -of ENVI -a_srs EPSG:32633+5773 a.tif b.img; rm -f *.aux.xml");
    assertThat(system(folder.resolve("b.img"))).isEqualTo("EPSG:32633");
  }

  @Test
  void esrisWebMercatorIsNotTakenForItsDatum() throws IOException {
    String text =
        "ESRI PE String = PROJCS[\"Web\","
            + WGS84
            + ",PROJECTION[\"Mercator_Auxiliary_Sphere\"],UNIT[\"Meter\",1.0]]|";
    int[] keys = {1, 1, 0, 3, 1024, 0, 1, 32767, 2048, 0, 1, 4326, 3073, 34737, text.length(), 0};
    assertThat(system(write(placed("a").tag(34735, keys).tag(34737, text), "a.tif")))
        .isEqualTo("EPSG:3857");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:4326",
        "EPSG:32733",
        "EPSG:3857",
        "EPSG:3413",
        "EPSG:3035",
        "+proj=lcc +lat_0=46 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +datum=WGS84"
      })
  void allOfGdalsWaysToWriteASystemAgree(String system) throws Exception {
    write(placed("a"), "a.tif");
    Gdal.run(
        folder,
        """
        s='%s'
        for form in wkt1 wkt2 wkt_esri; do gdalsrsinfo --single-line -o $form "$s" > $form; done
        gdal_translate -a_srs "$s" -co GEOTIFF_VERSION=1.0 a.tif old.tif
        gdal_translate -a_srs "$s" -co GEOTIFF_KEYS_FLAVOR=ESRI_PE a.tif esri.tif
        gdal_translate -a_srs wkt_esri -co GEOTIFF_VERSION=1.1 a.tif new.tif
        """
            .formatted(system));
    String expected = system.startsWith("EPSG") ? system : system(folder.resolve("old.tif"));
    for (String name : List.of("old.tif", "esri.tif", "new.tif")) {
      assertThat(system(folder.resolve(name))).as(name).isNotEmpty().isEqualTo(expected);
    }
    for (String form : List.of("wkt1", "wkt2", "wkt_esri")) {
      String wkt = Files.readString(folder.resolve(form));
      assertThat(system(stating("in.tif", "", wkt))).as(form).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4326|dataAxisToSRSAxisMapping='2,1'||false",
        "4326|dataAxisToSRSAxisMapping='1,2'||true",
        "32633|coordinateEpoch='2021.3'||true",
        "32633||500000|true",
        "2154||700000|true"
      })
  void gdalFindsInTheOutputWhatAnAuxXmlStated(
      int code, String attributes, String edited, boolean beside) throws Exception {
    String wkt = Gdal.run(folder, "gdalsrsinfo --single-line -o wkt1 EPSG:" + code);
    stating(
        "in.tif",
        attributes == null ? "" : attributes,
        edited == null ? wkt : wkt.replace(edited, "123"));
    assertThat(run(in(), out()).code()).isZero();
    assertThat(Files.exists(Path.of(out() + ".aux.xml"))).isEqualTo(beside);
    String facts = "gdalsrsinfo -o proj4 %1$s; gdalinfo %1$s | grep -E 'axis mapping|epoch:|Left'";
    assertThat(Gdal.run(folder, facts.formatted("out.tif")))
        .isEqualTo(Gdal.run(folder, facts.formatted("in.tif")));
  }
}
