package org.sparsedespeckle.op;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import javax.media.jai.JAI;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.Tile;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.op.internal.BandSamples;
import org.sparsedespeckle.op.internal.Inputs;
import org.sparsedespeckle.op.internal.Matrix;
import org.sparsedespeckle.op.internal.Ratio;
import org.sparsedespeckle.op.tiles.FilteredBands;
import org.sparsedespeckle.op.tiles.JointTiles;
import org.sparsedespeckle.op.tiles.RecentTiles;
import org.sparsedespeckle.op.tiles.Workload;

/**
 * Measures the bands and computes their tiles, on behalf of a {@link DespeckleOperator}.
 *
 * <p>{@code gpt <Operator>} first asks the named operator for every tile, and then writes the
 * product in a second pass, which computes again whatever has left the cache. With the tiles in an
 * operator of their own the first pass has nothing to do. It also keeps their size out of reach of
 * rendering hints.
 */
final class TileOperator extends Operator {
  private static final int STEPS_PER_BAND = 100;

  private final Inputs inputs;
  private final List<String> names;
  private final Map<String, String> ratios;
  private final Region image;
  private final Cancellation cancellation = new Cancellation();
  private volatile Consumer<List<Estimate>> measured = estimates -> {};
  private volatile @Nullable List<Despeckler> measuredFilters;
  private volatile @Nullable Prepared prepared;

  private record Prepared(List<Estimate> estimates, FilteredBands bands) {}

  TileOperator(Product source, Inputs inputs, boolean ratios) {
    this.inputs = inputs;
    names = inputs.names();
    this.ratios = ratios ? inputs.ratios() : Map.of();
    image = new Region(0, 0, inputs.sources().get(0).width(), inputs.sources().get(0).height());
    setSourceProduct(source);
  }

  /** Sets who is told the estimates, once all bands are measured. */
  void onMeasured(Consumer<List<Estimate>> listener) {
    measured = listener;
  }

  /** Measures the bands ahead of the run, which then does not repeat that. */
  List<Estimate> measureNow() {
    return filters(share -> {}).stream().map(Despeckler::estimate).toList();
  }

  private List<Despeckler> filters(DoubleConsumer progress) {
    List<Despeckler> filters = measuredFilters;
    if (filters == null) {
      filters = inputs.prepare(progress);
      measuredFilters = filters;
    }
    return filters;
  }

  @Override
  public void initialize() {
    Product product = new Product("tiles", "tiles", image.width(), image.height());
    int side = inputs.joint() ? Workload.tileSide(names.size()) : Despeckler.tileSize();
    product.setPreferredTileSize(side, side);
    names.forEach(name -> product.addBand(name, ProductData.TYPE_FLOAT32));
    ratios.keySet().forEach(name -> product.addBand(name, ProductData.TYPE_FLOAT32));
    setTargetProduct(product);
  }

  @Override
  public void doExecute(ProgressMonitor monitor) {
    int steps = STEPS_PER_BAND * names.size();
    monitor.beginTask("Measuring speckle", steps);
    try {
      List<Despeckler> filters = filters(cancellation.start(monitor, steps));
      List<Estimate> estimates = filters.stream().map(Despeckler::estimate).toList();
      measured.accept(estimates);
      prepared = new Prepared(estimates, keep(filters));
    } catch (BadInputException | UncheckedIOException e) {
      throw new OperatorException(e.getMessage());
    } finally {
      monitor.done();
    }
  }

  @Override
  public void computeTile(Band band, Tile tile, ProgressMonitor monitor) {
    Prepared now = prepared;
    if (now == null) {
      throw new OperatorCancelException("Sparse-Despeckle has been disposed of.");
    }
    Rectangle area = tile.getRectangle();
    Region region = new Region(area.x, area.y, area.width, area.height);
    boolean ratio = ratios.containsKey(band.getName());
    int index = names.indexOf(ratios.getOrDefault(band.getName(), band.getName()));
    Estimate estimate = now.estimates().get(index);
    SampleSource source;
    UnaryOperator<float[]> toBand;
    if (inputs.matrices().isEmpty()) {
      BandSamples samples = inputs.bands().get(index).samples();
      if (!ratio && !estimate.hasSpeckle()) {
        samples.requireExact(region);
      }
      source = samples;
      toBand = filtered -> samples.toBand(filtered, estimate.unit());
    } else {
      Matrix.Element element = inputs.elements().get(index);
      source = element.samples();
      toBand = element.toBand();
    }
    float[] filtered = now.bands().get(index, region, cancellation.forTile(monitor));
    tile.setRawSamples(
        ProductData.createInstance(
            ratio
                ? Ratio.of(source.read(region), filtered, estimate::toIntensity)
                : toBand.apply(filtered)));
  }

  /** Stops the tiles that are under way, and frees the filters and all that they have computed. */
  @Override
  public void dispose() {
    cancellation.dispose();
    Prepared last = prepared;
    prepared = null;
    measuredFilters = null;
    if (last != null) {
      last.bands().close();
    }
  }

  private FilteredBands keep(List<Despeckler> filters) {
    FilteredBands filter =
        (band, region, check) -> {
          getLogger().fine(() -> "Sparse-Despeckle, " + names.get(band) + ": filtering " + region);
          return filters.get(band).filter(region, check);
        };
    if (inputs.joint()) {
      Path folder = Path.of(System.getProperty("java.io.tmpdir"));
      return new JointTiles(filter, image, filters.size(), workload(filters), folder);
    }
    int capacity = RecentTiles.capacityFor(image.width(), Despeckler.tileSize());
    List<RecentTiles> recent = filters.stream().map(each -> new RecentTiles(capacity)).toList();
    return (band, region, check) ->
        recent.get(band).get(region, () -> filter.get(band, region, check));
  }

  /** Takes half of the heap that SNAP's tile cache leaves. The other operators need the rest. */
  private static Workload workload(List<Despeckler> filters) {
    JAI jai = JAI.getDefaultInstance();
    long heap = Runtime.getRuntime().maxMemory();
    long cache = Math.min(jai.getTileCache().getMemoryCapacity(), heap / 2);
    return Workload.fitting(
        (heap - cache) / 2,
        Math.max(1, jai.getTileScheduler().getParallelism()),
        side -> filters.stream().mapToLong(each -> each.workingMemory(side)).max().orElseThrow());
  }
}
