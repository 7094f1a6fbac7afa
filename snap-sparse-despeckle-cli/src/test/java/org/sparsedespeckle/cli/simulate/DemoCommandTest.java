package org.sparsedespeckle.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.cli.assess.CommandRun;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.simulation.Scene;

class DemoCommandTest {
  @TempDir Path folder;

  @Test
  void thePrintedGainIsThatOfThePicture() throws IOException {
    Path path = folder.resolve("demo.png");
    String out =
        CommandRun.of("demo", path, "--preset", "fast", "--looks", 2, "--seed", 3)
            .succeeded()
            .out();
    Raster picture = ImageIO.read(path.toFile()).getRaster();
    float[] clean = new Scene(512, 512, 3).read(new Region(0, 0, 512, 512));
    double before = squaredError(picture, 0, clean);
    double after = squaredError(picture, picture.getWidth() - 512, clean);

    Matcher gain = Pattern.compile("Gain: (\\S+) dB with the fast preset").matcher(out);
    assertThat(gain.find()).as(out).isTrue();
    assertThat(Double.parseDouble(gain.group(1)))
        .isCloseTo(10 * Math.log10(before / after), within(0.05));
    assertThat(after).isLessThan(before / 2);
    assertThat(out).contains("Simulated: 2 looks, correlation 0.40 in x");
  }

  @Test
  void refusesBadInputAndKeepsANamedFile() throws IOException {
    Path path = Files.writeString(folder.resolve("mine.png"), "mine");
    CommandRun.of("demo", path).refused("--overwrite");
    CommandRun.of("demo", path, "--overwrite", "--looks", 0).refused("looks");
    assertThat(path).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactly("mine.png");
  }

  private static double squaredError(Raster picture, int left, float[] clean) {
    int[] greys = picture.getSamples(left, 0, 512, 512, 0, new int[clean.length]);
    double sum = 0;
    for (int i = 0; i < clean.length; i++) {
      sum += Math.pow(greys[i] - Math.min(255 * (10 * Math.log10(clean[i]) + 24) / 22, 255), 2);
    }
    return sum;
  }
}
