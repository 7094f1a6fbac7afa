package org.sparsedespeckle.cli.bands;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.text.Numbers;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.band.Band;
import picocli.CommandLine.Option;

/** The flags that say what an input's stored numbers mean, where the file does not. */
public final class NumberOptions {
  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "The input's scale, as if declared: value = stored x scale + offset.")
  @Nullable String scale;

  @Option(names = "--offset", paramLabel = "N", description = "The input's offset, as if declared.")
  @Nullable String offset;

  @Option(
      names = "--nodata",
      paramLabel = "N",
      description = "The stored number that marks the input's missing pixels, or nan.")
  @Nullable String noData;

  /**
   * Returns a band as if its file declared what the flags give.
   *
   * @throws BadInputException if a flag is no number, or the scale is 0
   */
  public Band apply(Band band) {
    return band.isAlpha() ? band : band.declaring(scale(), number("--offset", offset), noData());
  }

  void check() {
    scale();
    number("--offset", offset);
    noData();
  }

  private OptionalDouble scale() {
    OptionalDouble value = number("--scale", scale);
    if (value.orElse(1) == 0) {
      throw new BadInputException("--scale cannot be 0: give the value of one stored step.");
    }
    return value;
  }

  private OptionalDouble noData() {
    return noData != null && noData.strip().equalsIgnoreCase("nan")
        ? OptionalDouble.of(Double.NaN)
        : number("--nodata", noData);
  }

  private static OptionalDouble number(String flag, @Nullable String text) {
    return text == null || text.strip().equalsIgnoreCase("auto")
        ? OptionalDouble.empty()
        : OptionalDouble.of(Numbers.parse(flag, text));
  }
}
