package org.sparsedespeckle.cli.bands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.Matrices;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.MatrixKind.Element;
import org.sparsedespeckle.engine.bands.Part;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.write.OutputBand;

/** One polarimetric matrix of an image, measured and ready to filter. Immutable. */
final class MatrixWork {
  private final BandTable table;
  private final MatrixJob job;
  private final List<SampleSource> elements;
  private final List<Despeckler> filters;

  MatrixWork(BandTable table, MatrixJob job, Settings settings) {
    this.table = table;
    this.job = job;
    // A no-data value of 0 is also a valid element or part. Core finds the pixels that are all 0.
    elements = job.elements(part -> PairIntensity.keepingZeros(table.band(part)));
    filters = Despeckler.prepareMatrix(elements, settings, done -> {});
  }

  private Element element(int index) {
    return job.kind().elements().get(index);
  }

  boolean takes(BandInfo band) {
    return job.bands().contains(band);
  }

  /**
   * Returns the elements that stand in a band's place. A formed matrix is in its first channel's.
   */
  List<BandOutput> outputs(BandInfo band) {
    return IntStream.range(0, filters.size())
        .filter(index -> part(index).band().equals(band))
        .mapToObj(this::output)
        .toList();
  }

  private Part part(int index) {
    return job.parts().get(job.formed() ? 0 : index);
  }

  private BandOutput output(int index) {
    Part part = part(index);
    Band source = table.band(part);
    OutputBand band =
        job.formed()
            ? new OutputBand(source, Metadata.NONE, false, false)
            : OutputBand.filtered(source).withoutItem(BandTable.GUESS);
    if (job.formed() || part.band().unit().equals(BandInfo.PACKED)) {
      band = band.withName(job.names().get(index)).withUnit(element(index).unit());
    }
    Despeckler filter = filters.get(index);
    return new BandOutput(
        band,
        PairIntensity.missesZeros(source)
            ? region -> withGaps(filter.filter(region), region)
            : filter::filter,
        filter::workingMemory,
        Optional.of(job));
  }

  /** Turns a zero back into no-data where the diagonal has no data, or no power. */
  private float[] withGaps(float[] samples, Region region) {
    if (IntStream.range(0, samples.length).noneMatch(i -> samples[i] == 0)) {
      return samples;
    }
    float[] span = new float[samples.length];
    for (int index = 0; index < elements.size(); index++) {
      if (element(index).isDiagonal()) {
        float[] power = elements.get(index).read(region);
        for (int i = 0; i < span.length; i++) {
          span[i] += power[i];
        }
      }
    }
    for (int i = 0; i < samples.length; i++) {
      samples[i] = samples[i] == 0 && !(span[i] > 0) ? Float.NaN : samples[i];
    }
    return samples;
  }

  /** Returns lines for the user on what happens to the matrix. */
  List<String> report() {
    List<Integer> bands = job.bands().stream().map(band -> table.indexOf(band.name())).toList();
    boolean guessed = !job.formed() && !Matrices.isDiagonal(job.bands().get(0));
    Estimate estimate = filters.get(0).estimate();
    String line =
        "Bands "
            + bands.stream().map(table::label).collect(Collectors.joining(", "))
            + ": a polarimetric matrix "
            + job.kind()
            + (job.formed() ? " (formed), " : guessed ? " (guessed), " : ", ")
            + estimate.summary()
            + ".";
    return Stream.concat(Stream.of(line), estimate.notes().stream().map(note -> "  " + note))
        .toList();
  }
}
