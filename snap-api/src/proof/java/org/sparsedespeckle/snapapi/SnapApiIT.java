package org.sparsedespeckle.snapapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.esa.snap.core.gpf.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Proves snap-api true for the module that runs this test: its sources give the same class files
 * whether they are compiled against snap-api or against SNAP.
 */
class SnapApiIT {
  private static final Path SNAP_API = Path.of("..", "snap-api", "target", "classes");

  @Test
  void classFilesAreIdenticalEitherWay(@TempDir Path declared, @TempDir Path real)
      throws IOException, URISyntaxException {
    Path gpf = Path.of(Operator.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(gpf.getFileName().toString()).as("the real GPF").startsWith("snap-gpf");
    List<String> withSnap =
        List.of(System.getProperty("java.class.path").split(File.pathSeparator));
    List<String> withApi = new ArrayList<>(List.of(SNAP_API.toString()));
    withSnap.stream().filter(entry -> !isSnap(entry)).forEach(withApi::add);
    assertThat(withSnap).contains(gpf.toString());
    assertThat(withApi).doesNotContain(gpf.toString());

    compile(withApi, declared);
    compile(withSnap, real);

    List<Path> classes = files(real, ".class");
    assertThat(classes).isNotEmpty().isEqualTo(files(declared, ".class"));
    List<Path> different = new ArrayList<>();
    for (Path file : classes) {
      if (!Arrays.equals(
          Files.readAllBytes(real.resolve(file)), Files.readAllBytes(declared.resolve(file)))) {
        different.add(file);
      }
    }
    assertThat(different).as("classes that snap-api compiles wrongly").isEmpty();
  }

  private static boolean isSnap(String entry) {
    return entry.replace('\\', '/').matches(".*/(org|eu)/esa/.*");
  }

  private static void compile(List<String> classPath, Path into) throws IOException {
    Path sources = Path.of("src", "main", "java");
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("--release", "17", "-g", "-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", into.toString()));
    arguments.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    files(sources, ".java").forEach(file -> arguments.add(sources.resolve(file).toString()));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(ending))
          .map(folder::relativize)
          .sorted()
          .toList();
    }
  }
}
