package org.sparsedespeckle.formats.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sparsedespeckle.formats.sidecar.FolderListing;

/** The files beside a new output that GDAL would take for its own, in place of what it holds. */
final class StaleSidecars {
  /** These follow the image's whole name, and so are no other image's. */
  private static final List<String> AFTER_NAME =
      List.of(".aux.xml", ".ovr", ".msk", ".aux", ".msk.ovr", ".ovr.aux.xml", ".msk.aux.xml");

  /** These replace the extension, so scene.tif, scene.png and scene.ntf all read them. */
  private static final List<String> AFTER_STEM =
      List.of(".wld", ".rpb", ".rpc", "_rpc.txt", "_RPC.txt");

  /** GDAL reads these too, but a table or a document may have the same name. */
  private static final List<String> AMBIGUOUS = List.of(".tab", ".aux");

  private static final Pattern TEXT = Pattern.compile("(?is).*\\.(json|txt|log|html|csv|qml|md5)");

  private final Path source;
  private final boolean remove;
  private final Consumer<String> notes;
  private final Set<Path> seen = new HashSet<>();

  /**
   * Starts with no file seen.
   *
   * @param remove whether to remove them, or only to warn of them
   */
  StaleSidecars(Path source, boolean remove, Consumer<String> notes) {
    this.source = source;
    this.remove = remove;
    this.notes = notes;
  }

  /** Exempts a file that belongs with the new output. */
  void keep(Path file) throws IOException {
    seen.add(file.toRealPath(LinkOption.NOFOLLOW_LINKS));
  }

  /** Deals with the files beside one name of the output. */
  void clear(Path image) throws IOException {
    String name = String.valueOf(image.getFileName());
    for (Path old : find(image, name, AFTER_NAME)) {
      discard(old, remove);
    }
    List<String> endings = Stream.concat(worldEndings(name).stream(), AFTER_STEM.stream()).toList();
    for (Path old : find(image, stem(name), endings)) {
      List<Path> owners;
      try {
        owners = otherOwners(old, image);
      } catch (IOException | UncheckedIOException e) {
        // In a folder that cannot be listed, it may be anybody's.
        discard(old, false);
        continue;
      }
      if (owners.isEmpty()) {
        discard(old, remove);
      } else if (owners.stream().noneMatch(this::isSource)) {
        // The input's own georeferencing is true of the output too, and needs no word.
        notes.accept(
            "Warning: GDAL will use "
                + old
                + " for the output, but it may belong to "
                + owners.get(0).getFileName()
                + ": give the output another name.");
      }
    }
    for (Path old : find(image, stem(name), AMBIGUOUS)) {
      notes.accept("Warning: GDAL may use " + old + " for the output: if it is stale, remove it.");
    }
  }

  private void discard(Path old, boolean allowed) {
    notes.accept(
        allowed && old.toFile().delete()
            ? "Removed " + old + ", which GDAL would have used for the new output."
            : "Warning: " + old + " is older than the output, and GDAL will use it: remove it.");
  }

  /** Asks for each name, since listing a folder for each of its many outputs would be slow. */
  private List<Path> find(Path image, String start, List<String> endings) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String ending : endings) {
      for (String spelling : List.of(ending, ending.toUpperCase(Locale.ROOT))) {
        Path file = image.resolveSibling(start + spelling);
        if (file.toFile().isFile()
            && !isSource(file)
            && !isSame(file, image)
            && seen.add(file.toRealPath(LinkOption.NOFOLLOW_LINKS))) {
          found.add(file);
        }
      }
    }
    return found;
  }

  /** Returns the other images that would read a file which replaces the extension. */
  private List<Path> otherOwners(Path sidecar, Path image) throws IOException {
    String stem = stem(String.valueOf(image.getFileName()));
    String ending = String.valueOf(sidecar.getFileName()).substring(stem.length());
    try (Stream<Path> files = Files.list(image.toAbsolutePath().resolveSibling(""))) {
      return files
          .filter(file -> reads(file, stem, ending.toLowerCase(Locale.ROOT)))
          .filter(file -> !isSame(file, image))
          .toList();
    }
  }

  private boolean reads(Path file, String stem, String ending) {
    String name = String.valueOf(file.getFileName());
    return stem(name).equalsIgnoreCase(stem)
        && (AFTER_STEM.contains(ending) || worldEndings(name).contains(ending) || isSource(file))
        && Files.isRegularFile(file)
        && (isSource(file) || !(FolderListing.isSidecar(name) || TEXT.matcher(name).matches()));
  }

  /** Returns {@code .tfw} and {@code .tifw} for a {@code .tif}, and so on. */
  private static List<String> worldEndings(String name) {
    String dotted = name.substring(stem(name).length()).toLowerCase(Locale.ROOT);
    return dotted.length() < 3
        ? List.of()
        : List.of(dotted.substring(0, 2) + dotted.charAt(dotted.length() - 1) + "w", dotted + "w");
  }

  private static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  private boolean isSource(Path file) {
    return isSame(file, source);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
