package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Parameter;

/**
 * Keeps the operator's annotations in step with {@link Parameter}. It reads the source, because the
 * class cannot be loaded without SNAP.
 */
class ParameterSourceTest {
  private static final Path SOURCES = Path.of("src/main/java/org/sparsedespeckle/op");

  @Test
  void everyParameterIsDeclaredDescribedAndPassedOn() throws IOException {
    String source =
        (Files.readString(SOURCES.resolve("DespeckleOperator.java"))
                + Files.readString(SOURCES.resolve("SparseDespeckleOp.java")))
            .replaceAll("\"\\s+\\+ \"", "");
    List<String> expected = new ArrayList<>(List.of("sourceBands"));
    for (Parameter parameter : Parameter.inDisplayOrder()) {
      expected.add(parameter.key());
      assertThat(source)
          .contains(parameter.description() + "\\nGive " + parameter.range() + ".")
          .contains(".with(" + parameter.name() + ", " + parameter.key() + ")");
    }
    expected.add("outputRatio");
    Pattern field = Pattern.compile("@Parameter\\(.*?\\)\\s+private [^;]* (\\w+);", Pattern.DOTALL);
    assertThat(field.matcher(source).results().map(match -> match.group(1)))
        .containsExactlyInAnyOrderElementsOf(expected);
  }
}
