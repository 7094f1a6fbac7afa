package org.sparsedespeckle.op;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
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
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.engine.Group;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.engine.tiles.Tiling;
import org.sparsedespeckle.op.internal.OperatorPlan;
import org.sparsedespeckle.op.internal.Ratio;
import org.sparsedespeckle.op.internal.TargetBand;
import org.sparsedespeckle.op.tiles.FilteredBands;
import org.sparsedespeckle.op.tiles.JointTiles;
import org.sparsedespeckle.op.tiles.RecentTiles;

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

  private final OperatorPlan plan;
  private final Region image;
  private final Map<String, TargetBand> shown = new LinkedHashMap<>();
  private final Cancellation cancellation = new Cancellation();
  private volatile Consumer<Run> measured = run -> {};
  private volatile @Nullable Run measuredRun;
  private volatile @Nullable Prepared prepared;

  private record Prepared(Run run, FilteredBands bands) {}

  TileOperator(Product source, OperatorPlan plan) {
    this.plan = plan;
    image = plan.plan().image();
    plan.bands().forEach(band -> shown.put(band.name(), band));
    shown.putAll(plan.ratios());
    setSourceProduct(source);
  }

  /** Sets who is told once all bands are measured. */
  void onMeasured(Consumer<Run> listener) {
    measured = listener;
  }

  /** Measures the bands ahead of the run, which then does not repeat that. */
  Run measureNow() {
    return measure(share -> {});
  }

  private Run measure(DoubleConsumer progress) {
    Run run = measuredRun;
    if (run == null) {
      run = plan.plan().measure(progress);
      measuredRun = run;
    }
    return run;
  }

  @Override
  public void initialize() {
    Product product = new Product("tiles", "tiles", image.width(), image.height());
    int side =
        plan.plan().sharesWork() ? JointTiles.tileSide(plan.bands().size()) : Despeckler.tileSize();
    product.setPreferredTileSize(side, side);
    shown.keySet().forEach(name -> product.addBand(name, ProductData.TYPE_FLOAT32));
    setTargetProduct(product);
  }

  @Override
  public void doExecute(ProgressMonitor monitor) {
    int steps = STEPS_PER_BAND * plan.bands().size();
    monitor.beginTask("Measuring speckle", steps);
    try {
      Run run = measure(cancellation.start(monitor, steps));
      measured.accept(run);
      prepared = new Prepared(run, keep(run));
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
    TargetBand target = Objects.requireNonNull(shown.get(band.getName()));
    boolean ratio = plan.ratios().containsKey(band.getName());
    BandEstimate estimate = now.run().estimate(target.filtered());
    if (!ratio && !estimate.hasSpeckle()) {
      target.requireExact(region);
    }
    float[] filtered =
        now.bands().get(target.filtered().index(), region, cancellation.forTile(monitor));
    tile.setRawSamples(
        ProductData.createInstance(
            ratio
                ? Ratio.of(
                    target.filtered().samples().read(region), filtered, estimate::toIntensity)
                : target.encode(filtered, estimate.unit())));
  }

  /** Stops the tiles that are under way, and frees the filters and all that they have computed. */
  @Override
  public void dispose() {
    cancellation.dispose();
    Prepared last = prepared;
    prepared = null;
    measuredRun = null;
    if (last != null) {
      last.bands().close();
    }
  }

  private FilteredBands keep(Run run) {
    if (plan.plan().sharesWork()) {
      JointTiles.Filter all =
          (region, check, sink) ->
              run.groups()
                  .forEach(
                      group -> {
                        float[][] bands = filter(group, region, check);
                        IntStream.range(0, bands.length)
                            .forEach(i -> sink.accept(bands[i], group.bands().get(i)));
                      });
      return new JointTiles(
          all, plan.bands().size(), tiling(run), Path.of(System.getProperty("java.io.tmpdir")));
    }
    int capacity = RecentTiles.capacityFor(image.width(), Despeckler.tileSize());
    List<RecentTiles> recent =
        plan.bands().stream().map(each -> new RecentTiles(capacity)).toList();
    List<Group> groups = run.plan().filtered().stream().map(run::group).toList();
    return (band, region, check) ->
        recent.get(band).get(region, () -> filter(groups.get(band), region, check)[0]);
  }

  private float[][] filter(Group group, Region region, Runnable check) {
    group
        .bands()
        .forEach(
            band ->
                getLogger()
                    .fine(
                        () ->
                            "Sparse-Despeckle, "
                                + plan.bands().get(band).name()
                                + ": filtering "
                                + region));
    return group.filter(region, check);
  }

  /** Takes half of the heap that SNAP's tile cache leaves. The other operators need the rest. */
  private Tiling tiling(Run run) {
    JAI jai = JAI.getDefaultInstance();
    long heap = Runtime.getRuntime().maxMemory();
    long cache = Math.min(jai.getTileCache().getMemoryCapacity(), heap / 2);
    IntToLongFunction memory = side -> Group.workingMemory(run.groups(), side);
    // That share is a guess, so the smallest tile is tried even if it needs more.
    long share = Math.max((heap - cache) / 2, memory.applyAsLong(Tiling.SMALLEST_FORCED));
    return Tiling.plan(
        image,
        OptionalInt.empty(),
        Despeckler.tileSize(),
        Math.max(1, jai.getTileScheduler().getParallelism()),
        memory,
        share);
  }
}
