package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.formats.TestImages;
import org.sparsedespeckle.formats.TestTiff;

/** With {@code --joint}, the files of a run are the bands of one image. */
class StackTest extends FolderFixture {
  private static TestTiff placed(String name, double column, double row) {
    return chip(name)
        .tag(33550, new double[] {10, 10, 0})
        .tag(33922, new double[] {0, 0, 0, 500_000 + 10 * column, 4_000_000 - 10 * row, 0})
        .tag(34735, new int[] {1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, 32633});
  }

  @Test
  void filesOfDifferentExtentGetWhatCoreGivesOnTheirUnion() throws IOException {
    List<Region> places = List.of(new Region(7, 0, SIDE, SIDE), new Region(0, 11, SIDE, SIDE));
    Region all = new Region(0, 0, SIDE + 7, SIDE + 11);
    List<SampleSource> bands = new ArrayList<>();
    for (Region place : places) {
      String name = "in/" + bands.size() + ".tif";
      float[] own = TestImages.read(write(placed(name, place.x(), place.y()), name), 0);
      float[] canvas = new float[all.size()];
      Arrays.fill(canvas, Float.NaN);
      for (int y = 0; y < SIDE; y++) {
        System.arraycopy(own, y * SIDE, canvas, (place.y() + y) * all.width() + place.x(), SIDE);
      }
      bands.add(SampleSource.of(canvas, all.width(), all.height()));
    }
    Settings settings =
        Settings.defaults().with(Parameter.JOINT, true).with(Parameter.UNIT, "intensity");
    List<Despeckler> filters = Despeckler.prepare(bands, settings, done -> {});
    assertThat(batch("in", "--joint", "true", "--unit", "intensity", "--tile-size", "32").err())
        .isEmpty();
    for (int i = 0; i < 2; i++) {
      assertThat(TestImages.read(target().resolve(i + ".tif"), 0))
          .isEqualTo(filters.get(i).filter(places.get(i)));
    }
  }

  @Test
  void aSecondRunWritesWhatIsMissingFromTheWholeStack() throws IOException {
    write("in/a.tif");
    write("in/b.tif");
    batch("in", "--joint", "true");
    Files.move(target().resolve("b.tif"), out());
    assertThat(batch("in", "--joint", "true").out()).contains("Wrote 1 file", "Skipped 1 file");
    assertThat(target().resolve("b.tif")).hasSameBinaryContentAs(out());
  }

  @Test
  void filesThatShareNoPixelAreFilteredApart() throws IOException {
    write(placed("a", 0, 0), "in/a.tif");
    Path far = write(placed("b", 900_000, 300_000), "in/b.tif");
    assertThat(batch("in", "--joint", "true").code()).isZero();
    run(far, out(), "--joint", "true");
    assertThat(target().resolve("b.tif")).hasSameBinaryContentAs(out());
  }

  private void assertRefused(TestTiff odd, String... words) throws IOException {
    Path path = write(odd, "in/a.tif");
    Result result = batch("in", "--joint", "true");
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).startsWith("despeckle: " + path).contains(words);
    assertThat(target()).doesNotExist();
  }

  @Test
  void theFileOnAnotherGridIsRefusedWithTheDifferenceAndTheRemedy() throws IOException {
    write(placed("b", 0, 0), "in/b.tif");
    write(placed("c", 3, 1.001), "in/c.tif");
    assertRefused(
        placed("a", 2.25, 0),
        "shifted by 0.25",
        "gdalwarp -r near -t_srs EPSG:32633 -te 500000 3999520 500480 4000000 -ts 48 48");
    assertRefused(placed("a", 0, 0).tag(33550, new double[] {20, 20, 0}), "20 x 20, not 10 x 10");
    assertRefused(
        placed("a", 0, 0).tag(34735, new int[] {1, 1, 0, 1, 3072, 0, 1, 32634}),
        "EPSG:32634, not EPSG:32633");
    assertRefused(chip("a"), "no map grid", "CreateStack");
  }

  @Test
  void filesWithNoMapGridMustAgreeInSizeAndControlPoints() throws IOException {
    write("in/b.tif");
    write("in/c.tif");
    assertRefused(TestTiff.of(new float[6], 3), "3 x 2 pixels, not 48 x 48");
    assertRefused(chip("a").tag(33922, new double[] {0, 0, 0, 1, 2, 0}), "other control points");
  }
}
