package org.sparsedespeckle.cli.assess;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.cli.io.band.Band;
import org.sparsedespeckle.core.BadInputException;

/**
 * The band of a file that is assessed.
 *
 * @param number the band's place in the file, from 1
 * @param hasOthers whether the file has more bands that could have been chosen
 * @param notes sentences on what the file holds and was not read
 */
record Input(Path path, Band band, int number, boolean hasOthers, List<String> notes) {
  /**
   * Picks a band by name or number, or else the first that is not alpha.
   *
   * @param sharedChoice whether the choice was made for all files, so that one with a single band
   *     may ignore it
   */
  static Input choose(Path path, ImageFile file, @Nullable String choice, boolean sharedChoice) {
    List<Band> bands = file.bands();
    int[] measures =
        IntStream.range(0, bands.size()).filter(i -> !bands.get(i).isAlpha()).toArray();
    boolean hasOthers = measures.length > 1;
    if (choice == null || (sharedChoice && !hasOthers)) {
      int first = measures.length == 0 ? 0 : measures[0];
      return new Input(path, bands.get(first), first + 1, hasOthers, file.notes());
    }
    String wanted = choice.strip();
    for (int i = 0; i < bands.size(); i++) {
      boolean named = bands.get(i).name().filter(wanted::equalsIgnoreCase).isPresent();
      if (named || wanted.equals(Integer.toString(i + 1))) {
        return new Input(path, bands.get(i), i + 1, hasOthers, file.notes());
      }
    }
    String existing =
        IntStream.range(0, bands.size())
            .mapToObj(i -> label(bands.get(i), i + 1))
            .collect(Collectors.joining(", "));
    throw new BadInputException(
        path + " has no band '" + choice + "': give one of " + existing + ".");
  }

  /** Returns this input if it has the size of another. */
  Input sizedLike(Input other) {
    if (!size().equals(other.size())) {
      throw new BadInputException(
          path
              + " is "
              + size()
              + " pixels but "
              + other.path
              + " is "
              + other.size()
              + ": give images on the same grid, before any multilooking, subset or warp.");
    }
    return this;
  }

  String size() {
    return band.width() + " x " + band.height();
  }

  /** Returns the path, with the band where the file has several. */
  String title() {
    return hasOthers ? path + ", band " + label(band, number) : path.toString();
  }

  private static String label(Band band, int number) {
    return number + band.name().map(name -> " (" + name + ")").orElse("");
  }
}
