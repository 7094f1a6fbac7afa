package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sparsedespeckle.op.Scenes.ALIAS;
import static org.sparsedespeckle.op.Scenes.add;
import static org.sparsedespeckle.op.Scenes.byCore;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.element;
import static org.sparsedespeckle.op.Scenes.gpt;
import static org.sparsedespeckle.op.Scenes.inDesktop;
import static org.sparsedespeckle.op.Scenes.pixels;
import static org.sparsedespeckle.op.Scenes.product;
import static org.sparsedespeckle.op.Scenes.speckle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.main.GPT;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Unit;

/** A band is labelled with what it was taken for, and the metadata says that this was a guess. */
class GuessIT {
  private static final String TO_LINEAR = DecibelOp.register();
  private static final String COMPUTE =
      "BandMaths <targetBands><targetBand><name>band_1</name><type>float32</type>"
          + "<expression>1 * band_1</expression></targetBand></targetBands>";

  @TempDir private Path folder;
  private String input;
  private String output;

  @BeforeEach
  void writeUnlabelledAmplitude() throws IOException {
    float[] power = speckle(1e6);
    short[] stored = new short[power.length];
    for (int i = 0; i < stored.length; i++) {
      stored[i] = (short) Math.sqrt(power[i]);
    }
    Product plain = product();
    add(plain, "band_1", null, ProductData.createInstance(stored));
    input = folder.resolve("in.dim").toString();
    output = folder.resolve("out.dim").toString();
    ProductIO.writeProduct(plain, input, "BEAM-DIMAP");
  }

  private static void assertGuessed(Product result, String label) {
    assertThat(result.getBandAt(0).getUnit()).isEqualTo(label);
    MetadataElement again = despeckle(result, Map.of()).getMetadataRoot();
    for (String run : new String[] {"Sparse_Despeckle", "Sparse_Despeckle_2"}) {
      assertThat(again.getElement(run).getElement("band_1").getAttributeString("guess"))
          .isEqualTo("amplitude");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gptWritesTheGuessAsTheUnit(boolean graph) throws Exception {
    GPT.run(
        graph
            ? new String[] {"../graphs/despeckle.xml", "-Pinput=" + input, "-Poutput=" + output}
            : new String[] {ALIAS, "-t", output, input});
    try (Product result = ProductIO.readProduct(output)) {
      assertGuessed(result, "amplitude");
    }
  }

  private static Product decibels(String name, int perDecibel) {
    float[] samples = speckle(0.02);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (perDecibel * Unit.DB.fromIntensity(samples[i]));
    }
    Product product = product();
    add(product, name, null, samples);
    return product;
  }

  private static void assertLinear(Product result) throws IOException {
    try (result) {
      float[] expected = byCore(pixels(decibels("band_1", 1), "band_1"), Unit.DB);
      for (int i = 0; i < expected.length; i++) {
        expected[i] = (float) Unit.DB.toIntensity(expected[i]);
      }
      assertThat(result.getBandAt(0).getUnit()).isEqualTo("intensity");
      assertThat(pixels(result, result.getBandNames()[0])).containsExactly(expected, within(1e-7f));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"band_1", "Sigma0_VV", "Intensity_VV"})
  void theNextOperatorOfAGraphKnowsDecibels(String name) throws Exception {
    assertLinear(gpt(folder, decibels(name, 1), ALIAS, TO_LINEAR));
  }

  @Test
  void gptLooksAtComputedBandsToo() throws Exception {
    assertLinear(gpt(folder, decibels("band_1", 1), COMPUTE, ALIAS, TO_LINEAR));
  }

  @Test
  void graphBuilderLooksAtAStoredSubset() throws Exception {
    String subset = "Subset <copyMetadata>true</copyMetadata>";
    assertLinear(inDesktop(() -> gpt(folder, decibels("band_1", 1), subset, ALIAS, TO_LINEAR)));
  }

  @Test
  void graphBuilderStopsAtComputedDecibelsWithARemedyThatWorks() throws Exception {
    assertThatThrownBy(
            () -> inDesktop(() -> gpt(folder, decibels("band_1", 1), COMPUTE, ALIAS, TO_LINEAR)))
        .hasMessageContaining("set unit=db");
    String told = ALIAS + " <unit>db</unit>";
    assertLinear(inDesktop(() -> gpt(folder, decibels("band_1", 1), COMPUTE, told, TO_LINEAR)));
  }

  @Test
  void graphBuilderReadsAFileOnlyAtTheFirstSetUp() throws Exception {
    for (int perDecibel : new int[] {1, 100}) {
      // The second product passes for the first one's file, and would get another label if read.
      Product source = decibels("band_1", perDecibel);
      source.setFileLocation(new File(input));
      Operator operator =
          GPF.getDefaultInstance().getOperatorSpiRegistry().getOperatorSpi(ALIAS).createOperator();
      operator.setSourceProduct(source);
      assertThat(inDesktop(operator::getTargetProduct).getBandAt(0).getUnit())
          .isEqualTo("intensity_db");
    }
  }

  @Test
  void aScaledLogarithmStopsOnlyOperatorsThatGoByTheUnit() throws Exception {
    assertThatThrownBy(() -> gpt(folder, decibels("band_1", 100), ALIAS, TO_LINEAR))
        .hasMessageContaining("convert them to decibels with BandMaths");
    try (Product result = gpt(folder, decibels("band_1", 100), ALIAS, COMPUTE)) {
      assertThat(pixels(result, "band_1"))
          .isEqualTo(pixels(despeckle(decibels("band_1", 100), Map.of()), "band_1"));
    }
  }

  @Test
  void followsTheGuessOfAReleaseThatWroteNoUnit() {
    Product earlier = product();
    add(earlier, "band_1", "unknown", speckle(0.02));
    element(earlier.getMetadataRoot(), "Sparse_Despeckle", "band_1")
        .setAttributeString("guess", "amplitude");
    assertGuessed(despeckle(earlier, Map.of()), "amplitude");
  }

  @Test
  void aProgramGetsTheLabel() throws IOException {
    try (Product source = ProductIO.readProduct(input)) {
      assertGuessed(despeckle(source, Map.of()), "amplitude");
    }
  }
}
