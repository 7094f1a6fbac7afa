package org.sparsedespeckle.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads the sources of every module. */
class ModuleOrderTest {

  private static final Pattern USE =
      Pattern.compile("org\\.sparsedespeckle\\.([a-z.]+\\.[A-Z]\\w*)");

  /** What each module may use. Only the engine and the benchmarks look inside core. */
  private static final Map<String, List<String>> BELOW =
      Map.of(
          "core", List.of(),
          "simulation", List.of("core"),
          "scenes", List.of("core", "simulation"),
          "engine", List.of("core", "core.internal"),
          "formats", List.of("core", "engine"),
          "op", List.of("core", "engine"),
          "ui", List.of("core", "engine", "op"),
          "cli", List.of("core", "engine", "formats", "simulation"),
          "benchmarks",
              List.of("core", "core.internal", "engine", "formats", "simulation", "scenes", "cli"));

  /** These stand on all of core. The other released types are values that all of it uses. */
  private static final List<String> FACADE =
      List.of("core.Despeckler", "core.Estimate", "core.SharedRegions");

  /** For each class, the project's classes that it names, all without the root package. */
  private static final Map<String, List<String>> USES = new TreeMap<>();

  @BeforeAll
  static void readSources() throws IOException {
    for (String module : BELOW.keySet()) {
      Path sources = Path.of("..", folder(module), "java/org/sparsedespeckle");
      try (Stream<Path> files = Files.walk(sources)) {
        for (Path file :
            files.filter(one -> one.getFileName().toString().matches("\\w+\\.java")).toList()) {
          String name =
              sources
                  .relativize(file)
                  .toString()
                  .replace(File.separatorChar, '.')
                  .replaceFirst(".java$", "");
          assertThat(name).startsWith(module + ".");
          USES.put(
              name,
              USE.matcher(Files.readString(file)).results().map(use -> use.group(1)).toList());
        }
      }
    }
    assertThat(USES.get("cli.FilterRun")).contains("engine.Plan");
  }

  private static String folder(String module) {
    return switch (module) {
      case "benchmarks" -> "benchmarks/src/main";
      case "scenes" -> "benchmarks/src/scenes";
      default -> "snap-sparse-despeckle-" + module + "/src/main";
    };
  }

  private static String module(String type) {
    return type.substring(0, type.indexOf('.'));
  }

  private static String layer(String type) {
    return FACADE.contains(type) ? "the facade" : type.substring(0, type.lastIndexOf('.'));
  }

  @Test
  void aModuleUsesOnlyThoseBelowIt() {
    USES.forEach(
        (user, used) ->
            assertThat(used)
                .as(user)
                .filteredOn(type -> !module(type).equals(module(user)))
                .map(type -> type.startsWith("core.internal.") ? "core.internal" : module(type))
                .isSubsetOf(BELOW.get(module(user))));
  }

  @Test
  void noPackagesUseEachOther() {
    Map<String, Set<String>> needs = new TreeMap<>();
    USES.forEach(
        (user, used) -> {
          Set<String> own = needs.computeIfAbsent(layer(user), absent -> new HashSet<>());
          used.stream()
              .map(ModuleOrderTest::layer)
              .filter(other -> !other.equals(layer(user)))
              .forEach(own::add);
        });
    boolean peeled = true;
    while (peeled) {
      peeled = needs.values().removeIf(others -> Collections.disjoint(others, needs.keySet()));
    }
    assertThat(needs.keySet()).as("packages in or above a cycle").isEmpty();
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(USES.keySet().stream().map(type -> type.substring(type.lastIndexOf('.') + 1)))
        .doesNotHaveDuplicates();
  }
}
