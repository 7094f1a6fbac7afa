package org.sparsedespeckle.core.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.internal.aggregation.MeanRestorer;
import org.sparsedespeckle.core.internal.matrix.MatrixAverage;
import org.sparsedespeckle.core.internal.matrix.MatrixFinish;
import org.sparsedespeckle.core.internal.matrix.MatrixReader;
import org.sparsedespeckle.core.internal.matrix.Projections;
import org.sparsedespeckle.core.internal.matrix.Whitening;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;

/**
 * Filters a polarimetric matrix. The band filter cleans some of its intensities, which guide an
 * average of all elements. That gives each pixel's signature, and the span is filtered apart: as it
 * stands, and whitened by the signature. Thread-safe.
 */
public final class MatrixPipeline implements Pipeline {
  /** Guides need edges and no faint detail, and there are many of them. */
  private static final Settings QUICK = Settings.defaults().with(Parameter.PRESET, "fast");

  /** Where the whitened span is this far from the plain one, in nepers, its signature was wrong. */
  private static final float APART = 0.5f;

  /** What the log of an intensity is held over, relative to the scene's level. */
  private static final float DARKEST = 1e-12f;

  private final MatrixReader reader;
  private final Projections projections;
  private final SpeckleModel model;
  private final SpeckleModel spanModel;
  private final Grid grid;
  private final ZonedFilter guideFilter;
  private final ZonedFilter whitenedFilter;
  private final ZonedFilter spanFilter;
  private final MatrixAverage average;

  public MatrixPipeline(
      List<? extends SampleSource> elements, Settings settings, MatrixModel measured) {
    reader = new MatrixReader(elements, measured.level());
    projections = measured.projections();
    model = measured.channel();
    spanModel = measured.span();
    grid = model.main().grid();
    MethodSettings quick = MethodSettings.of(QUICK);
    guideFilter = new ZonedFilter(quick, model, List.of());
    whitenedFilter = new ZonedFilter(quick, model.withLooksTimes(projections.rank()), List.of());
    spanFilter = new ZonedFilter(MethodSettings.of(settings), spanModel, measured.fits());
    average = new MatrixAverage(grid, model.main().averaged(grid).looks());
  }

  private int finishMargin() {
    return (Math.max(MatrixFinish.HALO, MeanRestorer.HALO) + 1) * grid.longest();
  }

  private int guideMargin() {
    return finishMargin() + whitenedFilter.halo() + average.halo();
  }

  @Override
  public int halo() {
    return Math.max(guideMargin() + guideFilter.halo(), finishMargin() + spanFilter.halo());
  }

  @Override
  public long workingMemory(int side) {
    long count = projections.count();
    long outer = side + 2L * halo();
    int guided = side + 2 * guideMargin();
    long cleaning =
        Math.max(guideFilter.floats(guided), spanFilter.floats(side + 2 * finishMargin()));
    long guides = count * guided * guided;
    long own = count * side * side;
    return Float.BYTES
        * (own + (count + 2) * outer * outer + guides + Math.max(cleaning, guides + own / 2));
  }

  @Override
  public float[][] filter(Region region, Runnable check) {
    List<float[]> samples = new ArrayList<>();
    List<Plane> elements = reader.read(around(region, halo()), region, samples);
    if (elements.get(0).hasValue(region)) {
      List<Plane> estimates = estimate(elements, region, check);
      for (int i = 0; i < estimates.size(); i++) {
        reader.write(estimates.get(i), samples.get(i));
      }
    }
    return samples.toArray(float[][]::new);
  }

  private Region around(Region region, int margin) {
    return region.grow(margin).intersect(reader.image());
  }

  private List<Plane> estimate(List<Plane> elements, Region region, Runnable check) {
    Region near = around(region, finishMargin());
    Plane measured = projections.span(elements, around(near, spanFilter.halo()));
    Plane span = clean(spanFilter, spanModel, measured.copy(measured.region()), near, check);
    List<Plane> signatures =
        average.average(elements, guides(elements, around(region, guideMargin()), check), check);
    Plane whitened = Whitening.span(elements, signatures, around(near, whitenedFilter.halo()));
    join(span, whitenedFilter.filter(whitened, near, check));
    MatrixFinish finish = new MatrixFinish(elements, signatures, span, region, grid);
    return finish.matrices(MeanRestorer.restore(measured, span, region, grid));
  }

  private static Plane clean(
      ZonedFilter zonedFilter, SpeckleModel model, Plane intensity, Region region, Runnable check) {
    model.floor().addTo(intensity);
    Plane estimate = zonedFilter.filter(intensity, region, check);
    model.floor().removeFrom(estimate);
    return estimate;
  }

  /** Returns the log of each filtered intensity, in which a target stands as it was measured. */
  private List<Plane> guides(List<Plane> elements, Region region, Runnable check) {
    List<Plane> guides = new ArrayList<>();
    for (int i = 0; i < projections.count(); i++) {
      Plane intensity = projections.intensity(i, elements, around(region, guideFilter.halo()));
      model.floor().addTo(intensity);
      Plane estimate = guideFilter.filter(intensity, region, check);
      Plane guide = intensity.copy(region);
      guide.overlay(estimate);
      for (int y = guide.top(); y < guide.bottom(); y++) {
        float[] row = guide.row(y);
        for (int x = 0; x < row.length; x++) {
          row[x] = FastMath.log(Math.max(row[x], DARKEST));
        }
      }
      guides.add(guide);
    }
    return guides;
  }

  /** The two estimates err differently, so their geometric mean is better than either. */
  private static void join(Plane span, Plane whitened) {
    for (int y = span.top(); y < span.bottom(); y++) {
      float[] row = span.row(y);
      float[] other = whitened.row(y);
      for (int i = 0; i < row.length; i++) {
        float step = other[i] > 0 ? FastMath.log(other[i] / row[i]) : 0;
        float size = step * step / (APART * APART);
        row[i] *= FastMath.exp(step / (2 + 2 * size * size));
      }
    }
  }
}
