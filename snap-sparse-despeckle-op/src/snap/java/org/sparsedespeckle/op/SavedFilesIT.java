package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sparsedespeckle.op.Scenes.ALIAS;
import static org.sparsedespeckle.op.Scenes.HEIGHT;
import static org.sparsedespeckle.op.Scenes.WIDTH;
import static org.sparsedespeckle.op.Scenes.byCore;
import static org.sparsedespeckle.op.Scenes.calibrated;
import static org.sparsedespeckle.op.Scenes.pixels;
import static org.sparsedespeckle.op.Scenes.speckle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.main.GPT;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.Unit;

/** Graphs and parameter files that were saved with each release, or for Speckle-Filter. */
class SavedFilesIT {
  private static final Path SAVED = Path.of("src/test/resources/saved");

  @TempDir private Path folder;
  private String input;
  private String output;

  @BeforeEach
  void writeInput() throws IOException {
    input = folder.resolve("in.dim").toString();
    output = folder.resolve("out.dim").toString();
    ProductIO.writeProduct(calibrated(WIDTH, HEIGHT), input, "BEAM-DIMAP");
  }

  private Product run(String graph) throws Exception {
    Path file = Files.writeString(folder.resolve("graph.xml"), graph);
    GPT.run(new String[] {file.toString(), "-Pinput=" + input, "-Poutput=" + output});
    return ProductIO.readProduct(output);
  }

  private static String swapped() throws IOException {
    return Files.readString(SAVED.resolve("speckle-filter.xml")).replace("Speckle-Filter", ALIAS);
  }

  private static void assertAsSaved(Product result, String groupSize, String joint) {
    assertThat(result.getBandNames()).containsExactly("Sigma0_VV", "Sigma0_VV_ratio");
    MetadataElement run = result.getMetadataRoot().getElement("Sparse_Despeckle");
    assertThat(run.getAttributeString("preset")).isEqualTo("fast");
    assertThat(run.getAttributeString("patchSize")).isEqualTo("6");
    assertThat(run.getAttributeString("groupSize")).matches(groupSize);
    assertThat(run.getAttributeString("joint")).isEqualTo(joint);
    assertThat(run.getAttributeString("grain")).isEqualTo("auto");
    assertThat(run.getElement("Sigma0_VV").getAttributeDouble("looks")).isEqualTo(4.4);
    assertThat(run.getElement("Sigma0_VV").getAttributeNames())
        .contains("unit", "correlationX", "correlationY");
  }

  @ParameterizedTest
  @CsvSource({"graph-1.0.xml, false", "graph-1.1.xml, true"})
  void runsAGraphOfEachRelease(String file, String joint) throws Exception {
    try (Product result = run(Files.readString(SAVED.resolve(file)))) {
      assertAsSaved(result, "\\d+", joint);
    }
  }

  @ParameterizedTest
  @CsvSource({"parameters-1.0.xml, false", "parameters-1.1.xml, true"})
  void readsAParameterFileOfEachRelease(String file, String joint) throws Exception {
    GPT.run(new String[] {ALIAS, "-p", SAVED.resolve(file).toString(), "-t", output, input});
    try (Product result = ProductIO.readProduct(output)) {
      assertAsSaved(result, "9", joint);
    }
  }

  @Test
  void takesThePlaceOfSpeckleFilterWithOneLineInTheLog() throws Exception {
    try (Log log = new Log();
        Product result = run(swapped())) {
      assertThat(pixels(result, "Sigma0_VV")).isEqualTo(byCore(speckle(0.05), Unit.INTENSITY));
      assertThat(log.linesWith("ignores")).singleElement().asString().contains("filter,", "anSize");
    }
  }

  @Test
  void aMisspeltParameterIsStillAnError() {
    assertThatThrownBy(() -> run(swapped().replace("anSize", "anSise")))
        .hasMessageContaining("anSise");
    assertThatThrownBy(() -> GPT.run(new String[] {ALIAS, "-Pfilte=Lee", "-t", output, input}))
        .hasMessageContaining("filte");
  }
}
