package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.TestImages;

/** Each GDAL command that a message prints is run, and must end the trouble. */
class RemedyTest extends FolderFixture {
  private static final String LOCAL = "+proj=laea +lat_0=50 +lon_0=15 +datum=WGS84";

  private Result joint() {
    return batch("in", "--joint", "true", "--unit", "intensity", "--preset", "fast");
  }

  private void place(String system, String name) throws Exception {
    write("chip.tif");
    Files.createDirectories(folder.resolve("in"));
    Gdal.run(folder, "gdal_translate -a_ullr 0 480 480 0 " + system + " chip.tif " + name);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:3857,-t_srs EPSG:32631",
    LOCAL + ",-t_srs EPSG:32633",
    LOCAL + ",-tr 7 7",
    "+proj=sinu +lon_0=20 +R=6371007.181,-t_srs EPSG:4326",
    "EPSG:32633,-t_srs EPSG:4326"
  })
  void aWarpedFileJoinsTheStack(String system, String warp) throws Exception {
    place("-a_srs '" + system + "'", "'in/a $grid.tif'");
    Gdal.run(folder, "gdalwarp " + warp + " 'in/a $grid.tif' 'in/b odd.tif'");
    Path aligned = Gdal.follow(folder, joint().err());
    float[] pixels = TestImages.read(aligned, 0);
    float[] original = TestImages.read(folder.resolve("chip.tif"), 0);
    int same = 0;
    for (int i = 0; i < pixels.length; i++) {
      same += pixels[i] == original[i] ? 1 : 0;
    }
    assertThat(same).isGreaterThan(pixels.length / 2);
    Files.delete(folder.resolve("in/b odd.tif"));
    Files.move(aligned, folder.resolve("in/b.tif"));
    assertThat(joint().err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"a,b", "b,a"})
  void aFileWithNoSystemIsGivenTheOthers(String bare, String placed) throws Exception {
    place("", "in/" + bare + ".tif");
    place("-a_srs '" + LOCAL + "'", "in/" + placed + ".tif");
    Path mended = Gdal.follow(folder, joint().err());
    Files.delete(folder.resolve("in/" + bare + ".tif"));
    Files.move(mended, folder.resolve("in/" + bare + ".tif"));
    assertThat(joint().err()).isEmpty();
  }

  @Test
  void aFileIsWarpedToAnEditedSystemAndNotToTheCodeThatItClaims() throws Exception {
    place("-a_srs EPSG:32633", "in/a.tif");
    place("-a_srs EPSG:32633", "in/b.tif");
    String wkt = Gdal.run(folder, "gdalsrsinfo --single-line -o wkt1 EPSG:32633");
    Files.writeString(
        folder.resolve("in/a.tif.aux.xml"),
        "<PAMDataset><SRS>" + wkt.replace("500000", "500020") + "</SRS></PAMDataset>");
    Path aligned = Gdal.follow(folder, joint().err());
    Files.move(aligned, folder.resolve("in/b.tif"), StandardCopyOption.REPLACE_EXISTING);
    assertThat(joint().err()).isEmpty();
  }

  @Test
  void aFileWithSwappedAxesIsTurnedOntoTheGrid() throws Exception {
    place("-a_srs EPSG:32633", "in/a.tif");
    place("", "in/b.tif");
    String wkt = Gdal.run(folder, "gdalsrsinfo --single-line -o wkt1 EPSG:32633");
    Files.writeString(
        folder.resolve("in/b.tif.aux.xml"),
        "<PAMDataset><SRS dataAxisToSRSAxisMapping='2,1'>" + wkt + "</SRS></PAMDataset>");
    float[] turned = TestImages.read(Gdal.follow(folder, joint().err()), 0);
    assertThat(turned[0])
        .isEqualTo(TestImages.read(folder.resolve("chip.tif"), 0)[SIDE * SIDE - 1]);
  }

  @Test
  void aCompressionThatIsNotReadIsConverted() throws Exception {
    Path chip = write("chip.tif");
    Gdal.run(folder, "gdal_translate -co COMPRESS=LZMA chip.tif \"it's.tif\"");
    Path plain = Gdal.follow(folder, run(folder.resolve("it's.tif"), out()).err());
    assertThat(TestImages.read(plain, 0)).isEqualTo(TestImages.read(chip, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"scale", "offset"})
  void aScalingThatIsNoNumberIsReplaced(String role) throws Exception {
    write(chip("a").items(0, role, "nan"), "in.tif");
    Path mended = Gdal.follow(folder, run(in(), out()).err());
    assertThat(TestImages.read(mended, 0)).isEqualTo(TestImages.read(write(chip("a"), "a.tif"), 0));
  }

  @Test
  void aPrjIsTakenIn() throws Exception {
    write("in.tif");
    Gdal.run(folder, "gdalsrsinfo --single-line -o wkt_esri EPSG:32633 > in.prj");
    try (ImageFile image = ImageFile.open(Gdal.follow(folder, TestImages.notes(in()).get(0)))) {
      assertThat(image.labels().system().text()).isEqualTo("EPSG:32633");
    }
  }

  @Test
  void aTabIsTakenIn() throws Exception {
    write("in.tif");
    Files.write(
        folder.resolve("in.tab"),
        List.of(
            "!table",
            "Definition Table",
            "Type \"RASTER\"",
            "(1000,480) (0,0) Label \"a\",",
            "(1480,480) (48,0) Label \"b\",",
            "(1000,0) (0,48) Label \"c\""));
    Path plain = Gdal.follow(folder, TestImages.notes(in()).get(0));
    Files.delete(folder.resolve("in.tab"));
    assertThat(Gdal.run(folder, "gdalinfo " + plain.getFileName())).contains("Origin = (1000.0");
  }
}
