package org.sparsedespeckle.cli.assess;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.bands.FileDataset;
import org.sparsedespeckle.cli.bands.NumberOptions;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.band.BandLabels;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.band.Band;

/**
 * The band of a file that is assessed.
 *
 * @param samples its values with their labels, or the intensity of the pair that it is part of
 * @param number the band's place in the file, from 1
 * @param hasOthers whether the file has more bands that could have been chosen
 * @param notes sentences on what the file holds and was not read
 */
record Input(
    Path path, Band band, SampleSource samples, int number, boolean hasOthers, List<String> notes) {
  /**
   * Picks a band by name or number, or else the first that is not alpha.
   *
   * @param sharedChoice whether the choice was made for all files, so that one with a single band
   *     may ignore it
   */
  static Input choose(
      Path path,
      ImageFile file,
      NumberOptions numbers,
      @Nullable String choice,
      boolean sharedChoice) {
    List<Band> bands = file.bands();
    int[] measures =
        IntStream.range(0, bands.size()).filter(i -> !bands.get(i).isAlpha()).toArray();
    boolean hasOthers = measures.length > 1;
    int first = measures.length == 0 ? 0 : measures[0];
    int index = choice == null || (sharedChoice && !hasOthers) ? first : find(path, bands, choice);
    SampleSource samples = new FileDataset(List.of(file), numbers).chosen(index);
    return new Input(path, bands.get(index), samples, index + 1, hasOthers, file.notes());
  }

  private static int find(Path path, List<Band> bands, String choice) {
    String wanted = choice.strip();
    for (int i = 0; i < bands.size(); i++) {
      boolean named = bands.get(i).name().filter(wanted::equalsIgnoreCase).isPresent();
      if (named || wanted.equals(Integer.toString(i + 1))) {
        return i;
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

  boolean isComplex() {
    return BandLabels.of(samples).kind() == BandLabels.Kind.COMPLEX;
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
