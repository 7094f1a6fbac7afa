package org.sparsedespeckle.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.sparsedespeckle.cli.bands.FileDataset;
import org.sparsedespeckle.cli.bands.ResultBand;
import org.sparsedespeckle.cli.batch.FileJob;
import org.sparsedespeckle.cli.batch.Provenance;
import org.sparsedespeckle.cli.batch.RunSignature;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.Group;
import org.sparsedespeckle.engine.Plan;
import org.sparsedespeckle.engine.Report;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.engine.tiles.Tiling;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.disk.Resources;
import org.sparsedespeckle.formats.disk.Scratch;
import org.sparsedespeckle.formats.disk.Shell;
import org.sparsedespeckle.formats.sidecar.FolderListing;
import org.sparsedespeckle.formats.write.OutputBand;
import org.sparsedespeckle.formats.write.OutputFolder;
import org.sparsedespeckle.formats.write.OutputImage;
import org.sparsedespeckle.formats.write.OutputImage.Replace;
import org.sparsedespeckle.formats.write.OutputTarget;
import org.sparsedespeckle.formats.write.Packing;

/**
 * Filters one image, or a stack of images together, from opening the files to naming the outputs.
 */
final class FilterRun implements Closeable {
  /** The heap that the program itself and one thread's file buffers take. */
  private static final long PROGRAM_MEMORY = 8 << 20;

  private static final long BUFFER_MEMORY = 1 << 20;

  /** The heap that the tiles of a packed output take while they are compressed. */
  private static final long PACKING_MEMORY = 16 << 20;

  /** The further heap that the writer takes for one of its tiles in float64. */
  private static final long EXACT_MEMORY = 1 << 20;

  /** An image, and the pixels that it takes in the stack. */
  private record Member(FileJob job, ImageFile image, Region place) {}

  /** One band to write. */
  private record Target(Member member, OutputTarget.Writer writer, int index, OutputBand band) {
    /** Takes a whole tile of the stack, and writes the part that the image has. */
    void write(Region tile, float[] samples) {
      Region part = tile.intersect(member.place());
      if (part.size() > 0) {
        SampleSource all = SampleSource.of(samples, tile.width(), tile.height());
        writer.write(
            index,
            within(part, member.place()),
            part.equals(tile) ? samples : all.read(within(part, tile)));
      }
    }
  }

  private final RunOptions options;
  private final int runs;
  private final int files;
  private final BiConsumer<FileJob, String> report;
  private final List<Member> members = new ArrayList<>();
  private final Deque<Closeable> open = new ArrayDeque<>();

  /** The bands to write: the filtered ones by their index in the plan, and the copies. */
  private final Map<Integer, Target> filtered = new HashMap<>();

  private final List<Target> copies = new ArrayList<>();

  /**
   * Starts with no image.
   *
   * @param runs how many runs share the heap and the threads
   * @param files how many images will be added
   * @param report told what the user should know of each
   */
  FilterRun(RunOptions options, int runs, int files, BiConsumer<FileJob, String> report) {
    this.options = options;
    this.runs = runs;
    this.files = files;
    this.report = report;
  }

  /** Returns the heap that all runs together may fill with images and tiles. */
  static long heap() {
    // Large arrays that outlive a collection must fit the old generation: two thirds of the heap.
    return Runtime.getRuntime().maxMemory() / 10 * 7 - PROGRAM_MEMORY;
  }

  private <T extends Closeable> T own(T resource) {
    open.push(resource);
    return resource;
  }

  /** The output's disk is known to be large. The temporary folder may be small, or in memory. */
  private Scratch scratch(FileJob job) {
    return new Scratch(job.output().toAbsolutePath().resolveSibling(""), runs * files);
  }

  void add(FileJob job, FolderListing neighbours) throws IOException {
    ImageFile image = own(ImageFile.open(job.input(), scratch(job), neighbours));
    members.add(
        new Member(job, image, new Region(job.x(), job.y(), image.width(), image.height())));
  }

  /** Returns the pixels that the images cover together. */
  Region canvas() {
    return new Region(
        0,
        0,
        members.stream().map(Member::place).mapToInt(p -> p.x() + p.width()).max().orElse(0),
        members.stream().map(Member::place).mapToInt(p -> p.y() + p.height()).max().orElse(0));
  }

