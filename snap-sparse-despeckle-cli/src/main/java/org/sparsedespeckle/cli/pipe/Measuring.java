package org.sparsedespeckle.cli.pipe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.bands.BandRule;
import org.sparsedespeckle.cli.pipe.Output.Place;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.MatrixKind;

/** Decides what becomes of a scene's bands, and measures their speckle. */
final class Measuring {
  /**
   * The filters that were prepared together.
   *
   * @param measured the filters, if other calls are to run them
   * @param shared whether each reads the bands of all
   */
  record Group(@Nullable Measured measured, boolean shared, List<Output> outputs) {}

  record Result(List<Group> groups, List<String> notes) {}

  private record Prepared(Group group, List<Despeckler> filters) {}

  private record Job(Feed feed, SampleSource source, Place place) {}

  private record Matrix(Product product, MatrixJob job) {}

  private static final int CHIP_SAMPLES = 1 << 20;

  private final Call call;
  private final Scene scene;
  private final Settings settings;
  private final boolean joint;
  private final Map<Integer, List<Job>> stacks = new LinkedHashMap<>();
  private final List<Matrix> matrices = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** A band that does not change with the date is in every product, and is filtered once. */
  private final Set<Integer> taken = new HashSet<>();

  private final Set<Integer> needed = new LinkedHashSet<>();

  Measuring(Call call, Scene scene) {
    this.call = call;
    this.scene = scene;
    settings = scene.settings();
    joint = settings.get(Parameter.JOINT).map(Boolean::parseBoolean).orElse(false);
  }

  void run() {
    long samples = (long) scene.bands().size() * scene.image().width() * scene.image().height();
    if (scene.filter() && samples <= CHIP_SAMPLES) {
      call.keepBands(scene.image());
    }
    if (scene.products().isEmpty()) {
      IntStream.range(0, scene.bands().size()).forEach(this::addBare);
    }
    IntStream.range(0, scene.products().size()).forEach(this::addProduct);
    if (scene.lazy()) {
      call.send("expect", Map.of("bands", needed, "batches", WindowRecorder.of(scene.image())));
    }
    List<Prepared> all =
        Stream.concat(
                matrices.stream().map(this::measure), stacks.values().stream().map(this::measure))
            .toList();
    call.send(
        "measured", new Result(all.stream().map(Prepared::group).toList(), List.copyOf(notes)));
    for (int i = 0; scene.filter() && i < all.size(); i++) {
      filter(i, all.get(i));
    }
  }

  /** Python copies a labelled band without speckle itself, in its own type. */
  private void filter(int number, Prepared prepared) {
    List<Despeckler> filters = prepared.filters();
    List<Integer> members =
        IntStream.range(0, filters.size())
            .filter(i -> scene.products().isEmpty() || filters.get(i).estimate().hasSpeckle())
            .boxed()
            .toList();
    new Tiles(number, filters, members, scene.image(), prepared.group().shared())
        .send(call, Runtime.getRuntime().availableProcessors());
  }

  private @Nullable Measured saved(
      List<Feed> feeds, @Nullable MatrixKind formed, List<Despeckler> filters) {
    return scene.lazy() ? Measured.of(scene.image(), feeds, formed, filters) : null;
  }

  private void addBare(int band) {
    Feed feed = Feed.of(band, Feed.Take.INTENSITY);
    Place place = new Place(band, "", "", false, List.of(band), List.of());
    add(0, new Job(feed, feed.open(call, scene.image()), place));
  }

  private void add(int stack, Job job) {
    if (taken.add(job.feed().band())) {
      stacks.computeIfAbsent(stack, absent -> new ArrayList<>()).add(job);
      needed.addAll(job.place().reads());
    }
  }

  private void addProduct(int index) {
    Product product = new Product(call, scene, scene.products().get(index));
    BandRule rule = product.rule(settings);
    notes.addAll(rule.notes());
    for (MatrixJob job : rule.matrices()) {
      if (taken.add(product.number(job.bands().get(0)))) {
        matrices.add(new Matrix(product, job));
        job.bands().forEach(band -> needed.add(product.number(band)));
      }
    }
    for (BandJob job : rule.plan().jobs()) {
      Feed feed = product.feed(job);
      SampleSource source =
          rule.label(job, feed.open(call, scene.image()), product.title(job.band()));
      add(
          joint ? product.band(job.band()).stack() : index,
          new Job(feed, source, place(product, job, rule.plan().copied())));
    }
  }

  private static Place place(Product product, BandJob job, List<String> copied) {
    int band = product.number(job.band());
    BandInfo imaginary = job.imaginary();
    String unit = imaginary == null ? "" : Unit.INTENSITY.toString();
    if (imaginary == null || imaginary.equals(job.band())) {
      return new Place(band, "", unit, false, List.of(band), List.of());
    }
    List<Integer> pair = List.of(band, product.number(imaginary));
    return new Place(
        band, job.name(), unit, false, pair, copied.contains(imaginary.name()) ? List.of() : pair);
  }

  private Prepared measure(List<Job> jobs) {
    List<Despeckler> filters =
        Despeckler.prepare(jobs.stream().map(Job::source).toList(), settings, done -> call.check());
    return new Prepared(
        new Group(
            saved(jobs.stream().map(Job::feed).toList(), null, filters),
            joint && jobs.size() > 1,
            IntStream.range(0, jobs.size())
                .mapToObj(i -> Output.of(jobs.get(i).place(), filters.get(i)))
                .toList()),
        filters);
  }

  private Prepared measure(Matrix matrix) {
    Product product = matrix.product();
    MatrixJob job = matrix.job();
    List<Despeckler> filters =
        Despeckler.prepareMatrix(job.elements(product::numbers), settings, done -> call.check());
    List<Feed> feeds = job.parts().stream().map(product::feed).toList();
    List<Integer> bands = job.bands().stream().map(product::number).toList();
    List<Output> outputs = new ArrayList<>();
    for (int i = 0; i < filters.size(); i++) {
      String unit = job.kind().elements().get(i).unit();
      Place place =
          job.formed()
              ? new Place(bands.get(0), job.names().get(i), unit, false, bands, bands)
              : new Place(
                  feeds.get(i).band(), "", "", job.parts().get(i).imaginary(), bands, List.of());
      outputs.add(Output.of(place, filters.get(i)));
    }
    return new Prepared(
        new Group(saved(feeds, job.formed() ? job.kind() : null, filters), true, outputs), filters);
  }
}
