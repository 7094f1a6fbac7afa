package org.sparsedespeckle.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.core.internal.preparation.Preparation;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.Dataset;
import org.sparsedespeckle.engine.bands.Job;
import org.sparsedespeckle.engine.bands.JobSamples;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.ProductPlan;
import org.sparsedespeckle.engine.bands.Request;

/** What each band of a dataset is, and what will be done with it. Immutable. */
public final class Plan {
  private final Dataset dataset;
  private final Request request;
  private final List<ProductPlan> products = new ArrayList<>();
  private final List<FilteredBand> filtered = new ArrayList<>();
  private final Map<Job, List<FilteredBand>> results = new LinkedHashMap<>();

  /** The bands that are measured in one go, and the settings for them. */
  private final Map<List<FilteredBand>, Settings> batches = new LinkedHashMap<>();

  private Plan(Dataset dataset, Request request, boolean look) {
    this.dataset = dataset;
    this.request = request;
    request.settings().validate();
    for (List<BandInfo> bands : dataset.products()) {
      try {
        products.add(ProductPlan.of(dataset, bands, request, look));
      } catch (BadInputException e) {
        throw new BadInputException(dataset.prefix(products.size()) + e.getMessage(), e);
      }
    }
    Set<Integer> taken = new HashSet<>();
    for (int product = 0; product < products.size(); product++) {
      // A band that does not change with the date is in every product, and is filtered once.
      List<Job> jobs =
          products.get(product).jobs().stream()
              .filter(job -> !taken.contains(job.bands().get(0).number()))
              .toList();
      for (Job job : jobs) {
        taken.add(job.bands().get(0).number());
        add(product, job);
      }
    }
    BandLooks looks = new BandLooks(dataset, products, filtered, request.settings());
    filtered.stream()
        .collect(Collectors.groupingBy(this::batch, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(bands -> batches.put(bands, looks.settings(bands)));
  }

  /**
   * Plans by the labels. A few small windows are read of bands that have none, to see if they are a
   * matrix, or i and q.
   *
   * @throws BadInputException if the request does not suit the dataset
   */
  public static Plan of(Dataset dataset, Request request) {
    return new Plan(dataset, request, true);
  }

  /** Plans like {@link #of}, but reads no sample. */
  public static Plan byLabels(Dataset dataset, Request request) {
    return new Plan(dataset, request, false);
  }

  private void add(int product, Job job) {
    JobSamples samples = new JobSamples(dataset);
    String title = dataset.prefix(product) + "Band " + dataset.label(job.bands().get(0));
    List<SampleSource> sources =
        job instanceof MatrixJob matrix
            ? samples.of(matrix)
            : List.of(samples.labelled((BandJob) job, title, products.get(product).chosen()));
    int first = filtered.size();
    for (String name : job.names()) {
      String own =
          job.bands().stream()
              .filter(band -> band.name().equals(name))
              .map(dataset::ownName)
              .findFirst()
              .orElse(name);
      int place = filtered.size() - first;
      filtered.add(new FilteredBand(filtered.size(), product, job, place, own, sources.get(place)));
    }
    results.put(job, List.copyOf(filtered.subList(first, filtered.size())));
  }

  /** A band is judged beside the others of its product, since it may be their difference. */
  private Object batch(FilteredBand band) {
    if (band.job() instanceof MatrixJob) {
      return band.job();
    }
    return request.joint() ? dataset.stack(band.origin().band()) : band.product();
  }

  public Dataset dataset() {
    return dataset;
  }

  public Request request() {
    return request;
  }

  public List<ProductPlan> products() {
    return Collections.unmodifiableList(products);
  }

  /** Returns the bands that the filter gives, product by product. There is at least one. */
  public List<FilteredBand> filtered() {
    return Collections.unmodifiableList(filtered);
  }

  /** Returns the bands that a job gives, or none if an earlier product has the same. */
  public List<FilteredBand> results(Job job) {
    return results.getOrDefault(job, List.of());
  }

  /** Returns the bands of each job. */
  public List<List<FilteredBand>> results() {
    return List.copyOf(results.values());
  }

  /** Returns what each job is called. */
  public List<String> titles() {
    return results.values().stream().map(bands -> bands.get(0).title()).toList();
  }

  /** Returns whether some bands may be filtered in one go, as a stack or a matrix. */
  public boolean sharesWork() {
    return batches.keySet().stream()
        .anyMatch(
            bands -> bands.size() > 1 && (request.joint() || bands.get(0).element().isPresent()));
  }

  /** Returns the extent of the first filtered band. */
  public Region image() {
    SampleSource first = filtered.get(0).samples();
    return new Region(0, 0, first.width(), first.height());
  }

  /** Says what will happen to each band of a product. */
  public List<Report.Line> describe(int product) {
    return Report.ofPlan(this, product);
  }

  /**
   * Measures the encodings and the speckle in a fixed, bounded sample of windows.
   *
   * @param progress told the share done, from 0 to 1, between reads; it cancels by throwing
   * @throws BadInputException if the bands cannot be filtered as they are
   */
  public Run measure(DoubleConsumer progress) {
    BandEstimate[] estimates = new BandEstimate[filtered.size()];
    List<Group> groups = new ArrayList<>();
    int done = 0;
    for (Map.Entry<List<FilteredBand>, Settings> batch : batches.entrySet()) {
      List<FilteredBand> bands = batch.getKey();
      List<SampleSource> sources = bands.stream().map(FilteredBand::samples).toList();
      int before = done;
      DoubleConsumer part =
          share -> progress.accept((before + share * bands.size()) / filtered.size());
      Preparation preparation =
          bands.get(0).element().isPresent()
              ? Preparation.ofMatrix(sources, batch.getValue(), part)
              : Preparation.ofBands(sources, batch.getValue(), part);
      List<BandEstimate> found = preparation.estimates(sources);
      IntStream.range(0, bands.size()).forEach(i -> estimates[bands.get(i).index()] = found.get(i));
      preparation.groups(sources).forEach(group -> groups.add(Group.of(group, bands)));
      done += bands.size();
    }
    return new Run(this, List.of(estimates), List.copyOf(groups));
  }
}
