package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparsedespeckle.op.Scenes.ALIAS;
import static org.sparsedespeckle.op.Scenes.add;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.product;
import static org.sparsedespeckle.op.Scenes.speckle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.main.GPT;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A guessed unit is recorded, and is a band's label only where another operator may need one. */
class GuessIT {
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
  void gptWritesNoGuessAsTheUnit(boolean graph) throws Exception {
    GPT.run(
        graph
            ? new String[] {"../graphs/despeckle.xml", "-Pinput=" + input, "-Poutput=" + output}
            : new String[] {ALIAS, "-t", output, input});
    try (Product result = ProductIO.readProduct(output)) {
      assertGuessed(result, "unknown");
    }
  }

  @Test
  void theNextOperatorOfAGraphGetsALabel() throws Exception {
    String graph =
        """
        <graph id="g"><version>1.0</version>
          <node id="a"><operator>Sparse-Despeckle</operator>
            <sources><source>${sourceProduct}</source></sources></node>
          <node id="b"><operator>Subset</operator><sources><source>a</source></sources>
            <parameters><region>0,0,80,60</region><copyMetadata>true</copyMetadata></parameters>
          </node>
        </graph>
        """;
    Path file = Files.writeString(folder.resolve("graph.xml"), graph);
    GPT.run(new String[] {file.toString(), "-t", output, input});
    try (Product result = ProductIO.readProduct(output)) {
      assertGuessed(result, "amplitude");
    }
  }

  @Test
  void soDoesAProgramsNextOperator() throws IOException {
    try (Product source = ProductIO.readProduct(input)) {
      assertGuessed(despeckle(source, Map.of()), "amplitude");
    }
  }
}
