package org.sparsedespeckle.cli.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.PythonFormats;
import org.sparsedespeckle.formats.disk.FileNames;
import org.sparsedespeckle.formats.envi.BandFolder;
import org.sparsedespeckle.formats.envi.EnviHeader;
import org.sparsedespeckle.formats.sidecar.FolderListing;
import org.sparsedespeckle.formats.tiff.TiffOutline;

/** Finds the images among files and folders, and gives each its place in the output folder. */
public final class FileJobs {
  private static final Pattern IMAGE = Pattern.compile("(?is).*\\.(tiff?|gtiff?|png|jpe?g)");
  private static final Pattern PICTURE = Pattern.compile("(?i)\\.(png|jpe?g)$");

  private final Path target;
  private final Consumer<BadInputException> failures;

  /** By the output's name in lower case, since many disks and archives do not tell cases apart. */
  private final Map<String, FileJob> jobs = new TreeMap<>();

  private boolean garbled;

  private FileJobs(Path target, Consumer<BadInputException> failures) {
    this.target = target;
    this.failures = failures;
  }

  /**
   * Returns the jobs in order of name.
   *
   * @param failures told of each folder that cannot be listed, and each name that cannot be read
   * @param notes told of earlier outputs that lie in the folders
   * @throws BadInputException if there is no image, or an output would replace another or an input
   */
  public static List<FileJob> find(
      List<Path> inputs, Path target, Consumer<BadInputException> failures, Consumer<String> notes)
      throws IOException {
    FileJobs found = new FileJobs(target, failures);
    for (Path input : inputs) {
      String name = String.valueOf(input.getFileName());
      if (isFolder(input)) {
        if (found.isTarget(input)) {
          throw new BadInputException(
              input + " is both an input and --output-dir: name another folder for the outputs.");
        }
        found.search(input, notes);
      } else if (inputs.size() == 1 || !FolderListing.isSidecar(name) || !Files.exists(input)) {
        // A shell's * gives the sidecars along with their images.
        found.add(job(input, target));
      }
    }
    if (found.jobs.isEmpty() && BandFolder.isOne(inputs.get(0))) {
      throw new BadInputException(
          inputs.get(0) + " is one image: give it and its output, without --output-dir.");
    } else if (found.jobs.isEmpty() && !found.garbled) {
      inputs.forEach(PythonFormats::refuseZarr);
      throw new BadInputException(
          "There is no .tif, .tiff, .png or .jpg in "
              + inputs.get(0)
              + (inputs.size() > 1 ? " and the other inputs" : "")
              + ": check the name.");
    }
    List<FileJob> jobs = List.copyOf(found.jobs.values());
    protect(jobs);
    return jobs;
  }

  private static boolean isFolder(Path path) {
    return Files.isDirectory(path) && !ImageFile.isProduct(String.valueOf(path.getFileName()));
  }

  private boolean isTarget(Path folder) throws IOException {
    return Files.exists(target) && Files.isSameFile(folder, target);
  }

  /** Takes the images in a folder, but not earlier outputs unless it holds nothing else. */
  private void search(Path folder, Consumer<String> notes) throws IOException {
    List<FileJob> images = new ArrayList<>();
    walk(folder, target, List.of(), images);
    List<FileJob> fresh = new ArrayList<>();
    List<Path> filtered = new ArrayList<>();
    for (FileJob job : images) {
      if (isOutput(job.input())) {
        filtered.add(job.input());
      } else {
        fresh.add(job);
      }
    }
    if (!filtered.isEmpty()) {
      notes.accept(
          fresh.isEmpty()
              ? "All images in " + folder + " are outputs of despeckle, and are filtered again."
              : "Passed over "
                  + Collections.min(filtered)
                  + (filtered.size() > 1 ? " and " + (filtered.size() - 1) + " more" : "")
                  + ", which despeckle wrote. To filter an output again, name it.");
    }
    for (FileJob job : fresh.isEmpty() ? images : fresh) {
      add(job);
    }
  }

  private static boolean isOutput(Path image) {
    try {
      return TiffOutline.of(image).flatMap(Provenance::in).isPresent();
    } catch (IOException | UncheckedIOException e) {
      // It fails again in its turn, without stopping the rest.
      return false;
    }
  }

  /** Follows links, except those that lead back to one of the folders above. */
  private void walk(Path folder, Path mirror, List<Path> above, List<FileJob> images)
      throws IOException {
    Path real = folder.toRealPath();
    if (above.contains(real) || isTarget(folder)) {
      return;
    }
    List<Path> folders = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        boolean visible = !name.startsWith(".");
        if (visible && isFolder(entry)) {
          folders.add(entry);
        } else if (visible && (IMAGE.matcher(name).matches() || Files.isDirectory(entry))) {
          if (FileNames.isGarbled(entry.toString())) {
            garbled = true;
            failures.accept(FileNames.refusal(entry.toString()));
          } else {
            images.add(job(entry, mirror));
          }
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      failures.accept(
          new BadInputException("Cannot list " + folder + ": check its permissions.", e));
    }
    List<Path> chain = Stream.concat(above.stream(), Stream.of(real)).toList();
    for (Path inner : folders) {
      walk(inner, mirror.resolve(inner.getFileName()), chain, images);
    }
  }

  private static FileJob job(Path input, Path folder) {
    String name = String.valueOf(input.getFileName());
    if (PICTURE.matcher(name).find()) {
      return new FileJob(input, folder.resolve(PICTURE.matcher(name).replaceFirst(".tif")));
    } else if (!IMAGE.matcher(name).matches() && isRaw(input)) {
      // The ending stays, since ISCE tells a.amp from a.cor by it alone.
      return new FileJob(input, folder.resolve(name + ".tif"));
    }
    return new FileJob(input, folder.resolve(input.getFileName()));
  }

  private static boolean isRaw(Path input) {
    try {
      return Files.isRegularFile(input)
          && EnviHeader.beside(input).isPresent()
          && TiffOutline.of(input).isEmpty();
    } catch (IOException | UncheckedIOException e) {
      // It fails again in its turn, without stopping the rest.
      return false;
    }
  }

  private void add(FileJob job) throws IOException {
    Path input = job.input();
    Path output = job.output();
    FileJob other = jobs.putIfAbsent(output.toString().toLowerCase(Locale.ROOT), job);
    if (other != null && !identity(other.input()).equals(identity(input))) {
      throw new BadInputException(
          other.input()
              + " and "
              + input
              + " would both be written to "
              + output
              + (output.equals(other.output()) ? "" : " where letter case does not count")
              + ": rename one, or name a folder that holds both, whose subfolders are kept.");
    }
  }

  /** Refuses a run in which the output of one file is the input of any. */
  private static void protect(List<FileJob> jobs) throws IOException {
    Set<Path> taken = new HashSet<>();
    for (FileJob job : jobs) {
      if (Files.exists(job.output())) {
        taken.add(identity(job.output()));
      }
    }
    for (FileJob job : taken.isEmpty() ? List.<FileJob>of() : jobs) {
      if (taken.contains(identity(job.input()))) {
        throw new BadInputException(
            job.input()
                + " is an input, and an output would replace it: name another --output-dir.");
      }
    }
  }

  private static Path identity(Path path) throws IOException {
    return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
  }
}
