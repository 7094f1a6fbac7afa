package org.sparsedespeckle.op.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.BandPlan;
import org.sparsedespeckle.engine.bands.Channels;
import org.sparsedespeckle.engine.bands.Matrices;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.UnlabelledMatrix;

/** Finds the polarimetric matrices that a product's bands are, or that they form. */
final class MatrixFinder {
  private final SourceBands source;
  private final List<String> notes = new ArrayList<>();

  MatrixFinder(SourceBands source) {
    this.source = source;
  }

  /** Returns sentences for the log on what has been found. */
  List<String> notes() {
    return notes;
  }

  /**
   * Returns the matrices whose elements are among some bands.
   *
   * @param look whether pixels may be read, to find a matrix without labels
   */
  List<Matrix> stored(List<BandInfo> bands, boolean look) {
    List<MatrixJob> named = Matrices.named(bands, "sourceBands of Sparse-Despeckle", notes::add);
    if (!named.isEmpty() || !look) {
      return named.stream().map(job -> Matrix.stored(source, job, true)).toList();
    }
    Optional<MatrixJob> found =
        UnlabelledMatrix.find(
            bands,
            part ->
                new BandSamples(source, new BandJob(part.band().name(), part.band(), null, false)));
    if (found.isPresent()) {
      notes.add(
          "The bands have no labels, and are taken for a polarimetric matrix by their samples.");
    }
    return found.stream().map(job -> Matrix.stored(source, job, false)).toList();
  }

  /**
   * Returns a matrix for each date's complex channels.
   *
   * @throws BadInputException if there are none, or they form no matrix
   */
  List<Matrix> formed() {
    List<MatrixJob> jobs =
        Channels.matrices(BandPlan.of(source.infos(), List.of()).jobs(), Optional.empty());
    // In a stack SNAP keeps the date alone, as in T11_01Apr2021. Two scenes of one day need more.
    List<String> dates =
        jobs.stream()
            .map(job -> job.bands().get(0).name())
            .map(name -> name.substring(Math.max(0, name.lastIndexOf('_'))))
            .distinct()
            .toList();
    boolean byDate = source.isStack() && dates.size() == jobs.size();
    return IntStream.range(0, jobs.size())
        .mapToObj(
            i ->
                Matrix.formed(
                    source,
                    jobs.get(i),
                    byDate ? jobs.get(i).kind().names(dates.get(i)) : jobs.get(i).names()))
        .toList();
  }
}
