package org.sparsedespeckle.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntToLongFunction;
import org.sparsedespeckle.cli.bands.BandOutput;
import org.sparsedespeckle.cli.bands.BandWork;
import org.sparsedespeckle.cli.batch.FileJob;
import org.sparsedespeckle.cli.batch.Provenance;
import org.sparsedespeckle.cli.batch.RunSignature;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.bands.MatrixJob;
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

  /** An image, and the pixels that it takes in the stack. */
  private record Member(FileJob job, ImageFile image, Region place) {}

  /** One band to write. */
  private record Target(Member member, OutputTarget.Writer writer, int index, BandOutput band) {}

  private final RunOptions options;
  private final int runs;
  private final int files;
  private final BiConsumer<FileJob, String> report;
  private final List<Member> members = new ArrayList<>();
  private final Deque<Closeable> open = new ArrayDeque<>();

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
    List<BandWork> works = prepare();
    RunSignature recipe =
        RunSignature.of(options.flags(), members.stream().map(Member::job).toList());
    List<Target> targets = new ArrayList<>();
    Map<FileJob, OutputTarget.Writer> writers = new LinkedHashMap<>();
    long bytes = 0;
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      OutputTarget output = outputs.get(member);
      if (output != null) {
        BandWork work = works.get(i);
        work.report().forEach(line -> report.accept(member.job(), line));
        List<OutputBand> bands = work.outputs().stream().map(BandOutput::description).toList();
        bytes = output.reserve(bands, bytes);
        OutputTarget.Writer writer =
            output.start(Provenance.of(member.image(), recipe).stamp(bands), scratch(member.job()));
        writers.put(member.job(), writer);
        for (int band = 0; band < bands.size(); band++) {
          targets.add(new Target(member, writer, band, work.outputs().get(band)));
        }
      }
    }
    filter(targets, progress);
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

  private List<BandWork> prepare() {
    Region all = canvas();
    List<ImageFile> images = new ArrayList<>();
    for (Member member : members) {
      Region frame =
          new Region(-member.place().x(), -member.place().y(), all.width(), all.height());
      images.add(member.image().placed(frame));
    }
    return BandWork.prepare(images, options.bands(), options.settings());
  }

  /**
   * The elements of a matrix share their work on a tile, and so do joint filters. So one thread
   * takes all such bands in turn.
   */
  private List<List<Target>> turns(List<Target> targets) {
    Map<Object, List<Target>> turns = new LinkedHashMap<>();
    for (Target target : targets) {
      Optional<MatrixJob> matrix = target.band().matrix();
      Object key =
          matrix.isPresent()
              ? List.of(target.member(), matrix.get())
              : options.joint() ? options : target;
      turns.computeIfAbsent(key, absent -> new ArrayList<>()).add(target);
    }
    return List.copyOf(turns.values());
  }

  private void filter(List<Target> targets, DoubleConsumer progress) {
    List<List<Target>> turns = turns(targets);
    Region all = canvas();
    int threads = options.threads() / runs;
    long heap = heap() / runs - members.stream().mapToLong(member -> member.image().memory()).sum();
    heap -= options.packing().equals(Packing.PLAIN) ? 0 : PACKING_MEMORY;
    IntToLongFunction tileMemory =
        side ->
            BUFFER_MEMORY
                + targets.stream().mapToLong(t -> t.band().workingMemory(side)).max().orElse(0);
    Tiling tiling =
        Tiling.plan(all, options.tileSize(), options.joint(), threads, tileMemory, heap);
    if (tiling.threads() < Math.min(threads, tiling.tiles() * turns.size())) {
      report.accept(
          targets.get(0).member().job(),
          "Memory allows "
              + tiling.threads()
              + " of "
              + threads
              + " threads. For more, lower --tile-size, or give Java more, as in "
              + Shell.largerHeap()
              + ".");
    }
    double total = (double) targets.size() * all.width() * all.height();
    tiling.forEach(
        turns.size(),
        (turn, tile) -> {
          for (Target target : turns.get(turn)) {
            filter(target, tile);
            progress.accept(tile.size() / total);
          }
        });
  }

  /** Asks for the whole tile, as for every other band, and writes the part that the image has. */
  private static void filter(Target target, Region tile) {
    Region place = target.member().place();
    Region part = tile.intersect(place);
    if (part.size() > 0) {
      float[] samples = target.band().read(tile);
      if (!part.equals(tile)) {
        samples = SampleSource.of(samples, tile.width(), tile.height()).read(within(part, tile));
      }
      target.writer().write(target.index(), within(part, place), samples);
    }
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
