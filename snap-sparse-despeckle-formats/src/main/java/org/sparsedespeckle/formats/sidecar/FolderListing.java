package org.sparsedespeckle.formats.sidecar;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files in a folder that may belong to an image, in any letter case, as GDAL finds them. One
 * listing serves all images of the folder. Immutable.
 */
public final class FolderListing {
  private static final Pattern SIDECAR =
      Pattern.compile(
          "(?is).*(\\.((tf|g?tiff?|gf|pg|png|jg|jp|jpe?g)w|tfwx|wld|xml|aux|msk|ovr|rpb|rpc|imd|tab|prj|hdr)|_rpc\\.txt)");

  private final Path folder;
  private final Map<String, String> names;
  private final boolean listed;

  private FolderListing(Path folder, Map<String, String> names, boolean listed) {
    this.folder = folder;
    this.names = names;
    this.listed = listed;
  }

  /** Lists the folder of an image. */
  public static FolderListing of(Path image) {
    Map<String, String> names = new HashMap<>();
    try (Stream<Path> files = Files.list(folder(image))) {
      files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> isSidecar(name) || name.endsWith("w") || name.endsWith("W"))
          .forEach(name -> names.put(name.toLowerCase(Locale.ROOT), name));
      return new FolderListing(folder(image), names, true);
    } catch (IOException | UncheckedIOException e) {
      // A folder may let its files be opened and not be listed.
      return new FolderListing(folder(image), names, false);
    }
  }

  private static Path folder(Path image) {
    return image.toAbsolutePath().resolveSibling("");
  }

  /** Returns whether a name ends like that of a file that goes with an image. */
  public static boolean isSidecar(String name) {
    return SIDECAR.matcher(name).matches();
  }

  /** Returns whether this listing is of an image's folder. */
  public boolean surround(Path image) {
    return folder.equals(folder(image));
  }

  /** Returns the file with the image's whole name and an ending. */
  Optional<Path> afterName(Path image, String ending) {
    return find(image, String.valueOf(image.getFileName()), ending);
  }

  /** Returns the file that has an ending in place of the image's extension. */
  Optional<Path> afterStem(Path image, String ending) {
    return find(image, String.valueOf(image.getFileName()).replaceFirst("\\.[^.]*$", ""), ending);
  }

  private Optional<Path> find(Path image, String start, String ending) {
    String found = names.get((start + ending).toLowerCase(Locale.ROOT));
    if (listed && found == null) {
      return Optional.empty();
    }
    return Stream.concat(
            Stream.of(start + ending, start + ending.toUpperCase(Locale.ROOT)),
            Stream.ofNullable(found))
        .map(image::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
