package org.sparsedespeckle.op;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.Tile;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.op.internal.BandJob;
import org.sparsedespeckle.op.internal.BandSamples;
import org.sparsedespeckle.op.internal.NoData;
import org.sparsedespeckle.op.internal.Ratio;
import org.sparsedespeckle.op.internal.RecentTiles;

/**
 * Measures the bands and computes their tiles, on behalf of {@link SparseDespeckleOp}.
 *
 * <p>{@code gpt <Operator>} first asks the named operator for every tile, and then writes the
 * product in a second pass, which computes again whatever has left the cache. With the tiles in an
 * operator of their own the first pass has nothing to do. It also keeps their size out of reach of
 * rendering hints.
 */
final class TileOperator extends Operator {
  private static final int STEPS_PER_BAND = 100;

  private final Product source;
  private final List<BandJob> jobs;
  private final Settings settings;
  private final boolean ratios;
  private final BiConsumer<BandJob, Estimate> measured;
  private volatile Map<String, Function<Region, float[]>> bands = Map.of();

  TileOperator(
      Product source,
      List<BandJob> jobs,
      Settings settings,
      boolean ratios,
      BiConsumer<BandJob, Estimate> measured) {
    this.source = source;
    this.jobs = jobs;
    this.settings = settings;
    this.ratios = ratios;
    this.measured = measured;
    setSourceProduct(source);
  }

  @Override
  public void initialize() {
    Product product =
        new Product("tiles", "tiles", source.getSceneRasterWidth(), source.getSceneRasterHeight());
    product.setPreferredTileSize(Despeckler.tileSize(), Despeckler.tileSize());
    for (BandJob job : jobs) {
      product.addBand(job.name(), ProductData.TYPE_FLOAT32);
      if (ratios) {
        product.addBand(job.ratioName(), ProductData.TYPE_FLOAT32);
      }
    }
    setTargetProduct(product);
  }

  @Override
  public void doExecute(ProgressMonitor monitor) {
    monitor.beginTask("Measuring speckle", STEPS_PER_BAND * jobs.size());
    try {
      Map<String, Function<Region, float[]>> prepared = new HashMap<>();
      Map<BandJob, Estimate> estimates = new HashMap<>();
      for (BandJob job : jobs) {
        BandSamples samples = new BandSamples(source, job);
        Despeckler filter = Despeckler.prepare(samples, job.settings(settings), progress(monitor));
        estimates.put(job, filter.estimate());
        connect(job, samples, filter, prepared);
      }
      // A cancelled run can be started again, so nothing is recorded until all bands are done.
      jobs.forEach(job -> measured.accept(job, Objects.requireNonNull(estimates.get(job))));
      bands = prepared;
    } catch (BadInputException e) {
      throw new OperatorException(e.getMessage());
    } finally {
      monitor.done();
    }
  }

  @Override
  public void computeTile(Band band, Tile tile, ProgressMonitor monitor) {
    Rectangle area = tile.getRectangle();
    Region region = new Region(area.x, area.y, area.width, area.height);
    float[] samples = Objects.requireNonNull(bands.get(band.getName())).apply(region);
    tile.setRawSamples(ProductData.createInstance(samples));
  }

  @Override
  public void dispose() {
    bands = Map.of();
  }

  private void connect(
      BandJob job,
      BandSamples samples,
      Despeckler filter,
      Map<String, Function<Region, float[]>> bands) {
    Unit unit = filter.estimate().unit();
    NoData noData = samples.noData();
    RecentTiles recent =
        new RecentTiles(
            RecentTiles.capacityFor(samples.width(), Despeckler.tileSize()),
            region -> {
              getLogger().fine(() -> "Sparse-Despeckle, " + job.name() + ": filtering " + region);
              return filter.filter(region);
            });
    bands.put(
        job.name(),
        region -> {
          float[] filtered = recent.get(region);
          noData.mark(filtered, unit != Unit.DB);
          return filtered;
        });
    bands.putIfAbsent(
        job.ratioName(), region -> Ratio.of(samples.read(region), recent.get(region), unit));
  }

  private static DoubleConsumer progress(ProgressMonitor monitor) {
    int[] reported = {0};
    return share -> {
      if (monitor.isCanceled()) {
        throw new OperatorCancelException("Sparse-Despeckle was cancelled.");
      }
      int steps = (int) (share * STEPS_PER_BAND);
      if (steps > reported[0]) {
        monitor.worked(steps - reported[0]);
        reported[0] = steps;
      }
    };
  }
}
