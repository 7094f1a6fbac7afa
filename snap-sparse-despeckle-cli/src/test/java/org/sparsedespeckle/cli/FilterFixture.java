package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.formats.TestImages;
import org.sparsedespeckle.formats.TestTiff;

/** Runs {@code despeckle filter} in a temporary folder. */
abstract class FilterFixture {
  record Result(int code, String out, String err) {}

  @TempDir Path folder;

  /** What the last {@link #filter} printed. */
  String printed = "";

  Path in() {
    return folder.resolve("in.tif");
  }

  Path out() {
    return folder.resolve("out.tif");
  }

  static Result run(Path in, Path out, String... flags) {
    List<String> args = new ArrayList<>(List.of("filter", in.toString(), out.toString()));
    args.addAll(List.of(flags));
    return run(args);
  }

  static Result run(List<String> args) {
    StringWriter text = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Main.run(new PrintWriter(text), new PrintWriter(err), args.toArray(String[]::new));
    return new Result(code, text.toString(), err.toString());
  }

  /** Filters an image, which must succeed, and returns the first band. */
  float[] filter(TestTiff image, String... flags) throws IOException {
    out().toFile().delete();
    Result result = run(image.write(in()), out(), flags);
    assertThat(result.err()).isEmpty();
    assertThat(result.code()).isZero();
    printed = result.out();
    return TestImages.read(out(), 0);
  }

  /** Returns the intensity of a square, uniform area. */
  static float[] speckle(int side, int looks, double mean) {
    Random random = new Random(side + looks);
    float[] pixels = new float[side * side];
    for (int i = 0; i < pixels.length; i++) {
      for (int look = 0; look < looks; look++) {
        pixels[i] += (float) (-mean * Math.log(1 - random.nextDouble()) / looks);
      }
    }
    return pixels;
  }
}
