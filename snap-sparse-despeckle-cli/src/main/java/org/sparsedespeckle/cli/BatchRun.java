package org.sparsedespeckle.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.batch.FileJob;
import org.sparsedespeckle.cli.batch.FileJobs;
import org.sparsedespeckle.cli.batch.FileStacks;
import org.sparsedespeckle.cli.batch.OldOutput;
import org.sparsedespeckle.cli.batch.RunSignature;
import org.sparsedespeckle.cli.terminal.ProgressBar;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.engine.tiles.Tiling;
import org.sparsedespeckle.engine.tiles.Workers;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.disk.Scratch;
import org.sparsedespeckle.formats.sidecar.FolderListing;
import org.sparsedespeckle.formats.write.OutputImage.Replace;
import picocli.CommandLine;

/**
 * Filters many files into a folder. Small images each get one thread from opening to writing, and
 * large ones then get all threads, one after another.
 */
final class BatchRun {
  /** Up to this many pixels, measuring and writing an image would leave other threads idle. */
  private static final long SMALL = 1 << 20;

  /** The heap in which a small image can be filtered at full speed. */
  private static final long RUN_MEMORY = 64 << 20;

  private static final String MADE_AGAIN = "Its output was cut, and is made again.";

  private final RunOptions options;
  private final BatchLog log;

  /** The files whose old output stays, and has been reported. */
  private final Set<FileJob> settled = ConcurrentHashMap.newKeySet();

  private @Nullable FolderListing neighbours;

  BatchRun(RunOptions options, CommandLine command) {
    this.options = options;
    log = new BatchLog(command);
  }

  /** Returns the exit code. */
  int run(List<Path> inputs, Path folder) throws IOException {
    List<FileJob> jobs = FileJobs.find(inputs, folder, log::fail, log::note);
    List<List<FileJob>> stacks =
        options.joint() ? stacks(jobs) : jobs.stream().map(List::of).toList();
    if (options.joint() && log.code() != 0) {
      // What the others get depends on every file of a stack.
      return log.code();
    }
    makeFolder(folder);
    OutputFile.checkFolder(folder);
    List<List<FileJob>> pending =
        stacks.stream().filter(stack -> !toWrite(stack).isEmpty()).toList();
    int runs =
        (int)
            Math.max(
                Math.min(
                    Math.min(options.threads(), pending.size()), FilterRun.heap() / RUN_MEMORY),
                1);
    boolean[] done = new boolean[pending.size()];
    try (ProgressBar bar = log.start(pending.stream().mapToLong(BatchRun::weight).sum())) {
      if (runs > 1) {
        Workers.run(
            done.length, runs, i -> done[(int) i] = attempt(pending.get((int) i), runs, bar));
      }
      for (int i = 0; i < done.length; i++) {
        if (!done[i]) {
          attempt(pending.get(i), 1, bar);
        }
      }
    }
    return log.end(folder);
  }

  private List<List<FileJob>> stacks(List<FileJob> jobs) {
    FileStacks stacks = new FileStacks();
    for (FileJob job : jobs) {
      try (ImageFile image = look(job.input(), neighbours(job.input()))) {
        stacks.add(job, image);
      } catch (IOException | RuntimeException e) {
        log.fail(List.of(job), e);
      }
    }
    return stacks.arrange(log::fail);
  }

  /** Opens a file for its header. */
  private static ImageFile look(Path path, FolderListing around) throws IOException {
    return ImageFile.open(
        path, new Scratch(Path.of(System.getProperty("java.io.tmpdir")), 1), around);
  }

  /** Jobs come in order of name, so one listing serves until the next folder. */
  private synchronized FolderListing neighbours(Path image) {
    if (neighbours == null || !neighbours.surround(image)) {
      neighbours = FolderListing.of(image);
    }
    return neighbours;
  }

  private static void makeFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      String reason = Files.exists(folder) ? "it is a file" : OutputFile.reason(e);
      throw new BadInputException(
          "Cannot make the folder " + folder + " (" + reason + "): name another --output-dir.", e);
    }
  }

  private static long weight(List<FileJob> stack) {
    return stack.stream().mapToLong(FileJob::weight).sum();
  }

  /**
   * Returns the files that need an output, and reports the others once. It is asked again before
   * the work, since another run may share the folder.
   */
  private Map<FileJob, Replace> toWrite(List<FileJob> stack) {
    Map<FileJob, Replace> wanted = new LinkedHashMap<>();
    RunSignature signature = null;
    for (FileJob job : stack) {
      if (settled.contains(job)) {
        continue;
      } else if (options.overwrite() || !Files.isRegularFile(job.output())) {
        wanted.put(job, options.replace());
        continue;
      }
      try (ImageFile input = look(job.input(), neighbours(job.input()))) {
        signature = signature == null ? RunSignature.of(options.flags(), stack) : signature;
        OldOutput old = OldOutput.of(job.output(), input, signature);
        if (old.state() == OldOutput.State.CUT) {
          wanted.put(job, Replace.IMAGE);
          continue;
        }
        log.keep(job, old);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        log.fail(List.of(job), e);
      }
      settled.add(job);
    }
    return wanted;
  }

  /** Filters a stack or reports its failure. Returns false if it needs the machine to itself. */
  private boolean attempt(List<FileJob> stack, int runs, ProgressBar bar) {
    if (OutputFile.interrupted()) {
      return true;
    }
    ProgressBar.Part part = bar.part(weight(stack));
    Map<FileJob, Replace> wanted = toWrite(stack);
    if (wanted.isEmpty()) {
      part.complete();
      return true;
    }
    Map<FileJob, List<String>> lines = new LinkedHashMap<>();
    for (Map.Entry<FileJob, Replace> one : wanted.entrySet()) {
      boolean cut = one.getValue() == Replace.IMAGE;
      lines.put(one.getKey(), new ArrayList<>(cut ? List.of(MADE_AGAIN) : List.of()));
    }
    BiConsumer<FileJob, String> report =
        (job, line) -> lines.getOrDefault(job, new ArrayList<>()).add(line);
    try (FilterRun run = new FilterRun(options, runs, stack.size(), report)) {
      for (FileJob job : stack) {
        run.add(job, neighbours(job.input()));
      }
      if (runs > 1 && (long) run.canvas().width() * run.canvas().height() > SMALL) {
        return false;
      }
      lines.keySet().forEach(job -> makeFolder(job.output().toAbsolutePath().resolveSibling("")));
      run.write(
          wanted,
          share -> {
            // The report of a long run is of use before it ends.
            if (runs == 1) {
              log.report(lines);
            }
            part.advance(share);
          });
      log.written(lines);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (runs > 1 && (e instanceof OutOfMemoryError || e instanceof Tiling.NoRoom)) {
        part.undo();
        return false;
      } else if (e instanceof BadInputException && isOvertaken(wanted)) {
        // The next attempt judges that output like any old one, and writes the rest.
        part.undo();
        return attempt(stack, runs, bar);
      }
      log.fail(List.copyOf(lines.keySet()), e);
    }
    part.complete();
    return true;
  }

  /** Returns whether an output that was missing has appeared, as when another run finishes it. */
  private static boolean isOvertaken(Map<FileJob, Replace> wanted) {
    return wanted.entrySet().stream()
        .anyMatch(
            one -> one.getValue() == Replace.NOTHING && Files.isRegularFile(one.getKey().output()));
  }
}
