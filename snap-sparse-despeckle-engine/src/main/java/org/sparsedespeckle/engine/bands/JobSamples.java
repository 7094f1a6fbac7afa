package org.sparsedespeckle.engine.bands;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandLabels;
import org.sparsedespeckle.core.band.ComputedSource;
import org.sparsedespeckle.core.band.LabelledSource;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * The samples of jobs, as core takes them.
 *
 * <p>In i, q or a matrix any number is a valid sample, the no-data value too. So a no-data value of
 * 0 is not applied there, and core tells the border's zeros from the dark pixels. Any other makes a
 * complex sample missing only where both parts hold it.
 */
public record JobSamples(SampleAccess access) {

  /** Returns a band's values, or the intensity of its complex samples. */
  public SampleSource of(BandJob job) {
    BandInfo imaginary = job.imaginary();
    Part real = Part.of(job.band());
    if (imaginary == null) {
      SampleSource band = access.samples(real);
      return new ComputedSource(band.width(), band.height(), job.band().integers(), band::read);
    }
    Part other = new Part(imaginary, imaginary.isComplex());
    // The no-data value of a complex band speaks of its whole samples, so there 0 is applied too.
    SampleSource i = other.imaginary() ? access.samples(real) : ofChannel(real, other);
    SampleSource q = other.imaginary() ? access.samples(other) : ofChannel(other, real);
    return ComputedSource.like(i, region -> intensity(i.read(region), q.read(region)));
  }

  /** Returns a matrix's elements. */
  public List<SampleSource> of(MatrixJob job) {
    List<Part> parts = job.parts();
    if (!job.formed()) {
      return parts.stream().map(this::signed).toList();
    }
    List<SampleSource> channels =
        IntStream.range(0, parts.size())
            .mapToObj(i -> ofChannel(parts.get(i), parts.get(i ^ 1)))
            .toList();
    return new FormedMatrix(job.kind(), channels).elements();
  }

  /**
   * Returns a job's samples with all that its labels say.
   *
   * @param title what messages call the band
   * @param chosen whether the user pointed at it, by naming it or by giving no other
   */
  public SampleSource labelled(BandJob job, String title, boolean chosen) {
    BandLabels labels =
        new BandLabels(
            title, job.kind(), chosen, UnitLabels.inName(job.name()), job.band().guess());
    // A pair is filtered as power even if dB is wanted, since (0, 0) has no value in dB.
    return new LabelledSource(
        of(job), job.isComplex() ? Optional.of(Unit.INTENSITY) : job.declaredUnit(), labels);
  }

  /** Returns a part in which 0 may be a valid sample. */
  SampleSource signed(Part part) {
    return part.band().zeroIsNoData() ? access.numbers(part) : access.samples(part);
  }

  private SampleSource ofChannel(Part part, Part partner) {
    SampleSource own = signed(part);
    if (part.band().zeroIsNoData() || part.band().isComplex()) {
      return own;
    }
    return ComputedSource.like(
        own,
        region -> {
          float[] samples = own.read(region);
          if (Rows.hasNaN(samples)) {
            float[] others = access.samples(partner).read(region);
            float[] numbers = access.numbers(part).read(region);
            for (int i = 0; i < samples.length; i++) {
              samples[i] = Float.isNaN(others[i]) ? samples[i] : numbers[i];
            }
          }
          return samples;
        });
  }

  private static float[] intensity(float[] real, float[] imaginary) {
    for (int i = 0; i < real.length; i++) {
      real[i] = (float) ((double) real[i] * real[i] + (double) imaginary[i] * imaginary[i]);
    }
    return real;
  }
}
