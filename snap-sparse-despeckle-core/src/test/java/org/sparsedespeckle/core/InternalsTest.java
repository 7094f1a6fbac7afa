package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the benchmarks, which time core's kernels and fit its networks, may look inside it. */
class InternalsTest {
  @ParameterizedTest
  @ValueSource(strings = {"cli", "op", "ui", "simulation"})
  void noOtherModuleUsesThem(String module) throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("..", "snap-sparse-despeckle-" + module, "src"))) {
      sources = files.filter(file -> file.toString().endsWith(".java")).toList();
    }

    assertThat(sources).isNotEmpty();
    for (Path source : sources) {
      assertThat(Files.readString(source)).as("%s", source).doesNotContain("core.internal");
    }
  }
}
