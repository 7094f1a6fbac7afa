package org.sparsedespeckle.formats.envi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.engine.bands.MatrixKind;

/** The files in a folder of PolSARpro's: a matrix or complex channels, and {@code config.txt}. */
public final class PolsarFolder {
  public static final String CONFIG = "config.txt";
  public static final String MASK = "mask_valid_pixels.bin";

  private static final String ELEMENT = "[CT]([1-4])([1-4])(_real|_imag)?\\.bin";
  private static final String CHANNEL = "s[12][12]\\.bin";

  private final Path folder;
  private final PolsarConfig config;
  private final List<Path> samples;

  /**
   * Reads {@code config.txt}.
   *
   * @throws BadInputException if that is missing or bad, or the matrix lacks elements
   */
  public PolsarFolder(Path folder) {
    this.folder = folder;
    if (!Files.isRegularFile(config())) {
      throw new BadInputException(
          folder + " has PolSARpro's files and no " + CONFIG + ": copy that too.");
    } else if (!BandFolder.list(folder, "[CT]\\d[5-9](_real|_imag)?\\.bin").isEmpty()) {
      throw new BadInputException(
          folder + " holds a matrix larger than 4 x 4, such as a pair's T6: give each date's own.");
    }
    config = PolsarConfig.read(config());
    List<Path> elements = BandFolder.list(folder, ELEMENT);
    samples = elements.isEmpty() ? BandFolder.list(folder, CHANNEL) : elements;
    List<String> missing = missing(elements.stream().map(BandFolder::stem).toList());
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "The polarimetric matrix in "
              + folder
              + " lacks "
              + String.join(".bin, ", missing)
              + ".bin: add the rest.");
    }
  }

  public static boolean isOne(Path path) {
    return !BandFolder.list(path, ELEMENT + "|" + CHANNEL).isEmpty();
  }

  /** Returns the files in a folder that would be read as a matrix or as its mask. */
  public static List<Path> matrixFiles(Path folder) {
    return BandFolder.list(folder, ELEMENT + "|" + Pattern.quote(MASK));
  }

  private int size(List<String> elements) {
    int largest = elements.stream().mapToInt(name -> name.charAt(2) - '0').max().orElse(0);
    return Math.max(largest, config.isFull() ? 3 : 2);
  }

  private List<String> missing(List<String> elements) {
    List<String> whole = MatrixKind.valueOf("C" + size(elements)).names("");
    return elements.stream()
        .map(name -> name.charAt(0))
        .distinct()
        .flatMap(letter -> whole.stream().map(name -> letter + name.substring(1)))
        .filter(name -> !elements.contains(name))
        .toList();
  }

  /** Returns whether some bands are the elements of a matrix that suits this folder's config. */
  public boolean isWhole(List<String> names) {
    return names.stream().allMatch(name -> (name + ".bin").matches(ELEMENT))
        && missing(names).isEmpty();
  }

  /** Channels are named by polarisation, which puts the co-polar one of two first. */
  static String bandName(Path file) {
    String stem = BandFolder.stem(file);
    return stem.startsWith("s") ? stem.substring(1).replace('1', 'H').replace('2', 'V') : stem;
  }

  List<Path> samples() {
    return samples;
  }

  Path config() {
    return folder.resolve(CONFIG);
  }

  public Optional<Path> mask() {
    return Optional.of(folder.resolve(MASK)).filter(Files::isRegularFile);
  }

  /** Returns a file's own header, which must agree with the config, or else the config's. */
  EnviHeader header(Path file) {
    EnviHeader header =
        EnviHeader.beside(file)
            .map(EnviHeader::read)
            .orElseGet(() -> config.header(String.valueOf(file.getFileName()).matches(CHANNEL)));
    if (header.whole("samples") != config.width() || header.whole("lines") != config.height()) {
      throw HeaderText.flaw(header.path(), "gives another size than " + CONFIG);
    }
    return header;
  }

  /** Returns the text of {@code config.txt} for a folder of these pixels with other elements. */
  public String configText(List<String> elements) {
    return config.describe(size(elements));
  }

  /** Returns the text of the header for a file of these pixels in little-endian floats. */
  public String headerText(String name, OptionalDouble noData) {
    return header(samples.get(0)).describe(name, config.width(), config.height(), noData);
  }
}
