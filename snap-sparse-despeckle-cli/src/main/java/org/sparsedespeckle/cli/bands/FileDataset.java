package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.BandWords;
import org.sparsedespeckle.engine.bands.Dataset;
import org.sparsedespeckle.engine.bands.Job;
import org.sparsedespeckle.engine.bands.JobSamples;
import org.sparsedespeckle.engine.bands.Part;
import org.sparsedespeckle.engine.bands.ProductPlan;
import org.sparsedespeckle.engine.bands.Request;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.band.Band;

/** Image files as the engine sees them, each as one product. Immutable. */
public final class FileDataset implements Dataset {
  private final List<ImageFile> images;
  private final List<List<BandInfo>> products = new ArrayList<>();

  /** By the bands' numbers. */
  private final List<Band> bands = new ArrayList<>();

  private final List<String> labels = new ArrayList<>();

  public FileDataset(List<ImageFile> images, NumberOptions numbers) {
    this.images = images;
    for (ImageFile image : images) {
      List<String> names = BandWords.uniqueNames(image.bands().stream().map(Band::name).toList());
      List<BandInfo> infos = new ArrayList<>();
      for (Band stated : image.bands()) {
        Band band = numbers.apply(stated);
        BandInfo info =
            new BandWords(band.unitLabel(), band.items(), image.items())
                .info(bands.size(), names.get(infos.size()), storage(band));
        infos.add(info);
        bands.add(band.isComplex() && !info.isComplex() ? band.part(false) : band);
        labels.add(infos.size() + band.name().map(name -> " (" + name + ")").orElse(""));
      }
      products.add(List.copyOf(infos));
    }
  }

  private static BandWords.Storage storage(Band band) {
    boolean shifted = band.offset().orElse(0) != 0;
    return new BandWords.Storage(
        band.isComplex(),
        band.isAlpha(),
        band.holdsIntegers(),
        shifted || band.scale().orElse(1) != 1,
        !shifted && band.noData().orElse(Double.NaN) == 0);
  }

  Band band(BandInfo band) {
    return bands.get(band.number());
  }

  /**
   * Returns a band of the first file with its labels, for a caller that has chosen it. For either
   * part of a complex pair that is the pair's intensity.
   */
  public SampleSource chosen(int index) {
    BandInfo band = products.get(0).get(index);
    BandJob job =
        jobs().stream()
            .filter(one -> one instanceof BandJob && one.bands().contains(band))
            .map(BandJob.class::cast)
            .findFirst()
            .orElse(BandJob.of(band));
    return new JobSamples(this).labelled(job, "Band " + label(band), true);
  }

  private List<Job> jobs() {
    try {
      return ProductPlan.of(this, products.get(0), Request.of(Settings.defaults(), List.of()), true)
          .jobs();
    } catch (BadInputException e) {
      // The file as a whole cannot be filtered, which does not concern one band of it.
      return List.of();
    }
  }

  @Override
  public List<List<BandInfo>> products() {
    return Collections.unmodifiableList(products);
  }

  @Override
  public Band samples(Part part) {
    Band band = band(part.band());
    return band.isComplex() ? band.part(part.imaginary()) : band;
  }

  @Override
  public SampleSource numbers(Part part) {
    OptionalDouble same = OptionalDouble.empty();
    Band band = samples(part);
    return band.noData().isEmpty()
        ? band
        : band.declaring(same, same, OptionalDouble.of(Double.NaN));
  }

  @Override
  public String label(BandInfo band) {
    return labels.get(band.number());
  }

  @Override
  public String option(String name) {
    return "--" + name;
  }

  @Override
  public String prefix(int product) {
    return images.size() > 1 ? images.get(product).path() + ": " : "";
  }

  @Override
  public boolean isAlpha(BandInfo band) {
    return band(band).isAlpha();
  }
}
