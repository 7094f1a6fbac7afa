package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparsedespeckle.op.Scenes.HEIGHT;
import static org.sparsedespeckle.op.Scenes.WIDTH;
import static org.sparsedespeckle.op.Scenes.add;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.element;
import static org.sparsedespeckle.op.Scenes.pixels;
import static org.sparsedespeckle.op.Scenes.product;
import static org.sparsedespeckle.op.Scenes.speckle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.media.jai.JAI;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.main.GPT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;

/** Polarisations and dates, filtered together. */
class StackIT {
  private static final int WIDE = Despeckler.tileSize() + 50;
  private static final int DATES = 3;

  @TempDir private Path folder;

  private static Product series(int width) {
    Product stack = new Product("stack", "GRD", width, HEIGHT);
    for (int date = 0; date < DATES; date++) {
      add(stack, "Sigma0_VV_" + date, "intensity", speckle(width, HEIGHT, 0.05, date));
    }
    return stack;
  }

  private static void assertAsCoreGives(Product result, int width) {
    List<SampleSource> bands =
        IntStream.range(0, DATES)
            .mapToObj(date -> SampleSource.of(speckle(width, HEIGHT, 0.05, date), width, HEIGHT))
            .toList();
    Settings settings =
        Settings.defaults().with(Parameter.JOINT, true).with(Parameter.UNIT, "intensity");
    List<Despeckler> filters = Despeckler.prepare(bands, settings, done -> {});
    for (int date = 0; date < DATES; date++) {
      float[] expected = filters.get(date).filter(new Region(0, 0, width, HEIGHT));
      assertThat(Arrays.mismatch(pixels(result, "Sigma0_VV_" + date), expected)).isEqualTo(-1);
    }
  }

  @Test
  void bandAfterBandWithoutACacheFiltersEachBlockOnce() {
    long capacity = JAI.getDefaultInstance().getTileCache().getMemoryCapacity();
    JAI.getDefaultInstance().getTileCache().setMemoryCapacity(0);
    try (Log log = new Log()) {
      Product result = despeckle(series(WIDE), Map.of("joint", true, "outputRatio", true));
      pixels(result, "Sigma0_VV_1_ratio");
      assertThat(log.linesWith("Sigma0_VV_2: filtering")).isNotEmpty();
      assertAsCoreGives(result, WIDE);
      assertThat(log.linesWith(": filtering")).doesNotHaveDuplicates();
    } finally {
      JAI.getDefaultInstance().getTileCache().setMemoryCapacity(capacity);
    }
  }

  @Test
  void theShippedGraphFiltersTheDatesTogether() throws Exception {
    String input = folder.resolve("in.dim").toString();
    String output = folder.resolve("out.dim").toString();
    ProductIO.writeProduct(series(WIDTH), input, "BEAM-DIMAP");
    GPT.run(new String[] {"../graphs/stack.xml", "-Pinput=" + input, "-Poutput=" + output});
    try (Product result = ProductIO.readProduct(output)) {
      assertAsCoreGives(result, WIDTH);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, '', 1", "true, '', 0", "false, Sigma0_VV_0, 0"})
  void mentionsJointWhereItWouldHelp(boolean joint, String bands, int lines) {
    try (Log log = new Log()) {
      pixels(despeckle(series(WIDTH), Map.of("joint", joint, "sourceBands", bands)), "Sigma0_VV_0");
      assertThat(log.linesWith("joint=true")).hasSize(lines);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Secondary_Metadata Reference_bands Secondary_bands",
        "Slave_Metadata Master_bands Slave_bands"
      })
  void theListsOfEachDatesBandsNameTheNewOnes(String words) throws IOException {
    String[] names = words.split(" ", -1);
    Product stack = product();
    int seed = 0;
    for (String date : List.of("VV_a", "VV_b", "VV_c")) {
      add(stack, "i_" + date, "real", speckle(WIDTH, HEIGHT, 9, seed++));
      add(stack, "q_" + date, "imaginary", speckle(WIDTH, HEIGHT, 9, seed++));
    }
    MetadataElement lists = element(stack.getMetadataRoot(), names[0]);
    lists.setAttributeString(names[1], "i_VV_a q_VV_a");
    element(lists, "b").setAttributeString(names[2], "i_VV_b q_VV_b");
    element(lists, "c").setAttributeString(names[2], "i_VV_c q_VV_c");
    String file = folder.resolve("stack.dim").toString();
    ProductIO.writeProduct(stack, file, "BEAM-DIMAP");

    try (Product read = ProductIO.readProduct(file)) {
      Product result =
          despeckle(read, Map.of("joint", true, "sourceBands", "i_VV_a,q_VV_a,i_VV_b,q_VV_b"));
      MetadataElement now = result.getMetadataRoot().getElement(names[0]);
      assertThat(now.getAttributeString(names[1])).isEqualTo("Intensity_VV_a");
      assertThat(now.getElement("b").getAttributeString(names[2])).isEqualTo("Intensity_VV_b");
      assertThat(now.getElement("b").getAttributeString("SAMPLE_TYPE")).isEqualTo("DETECTED");
      assertThat(now.getElement("c").containsAttribute(names[2])).isFalse();
      assertThat(read.getMetadataRoot().getElement(names[0]).getAttributeString(names[1]))
          .isEqualTo("i_VV_a q_VV_a");
    }
  }
}
