package org.sparsedespeckle.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.cli.assess.CommandRun;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;

class SimulateCommandTest {
  @TempDir Path folder;

  @Test
  void writesTheSeededSpeckleAcrossTilesAndKeepsNoData() throws IOException {
    Region all = new Region(0, 0, 600, 20);
    float[] samples = new Scene(600, 20, 1).read(all);
    samples[7] = Float.NaN;
    SampleSource clean = SampleSource.of(samples, 600, 20);
    Path noisy = folder.resolve("noisy.tif");
    CommandRun.of(
            "simulate",
            CommandRun.write(folder.resolve("clean.tif"), clean),
            noisy,
            "--looks",
            2.5,
            "--correlation",
            0.2,
            "--correlation-y",
            0.6,
            "--seed",
            9)
        .succeeded();
    try (ImageFile image = ImageFile.open(noisy)) {
      assertThat(image.bands().get(0).read(all))
          .isEqualTo(Speckle.correlated(2.5, 0.2, 0.6, 9).over(clean).read(all));
    }
  }

  @ParameterizedTest
  @CsvSource({"auto, amplitude", "INTENSITY, intensity"})
  void aPicturesUnitIsStatedInTheOutput(String given, String found) throws IOException {
    Path clean = picture(BufferedImage.TYPE_BYTE_GRAY, "png");
    Path noisy = folder.resolve("noisy.tif");
    CommandRun.of("simulate", clean, noisy, "--looks", 4, "--unit", given).succeeded();
    CommandRun run = CommandRun.of("assess", noisy, clean, "--json", "--reference", clean);
    assertThat(run.json("noisy.unit").getAsString()).isEqualTo(found);
    assertThat(run.number("ratio.theta")).isCloseTo(0.25, within(0.015));
    assertThat(run.number("reference.high")).isEqualTo(255);
  }

  @Test
  void decibelsStayDecibels() throws IOException {
    Path clean =
        CommandRun.write(
            folder.resolve("clean.tif"),
            new Channel(new Scene(100, 100, 1), Unit.INTENSITY).in(Unit.DB));
    Path noisy = folder.resolve("noisy.tif");
    CommandRun.of("simulate", clean, noisy, "--looks", 1, "--unit", "dB").succeeded();
    assertThat(CommandRun.of("assess", noisy, clean, "--json").number("ratio.theta"))
        .isCloseTo(1, within(0.06));
  }

  /** The log ratio of two independent bands has the variance 2 trigamma(4) = 0.5676. */
  @Test
  void bandsGetIndependentSpeckle() throws IOException {
    Path noisy = folder.resolve("noisy.tif");
    CommandRun.of("simulate", picture(BufferedImage.TYPE_3BYTE_BGR, "tiff"), noisy, "--looks", 4)
        .succeeded();
    Path first = folder.resolve("first.tif");
    try (ImageFile image = ImageFile.open(noisy)) {
      CommandRun.write(first, image.bands().get(0));
    }
    CommandRun run =
        CommandRun.of("assess", noisy, noisy, "--band", 2, "--reference", first, "--json");
    assertThat(run.number("reference.noisy.rmseDb"))
        .isCloseTo(10 / Math.log(10) * Math.sqrt(0.5676), within(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4,4 | 0 | decimal comma",
        "0 | 0 | from 0.5 to 1000",
        "auto | 0 | give a number",
        "4 | 0,4 | write 0.4",
        "4 | 1 | from 0 to 0.95"
      })
  void refusesBadNumbersAndLeavesNothing(String looks, String correlation, String message)
      throws IOException {
    Path clean = picture(BufferedImage.TYPE_BYTE_GRAY, "png");
    CommandRun.of(
            "simulate",
            clean,
            folder.resolve("out.tif"),
            "--looks",
            looks,
            "--correlation",
            correlation)
        .refused(message);
    assertThat(folder.toFile().list()).containsExactly("clean.png");
  }

  @Test
  void neverReplacesItsInput() throws IOException {
    Path clean = picture(BufferedImage.TYPE_BYTE_GRAY, "tiff");
    byte[] before = Files.readAllBytes(clean);
    CommandRun.of("simulate", clean, clean, "--looks", 1, "--overwrite").refused("input");
    assertThat(clean).hasBinaryContent(before);
  }

  private Path picture(int type, String format) throws IOException {
    BufferedImage image = new BufferedImage(100, 100, type);
    int[] levels = new int[100 * 100 * image.getRaster().getNumBands()];
    Arrays.fill(levels, 80);
    image.getRaster().setPixels(0, 0, 100, 100, levels);
    Path path = folder.resolve("clean." + format);
    ImageIO.write(image, format, path.toFile());
    return path;
  }
}
