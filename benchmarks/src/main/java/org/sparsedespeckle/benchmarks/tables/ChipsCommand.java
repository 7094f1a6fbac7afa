package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The simulated scene under 4-look speckle, as one image and cut into a folder of chips. */
@Command(name = "chips", description = "Times a folder of chips beside the image that they make.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ChipsCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--side", defaultValue = "256", paramLabel = "N", description = "Of a chip.")
  int side;

  @Option(names = "--across", defaultValue = "16", paramLabel = "N", description = "Chips a row.")
  int across;

  @Option(names = "--preset", defaultValue = "balanced", paramLabel = "P")
  String preset;

  @Option(names = "--threads", defaultValue = "2", paramLabel = "N")
  int threads;

  @Option(names = "--rounds", defaultValue = "3", paramLabel = "N")
  int rounds;

  @Option(
      names = "--despeckle",
      defaultValue = "${sys:despeckle.launcher:-bin/despeckle}",
      paramLabel = "PATH")
  String launcher;

  @Override
  public Integer call() throws IOException {
    if (IntStream.of(side, across, rounds).min().orElseThrow() < 1) {
      throw new BadInputException("Give --side, --across and --rounds of at least 1.");
    }
    try (Workshop workshop = new Workshop()) {
      SampleSource scene =
          Speckle.correlated(4, 0, 0, 1).over(new Scene(side * across, side * across, 1));
      Path image = workshop.write(scene, "image.tif");
      Path chips = Files.createDirectory(image.resolveSibling("chips"));
      int count = across * across;
      for (int i = 0; i < count; i++) {
        float[] pixels = scene.read(new Region(i % across * side, i / across * side, side, side));
        Images.write(SampleSource.of(pixels, side, side), chips.resolve(i + ".tif"), false);
      }
      Program single = Program.despeckle(launcher, preset, threads);
      // Untimed: this builds the launcher.
      workshop.run(single, chips.resolve("0.tif"));
      Path filtered = chips.resolveSibling("filtered");
      Race race = new Race();
      Race.Entry whole = race.enter("one image", single, image);
      Race.Entry cut = race.enter("chips", batch(single, filtered), chips);
      race.run(workshop, rounds, spec.commandLine().getErr());
      for (int i : new int[] {0, count / 2, count - 1}) {
        workshop.run(single, chips.resolve(i + ".tif"));
        if (Files.mismatch(workshop.output(), filtered.resolve(i + ".tif")) >= 0) {
          throw new IOException("Chip " + i + " differs from a run of its own.");
        }
      }
      new MarkdownTable(
              spec.commandLine().getOut(),
              "Seconds with " + preset + " on " + threads + " thread(s)",
              List.of("One image of " + side * across, count + " chips of " + side, "Ratio"))
          .row(List.of(whole.describe(), cut.describe(), fixed(cut.median() / whole.median(), 2)));
    }
    return 0;
  }

  /** Returns the same command for a folder. A workshop looks for one output, so it gets a link. */
  private static Program batch(Program single, Path folder) {
    return (input, output) -> {
      try {
        Files.createSymbolicLink(Path.of(output), folder);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      List<String> words = new ArrayList<>(single.command(input, "--output-dir=" + folder));
      words.add("--overwrite");
      return words;
    };
  }
}
