package org.sparsedespeckle.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.sparsedespeckle.formats.TestTiff;

/** Runs {@code despeckle filter --output-dir} in a temporary folder. */
abstract class FolderFixture extends FilterFixture {
  static final int SIDE = 48;

  Path target() {
    return folder.resolve("clean");
  }

  /** Returns speckle that is different for each name. */
  static TestTiff chip(String name) {
    Random random = new Random(name.hashCode());
    double[] pixels = random.doubles(SIDE * SIDE).map(u -> -Math.log(1 - u)).toArray();
    return new TestTiff(SIDE, SIDE, (band, x, y, part) -> pixels[y * SIDE + x]);
  }

  Path write(TestTiff tiff, String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return tiff.write(folder.resolve(name));
  }

  Path write(String name) throws IOException {
    return write(chip(name), name);
  }

  /** Runs on inputs in the temporary folder, given as one text. */
  Result batch(String inputs, String... flags) {
    List<String> args = new ArrayList<>(List.of("filter", "--output-dir", target().toString()));
    Stream.of(inputs.split(" ")).forEach(name -> args.add(folder.resolve(name).toString()));
    args.addAll(List.of(flags));
    return run(args);
  }

  List<String> outputs() throws IOException {
    try (Stream<Path> files = Files.walk(target())) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> target().relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }
}
