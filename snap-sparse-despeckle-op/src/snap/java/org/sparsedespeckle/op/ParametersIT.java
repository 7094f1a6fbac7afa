package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sparsedespeckle.op.Scenes.ALIAS;
import static org.sparsedespeckle.op.Scenes.HEIGHT;
import static org.sparsedespeckle.op.Scenes.WIDTH;
import static org.sparsedespeckle.op.Scenes.byCore;
import static org.sparsedespeckle.op.Scenes.calibrated;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.pixels;
import static org.sparsedespeckle.op.Scenes.product;
import static org.sparsedespeckle.op.Scenes.speckle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.main.GPT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/** Parameters as Python, gpt and graphs give them. */
class ParametersIT {
  @TempDir private Path folder;
  private final Product source = calibrated(WIDTH, HEIGHT);

  private static String recorded(Product product, String name) {
    return product.getMetadataRoot().getElement("Sparse_Despeckle").getAttributeString(name);
  }

  private Product gpt(String... parameters) throws Exception {
    String input = folder.resolve("in.dim").toString();
    String output = folder.resolve("out.dim").toString();
    ProductIO.writeProduct(source, input, "BEAM-DIMAP");
    GPT.run(
        Stream.concat(Stream.of(ALIAS, "-t", output, input), Stream.of(parameters))
            .toArray(String[]::new));
    return ProductIO.readProduct(output);
  }

  @Test
  void takesLooksAsAnyKindOfNumber() {
    Map.<Object, String>of(4, "4", 4L, "4", 4.4, "4.4", 4.4f, "4.4", "4", "4", "Auto", "auto")
        .forEach(
            (given, text) ->
                assertThat(recorded(despeckle(source, Map.of("looks", given)), "looks"))
                    .isEqualTo(text));
  }

  @Test
  void takesTheGrainAsANumberOrAsTextAndRecordsItAfterLooks() {
    Map.<Object, String>of(2, "2", 2.2, "2.2", "2.2 × 3.0", "2.2x3", "", "auto", "Auto", "auto")
        .forEach(
            (given, text) ->
                assertThat(recorded(despeckle(source, Map.of("grain", given)), "grain"))
                    .isEqualTo(text));
    Product result = despeckle(source, Map.of());
    assertThat(result.getMetadataRoot().getElement("Sparse_Despeckle").getAttributeNames())
        .containsSequence("looks", "grain");
  }

  @Test
  void takesNullForLeftOut() {
    Map<String, Object> parameters = new HashMap<>();
    Stream.of("sourceBands", "preset", "looks", "grain", "weights", "outputRatio")
        .forEach(name -> parameters.put(name, null));
    assertThat(recorded(despeckle(source, parameters), "preset")).isEqualTo("balanced");
  }

  @Test
  void everyParameterReachesTheFilterThroughGptInAGermanLocale() throws Exception {
    List<String> values =
        List.of(
            "FAST",
            "4.4",
            "Amplitude",
            "False",
            "0.75",
            "6",
            "9",
            "5",
            "4",
            "2",
            "ADMM",
            "Log",
            "false",
            "true",
            "1.5 X 2");
    assertThat(values).hasSameSizeAs(Parameter.values());
    Settings settings = Settings.defaults();
    String[] arguments = new String[values.size()];
    for (Parameter parameter : Parameter.values()) {
      settings = settings.with(parameter, values.get(parameter.ordinal()));
      arguments[parameter.ordinal()] =
          "-P" + parameter.key() + "=" + values.get(parameter.ordinal());
    }
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try (Product result = gpt(arguments)) {
      for (Parameter parameter : Parameter.values()) {
        assertThat(settings.get(parameter)).contains(recorded(result, parameter.key()));
      }
      assertThat(pixels(result, "Sigma0_VV")).isEqualTo(byCore(speckle(0.05), WIDTH, settings));
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      looks       | 4,4   | has a decimal comma: write 4.4
      grain       | 2,2x3 | has a decimal comma: write 2.2x3
      grain       | 2x25  | a number from 1 to 24
      patchSize   | 9999  | a whole number from 4 to 32
      stride      | 32    | lower stride or raise patchSize
      preset      | good  | one of fast, balanced, best, paper
      keepTargets | yes   | one of true, false
      outputRatio | yes   | one of true, false
      sourceBands | VH    | choose from Sigma0_VV
      """)
  void aBadValueGetsItsRemedyByEveryRoute(String name, String value, String remedy)
      throws IOException {
    assertThatThrownBy(() -> despeckle(source, Map.of(name, value))).hasMessageContaining(remedy);
    assertThatThrownBy(() -> gpt("-P" + name + "=" + value)).hasMessageContaining(remedy);
    String graph =
        Files.readString(Path.of("../graphs/despeckle.xml"))
            .replace("<preset>balanced</preset>", "<" + name + ">" + value + "</" + name + ">");
    Path file = Files.writeString(folder.resolve("graph.xml"), graph);
    assertThatThrownBy(
            () ->
                GPT.run(
                    new String[] {
                      file.toString(),
                      "-Pinput=" + folder.resolve("in.dim"),
                      "-Poutput=" + folder.resolve("out.dim")
                    }))
        .hasMessageContaining(remedy);
    assertThat(folder.resolve("out.dim")).doesNotExist();
  }
}
