package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.engine.bands.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose an input's bands and say what their numbers mean. */
public final class BandOptions {
  @Option(
      names = "--bands",
      paramLabel = "BAND",
      split = ",",
      description =
          "The bands to keep, by name or number from 1. If left out, backscatter is filtered and"
              + " the rest is copied.")
  List<String> bands = new ArrayList<>();

  @Option(
      names = "--matrix",
      paramLabel = "KIND",
      description =
          "Forms the polarimetric matrix C2, C3, C4, T3 or T4 from complex channels, and filters"
              + " that. If left out, each channel gives its intensity.")
  @Nullable String matrix;

  @Mixin NumberOptions numbers = new NumberOptions();

  /**
   * Checks the flags before any file is opened.
   *
   * @throws BadInputException if one has a value that no file could use
   */
  public void check() {
    numbers.check();
    matrix();
  }

  public NumberOptions numbers() {
    return numbers;
  }

  public Request request(Settings settings) {
    return new Request(settings, bands, matrix(), false);
  }

  private Optional<MatrixKind> matrix() {
    return MatrixKind.parse("--matrix", matrix == null ? "auto" : matrix.strip());
  }
}
