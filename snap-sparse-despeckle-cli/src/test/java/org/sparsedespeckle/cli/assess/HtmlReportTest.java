package org.sparsedespeckle.cli.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;

class HtmlReportTest {
  @TempDir Path folder;

  @Test
  void holdsItsPicturesAndLoadsNothing() throws IOException {
    Scene clean = new Scene(90, 70, 1);
    String page = page(Speckle.white(4, 1).over(clean), clean);
    assertThat(sizes(page)).containsExactly("90x70", "90x70", "90x70");
    assertThat(page).doesNotContain("{{", "NaN", "href", "url(", "<script", "http");
  }

  @Test
  void aLargeImageGetsAnOverviewAndADetail() throws IOException {
    Scene clean = new Scene(1700, 40, 1);
    assertThat(sizes(page(Speckle.white(4, 1).over(clean), clean)))
        .containsExactly("567x14", "567x14", "567x14", "400x40", "400x40", "400x40");
  }

  @Test
  void showsBothImagesOnOneScaleAndMarksNoData() throws IOException {
    List<BufferedImage> pictures =
        pictures(
            page(
                SampleSource.of(new float[] {1, 10, 100, Float.NaN}, 4, 1),
                SampleSource.of(new float[] {10, 10, 10, Float.NaN}, 4, 1)));
    int middle = 0xff808080;
    assertThat(pictures.get(0).getRGB(1, 0)).isEqualTo(middle);
    assertThat(pictures.get(1).getRGB(0, 0)).isEqualTo(middle);
    assertThat(pictures.get(2).getRGB(0, 0, 4, 1, null, 0, 4))
        .containsExactly(0xff000000, middle, 0xfffefefe, 0xffb9d3ee);
  }

  @Test
  void thePerfectFiltersHistogramLiesOnTheSpecklesLaw() throws IOException {
    Scene clean = new Scene(300, 300, 1);
    String page = page(Speckle.white(4, 1).over(clean), clean);
    List<String> bars = matches(matches(page, "class=\"bars\" d=\"([^\"]+)").get(0), "V([\\d.]+)H");
    List<String> law =
        matches(matches(page, "class=\"ideal\" points=\"([^\"]+)").get(0), ",([\\d.]+)");
    assertThat(law).hasSize(80);
    for (int i = 0; i < law.size(); i++) {
      // The plot is 260 units high.
      assertThat(Double.parseDouble(bars.get(i)))
          .isCloseTo(Double.parseDouble(law.get(i)), within(13.0));
    }
  }

  @Test
  void anUnfilteredImageHasNoFittedLaw() throws IOException {
    SampleSource pixel = SampleSource.of(new float[] {2}, 1, 1);
    assertThat(page(pixel, pixel))
        .contains("Speckle of 4 looks")
        .doesNotContain("Fitted gamma", "NaN");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileNameStaysText() throws IOException {
    Path image = CommandRun.write(folder.resolve("<b>\"R&D\"{{looks}}.tif"), new Scene(9, 9, 1));
    Path page = folder.resolve("page.html");
    CommandRun run = CommandRun.of("assess", image, image, "--json", "--report", page);
    assertThat(run.json("noisy.path").getAsString()).isEqualTo(image.toString());
    assertThat(Files.readString(page))
        .contains("&lt;b&gt;&quot;R&amp;D&quot;{{looks}}.tif")
        .doesNotContain("R&D");
  }

  @Test
  void replacesNeitherAnInputNorAnOlderFile() throws IOException {
    Path image = CommandRun.write(folder.resolve("image.tif"), new Scene(9, 9, 1));
    Path clean = Files.copy(image, folder.resolve("clean.tif"));
    CommandRun.of("assess", image, image, "--report", clean).refused("--overwrite");
    CommandRun.of("assess", image, image, "--reference", clean, "--report", clean, "--overwrite")
        .refused("input");
    assertThat(clean).hasSameBinaryContentAs(image);
  }

  private String page(SampleSource noisy, SampleSource filtered) throws IOException {
    Path page = folder.resolve("page.html");
    Path before = CommandRun.write(folder.resolve("before.tif"), noisy);
    Path after = CommandRun.write(folder.resolve("after.tif"), filtered);
    CommandRun.of("assess", before, after, "--looks", 4, "--report", page).succeeded();
    return Files.readString(page);
  }

  private static List<String> sizes(String page) throws IOException {
    return pictures(page).stream()
        .map(image -> image.getWidth() + "x" + image.getHeight())
        .toList();
  }

  private static List<BufferedImage> pictures(String page) throws IOException {
    List<BufferedImage> pictures = new ArrayList<>();
    for (String source : matches(page, "src=\"([^\"]*)\"")) {
      byte[] png = Base64.getDecoder().decode(source.replace("data:image/png;base64,", ""));
      pictures.add(ImageIO.read(new ByteArrayInputStream(png)));
    }
    return pictures;
  }

  private static List<String> matches(String text, String regex) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
