package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * What users have saved stays valid. This needs no SNAP; {@code SavedFilesIT} runs the same files.
 * Never edit them: add those of a new release beside them.
 */
class SavedFilesTest {
  private static final Path SOURCES = Path.of("src/main/java/org/sparsedespeckle/op");

  @ParameterizedTest
  @CsvSource({
    "graph-1.0.xml, 1, 15",
    "parameters-1.0.xml, 0, 15",
    "graph-1.1.xml, 1, 16",
    "parameters-1.1.xml, 0, 16",
    "speckle-filter.xml, 1, 12"
  })
  void everyParameterIsStillDeclaredAndTakesItsValue(String file, int node, int count)
      throws Exception {
    String fields =
        Files.readString(SOURCES.resolve("SparseDespeckleOp.java"))
            + Files.readString(SOURCES.resolve("DespeckleOperator.java"))
            + Files.readString(SOURCES.resolve("SpeckleFilterParameters.java"));
    Element parameters =
        (Element)
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(Path.of("src/test/resources/saved", file).toFile())
                .getElementsByTagName("parameters")
                .item(node);
    NodeList saved = parameters.getElementsByTagName("*");
    assertThat(saved.getLength()).isEqualTo(count);
    for (int i = 0; i < count; i++) {
      String name = saved.item(i).getNodeName();
      String value = saved.item(i).getTextContent();
      assertThat(fields).containsPattern("private [^;=]* " + name + ";");
      Arrays.stream(Parameter.values())
          .filter(parameter -> parameter.key().equals(name) && !value.isEmpty())
          .forEach(p -> assertThat(Settings.defaults().with(p, value).get(p)).contains(value));
    }
  }
}