  /**
   * Filters and writes.
   *
   * @param wanted the images that get an output, and what it may replace. The others still inform a
   *     joint filter.
   * @param progress told each further share of the work that is done, from any thread
   */
  void write(Map<FileJob, Replace> wanted, DoubleConsumer progress) throws IOException {
    Map<Member, OutputTarget> outputs = new LinkedHashMap<>();
    for (Member member : members) {
      FileJob job = member.job();
      Replace replace = wanted.get(job);
      if (replace != null) {
        outputs.put(member, own(output(member, replace)));
        member.image().notes().forEach(note -> report.accept(job, note));
      }
    }
    FileDataset dataset = dataset();
    Run run = Plan.of(dataset, options.bands().request(options.settings())).measure(done -> {});
    List<List<Report.Line>> lines = run.report(i -> outputs.containsKey(members.get(i)));
    RunSignature signature =
        RunSignature.of(options.flags(), members.stream().map(Member::job).toList());
    Map<FileJob, OutputTarget.Writer> writers = new LinkedHashMap<>();
    long bytes = 0;
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      OutputTarget output = outputs.get(member);
      if (output != null) {
        tell(member.job(), lines.get(i));
        List<ResultBand> results =
            ResultBand.of(dataset, run, i, note -> report.accept(member.job(), note));
        List<OutputBand> bands = results.stream().map(ResultBand::description).toList();
        bytes = output.reserve(bands, bytes);
        OutputTarget.Writer writer =
            output.start(
                Provenance.of(member.image(), signature).stamp(bands), scratch(member.job()));
        writers.put(member.job(), writer);
        for (int band = 0; band < bands.size(); band++) {
          Target target = new Target(member, writer, band, bands.get(band));
          results
              .get(band)
              .filtered()
              .ifPresentOrElse(one -> filtered.put(one.index(), target), () -> copies.add(target));
        }
      }
    }
    filter(
        run.groups().stream()
            .filter(group -> group.bands().stream().anyMatch(filtered::containsKey))
            .toList(),
        progress);
    for (Map.Entry<FileJob, OutputTarget.Writer> one : writers.entrySet()) {
      one.getValue().commit(options.threads() / runs, note -> report.accept(one.getKey(), note));
    }
  }

  private OutputTarget output(Member member, Replace replace) throws IOException {
    Path path = member.job().output();
    return member.job().writesFolder()
        ? new OutputFolder(path, replace != Replace.NOTHING, member.image())
        : new OutputImage(path, replace, member.image(), options.packing());
  }

  private FileDataset dataset() {
    Region all = canvas();
    List<ImageFile> images = new ArrayList<>();
    for (Member member : members) {
      Region frame =
          new Region(-member.place().x(), -member.place().y(), all.width(), all.height());
      images.add(member.image().placed(frame));
    }
    return new FileDataset(images, options.bands().numbers());
  }

  /** Sets a band's own notes under its line. */
  private void tell(FileJob job, List<Report.Line> lines) {
    String subject = "";
    for (Report.Line line : lines) {
      boolean same = line.note() && !subject.isEmpty() && line.subject().equals(subject);
      report.accept(job, same ? "  " + line.text() : line.toString());
      subject = line.subject();
    }
  }

  private void filter(List<Group> groups, DoubleConsumer progress) {
    Region all = canvas();
    int turns = groups.size() + copies.size();
    double total = (double) (filtered.size() + copies.size()) * all.width() * all.height();
    tiling(groups, turns)
        .forEach(
            turns,
            (turn, tile) -> {
              if (turn >= groups.size()) {
                Target copy = copies.get(turn - groups.size());
                copy.write(tile, copy.band().source().read(tile));
                progress.accept(tile.size() / total);
                return;
              }
              List<Integer> bands = groups.get(turn).bands();
              float[][] samples = groups.get(turn).filter(tile, () -> {});
              for (int i = 0; i < samples.length; i++) {
                Target target = filtered.get(bands.get(i));
                if (target != null) {
                  target.write(tile, samples[i]);
                  progress.accept(tile.size() / total);
                }
              }
            });
  }

  private Tiling tiling(List<Group> groups, int turns) {
    int threads = options.threads() / runs;
    long heap = heap() / runs - members.stream().mapToLong(member -> member.image().memory()).sum();
    heap -= options.packing().equals(Packing.PLAIN) ? 0 : PACKING_MEMORY;
    long exact = copies.stream().anyMatch(copy -> copy.band().isWide()) ? EXACT_MEMORY : 0;
    IntToLongFunction tileMemory =
        side ->
            BUFFER_MEMORY
                + Math.max(
                    (long) Float.BYTES * side * side + exact, Group.workingMemory(groups, side));
    Tiling tiling =
        Tiling.plan(
            canvas(), options.tileSize(), Group.tileSize(groups), threads, tileMemory, heap);
    if (tiling.threads() < Math.min(threads, tiling.tiles() * turns)) {
      report.accept(
          Stream.concat(filtered.values().stream(), copies.stream())
              .findFirst()
              .orElseThrow()
              .member()
              .job(),
          "Memory allows "
              + tiling.threads()
              + " of "
              + threads
              + " threads. For more, lower --tile-size, or give Java more, as in "
              + Shell.largerHeap()
              + ".");
    }
    return tiling;
  }

  private static Region within(Region part, Region whole) {
    return new Region(part.x() - whole.x(), part.y() - whole.y(), part.width(), part.height());
  }

  /** Closes the files, and removes every draft. */
  @Override
  public void close() throws IOException {
    Resources.close(open);
  }
}
