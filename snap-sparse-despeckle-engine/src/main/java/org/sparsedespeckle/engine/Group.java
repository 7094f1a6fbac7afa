package org.sparsedespeckle.engine;

import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.internal.pipeline.Pipeline;
import org.sparsedespeckle.core.internal.preparation.FilterGroup;
import org.sparsedespeckle.core.internal.preparation.Preparation;
import org.sparsedespeckle.core.internal.preparation.RecordBytes;
import org.sparsedespeckle.core.internal.preparation.SavedFilters;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.Job;
import org.sparsedespeckle.engine.bands.JobSamples;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.engine.bands.SampleAccess;
import org.sparsedespeckle.engine.tiles.Tiling;

/**
 * Bands that are filtered in one go: a band, a stack or a matrix. A pixel does not depend on the
 * region that it is asked for in. Thread-safe.
 */
public final class Group {
  /**
   * All that another process needs besides the samples.
   *
   * @param bands the indexes of the bands that the group gives
   * @param sources for each band that it reads, the real band or the two parts; none for a matrix
   * @param outputs the places among those of the bands that it gives
   */
  private record Saved(
      Version version,
      List<Integer> bands,
      List<List<BandInfo>> sources,
      Optional<MatrixJob> matrix,
      List<Integer> outputs,
      Preparation preparation) {}

  private record Version(String text) {}

  private final Saved saved;
  private final Pipeline pipeline;

  private Group(Saved saved, Pipeline pipeline) {
    this.saved = saved;
    this.pipeline = pipeline;
  }

  /** Takes all the bands that were measured with the group's. */
  static Group of(FilterGroup group, List<FilteredBand> batch) {
    List<Job> jobs = group.inputs().stream().map(i -> batch.get(i).job()).toList();
    Saved saved =
        new Saved(
            new Version(SavedFilters.version()),
            group.outputs().stream().map(i -> batch.get(i).index()).toList(),
            jobs.stream().filter(BandJob.class::isInstance).map(Job::bands).toList(),
            jobs.get(0) instanceof MatrixJob matrix ? Optional.of(matrix) : Optional.empty(),
            group.outputs().stream().map(group.inputs()::indexOf).toList(),
            group.alone());
    return new Group(saved, group.pipeline());
  }

  /** Returns a few kilobytes for each band, from which {@link #restore} builds this group. */
  public byte[] save() {
    return RecordBytes.write(saved);
  }

  /**
   * Builds a saved group on the same bands, without reading a sample.
   *
   * @throws BadInputException if another version saved it, whose tiles would not join this one's
   */
  public static Group restore(byte[] bytes, SampleAccess access) {
    Version version = new Version(SavedFilters.version());
    Saved saved =
        RecordBytes.read(Version.class, bytes)
            .filter(version::equals)
            .flatMap(same -> RecordBytes.read(Saved.class, bytes))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The bands were measured by another version than "
                            + version.text()
                            + ": install one version everywhere, and start again."));
    JobSamples samples = new JobSamples(access);
    List<SampleSource> sources =
        saved
            .matrix()
            .map(samples::of)
            .orElseGet(
                () -> saved.sources().stream().map(bands -> samples.of(job(bands))).toList());
    return new Group(saved, saved.preparation().groups(sources).get(0).pipeline());
  }

  private static BandJob job(List<BandInfo> bands) {
    return bands.size() == 1
        ? BandJob.of(bands.get(0))
        : new BandJob("", bands.get(0), bands.get(1), false);
  }

  /** Returns the {@link FilteredBand#index} of each band that {@link #filter} gives. */
  public List<Integer> bands() {
    return saved.bands();
  }

  /** Returns the bands of the dataset that it reads. */
  public List<BandInfo> inputs() {
    return saved
        .matrix()
        .map(MatrixJob::bands)
        .orElseGet(() -> saved.sources().stream().flatMap(List::stream).toList());
  }

  /** Returns how many pixels beyond a region it may read. */
  public int halo() {
    return pipeline.halo();
  }

  /**
   * Returns a bound on the bytes that any of some groups holds at once while it filters a square.
   */
  public static long workingMemory(List<Group> groups, int side) {
    return groups.stream().mapToLong(group -> group.pipeline.workingMemory(side)).max().orElse(0);
  }

  /** Returns the side of the tiles that suit some groups where memory is plenty. */
  public static int tileSize(List<Group> groups) {
    return Tiling.largest(groups.stream().anyMatch(group -> group.saved.sources().size() > 1));
  }

  /**
   * Returns each band's samples in a region of the image, row by row, with NaN for no-data.
   *
   * @param check called many times a second on the caller's thread; it cancels by throwing
   */
  public float[][] filter(Region region, Runnable check) {
    float[][] bands = pipeline.filter(region, check);
    if (saved.matrix().isPresent()) {
      markEmptyMatrices(bands, saved.matrix().get());
      return bands;
    }
    for (int i = 0; i < bands.length; i++) {
      int source = saved.outputs().get(i);
      Encoding encoding = saved.preparation().bands().get(source).encoding();
      if (saved.sources().get(source).get(0).zeroIsNoData()
          && encoding.content() == Encoding.Content.BACKSCATTER
          && encoding.unit() != Unit.DB) {
        markZeros(bands[i], bands[i]);
      }
    }
    return bands;
  }

  private static void markEmptyMatrices(float[][] elements, MatrixJob job) {
    List<MatrixKind.Element> places = job.kind().elements();
    float[] span = new float[elements[0].length];
    for (int i = 0; i < elements.length; i++) {
      if (places.get(i).isDiagonal()) {
        Rows.add(span, 1, elements[i]);
      }
    }
    for (int i = 0; i < elements.length; i++) {
      if (job.origin(i).band().zeroIsNoData()) {
        markZeros(elements[i], span);
      }
    }
  }

  /** A filtered power is positive, so the zeros that remain are the border, which was no-data. */
  private static void markZeros(float[] samples, float[] power) {
    for (int i = 0; i < samples.length; i++) {
      samples[i] = samples[i] == 0 && !(power[i] > 0) ? Float.NaN : samples[i];
    }
  }
}
