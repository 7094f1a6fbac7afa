package org.sparsedespeckle.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sparsedespeckle.cli.Main;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.TestImages;
import org.sparsedespeckle.project.Datasets.Case;
import org.sparsedespeckle.project.FrontEnd.Answer;

/**
 * Gives the same datasets to every front end, and asks for the command line's plan, notes and bits.
 * SNAP's take part under the profile {@code snap}. Python's do if {@code python3} has rioxarray and
 * Dask, and must if {@code -Ddespeckle.python} names an interpreter.
 */
class FrontEndsIT {
  private static final List<Case> CASES = Datasets.all();
  private static final String PYTHON = System.getProperty("despeckle.python", "python3");

  private static final Pattern SUBJECT = Pattern.compile("Bands? [^:]*: ");

  @TempDir private static Path folder;
  private static boolean hasPython;

  @BeforeAll
  static void writeFilesAndRunPython() throws IOException, InterruptedException {
    for (Case each : CASES) {
      each.file().write(folder.resolve(each.name() + ".tif"));
      Files.write(
          folder.resolve(each.name() + ".txt"),
          each.parameters().entrySet().stream().map(Object::toString).toList());
    }
    hasPython =
        System.getProperty("despeckle.python") != null
            || python("-c", "import dask.array, rioxarray") == 0;
    if (hasPython) {
      int code = python("src/test/resources/front_ends.py", folder.toString());
      assertThat(code).as(Files.readString(folder.resolve("python.log"))).isZero();
    }
  }

  private static int python(String... arguments) throws InterruptedException {
    ProcessBuilder process =
        new ProcessBuilder(Stream.concat(Stream.of(PYTHON, "-B"), Stream.of(arguments)).toList())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("python.log").toFile());
    process.environment().put("PYTHONPATH", "../python");
    process.environment().remove("DESPECKLE_JAR");
    try {
      return process.start().waitFor();
    } catch (IOException e) {
      return -1;
    }
  }

  static Stream<Arguments> runs() {
    return CASES.stream()
        .flatMap(
            each ->
                Stream.of("numpy", "dask", "xarray", "SnapOperator", "SnapPreview")
                    .filter(name -> !each.named() || !name.matches("numpy|dask"))
                    .map(name -> Arguments.of(each, name)));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void agreesWithTheCommandLine(Case dataset, String name)
      throws IOException, ReflectiveOperationException {
    FrontEnd other = frontEnd(name);
    Path file = folder.resolve(dataset.name() + ".tif");
    Answer expected = commandLine(file, dataset.parameters());
    assertThat(expected.lines()).anyMatch(line -> line.contains(dataset.says()));

    Answer answer = other.run(file, dataset.parameters());

    assertThat(plain(answer.lines())).isEqualTo(plain(expected.lines()));
    long copies = expected.lines().stream().filter(line -> line.contains(": copied")).count();
    assertThat(answer.bands())
        .hasSize(expected.bands().size() - (int) (other.omitsCopies() ? copies : 0));
    assertThat(answer.bands().stream().map(Arrays::hashCode))
        .doesNotHaveDuplicates()
        .isSubsetOf(expected.bands().stream().map(Arrays::hashCode).toList());
  }

  /** Each front end has its own way to call a band or an option. The number of bands must agree. */
  private static List<String> plain(List<String> lines) {
    List<String> plain = new ArrayList<>();
    int bands = 0;
    for (String line : lines) {
      Matcher subject = SUBJECT.matcher(line);
      boolean own = subject.lookingAt();
      // The command line indents a note under its bands.
      bands =
          own ? subject.group().split(", | and ", -1).length : line.startsWith("  ") ? bands : 0;
      String text = line.substring(own ? subject.end() : 0).strip();
      plain.add(
          bands
              + ": "
              + text.replaceAll("(--)?(joint|unit)(=([tT]rue)?)?", "OPTION")
                  .replaceFirst("Band .* is complex", "complex"));
    }
    return plain;
  }

  private static FrontEnd frontEnd(String name) throws ReflectiveOperationException {
    if (name.startsWith("Snap")) {
      assumeTrue(Boolean.getBoolean("despeckle.snap"), "SNAP takes part under the profile snap.");
      return Class.forName(FrontEnd.class.getPackageName() + "." + name)
          .asSubclass(FrontEnd.class)
          .getDeclaredConstructor()
          .newInstance();
    }
    assumeTrue(hasPython, "Python lacks rioxarray or Dask.");
    return (file, parameters) -> fromPython(file.toString().replaceFirst("tif$", name));
  }

  private static Answer fromPython(String stem) throws IOException {
    Path pixels = Path.of(stem + ".bin");
    FloatBuffer all =
        ByteBuffer.wrap(Files.exists(pixels) ? Files.readAllBytes(pixels) : new byte[0])
            .asFloatBuffer();
    List<float[]> bands = new ArrayList<>();
    while (all.hasRemaining()) {
      bands.add(new float[Datasets.WIDTH * Datasets.HEIGHT]);
      all.get(bands.get(bands.size() - 1));
    }
    return new Answer(Files.readAllLines(Path.of(stem + ".txt")), bands);
  }

  private static Answer commandLine(Path file, Map<String, String> parameters) throws IOException {
    Path result = folder.resolve("result.tiff");
    List<String> arguments =
        new ArrayList<>(List.of("filter", file.toString(), result.toString(), "--overwrite"));
    parameters.forEach(
        (key, value) ->
            arguments.add(
                "--" + key.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + "=" + value));
    StringWriter said = new StringWriter();
    if (Main.run(new PrintWriter(said), new PrintWriter(said), arguments.toArray(String[]::new))
        != 0) {
      return Answer.refused(said.toString().strip().replaceFirst("^despeckle: ", ""));
    }
    try (ImageFile image = ImageFile.open(result)) {
      return new Answer(
          said.toString().lines().filter(line -> !line.startsWith("Wrote ")).toList(),
          image.bands().stream().map(band -> band.read(TestImages.all(image))).toList());
    }
  }
}
