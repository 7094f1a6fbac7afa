package org.sparsedespeckle.ui;

import java.util.List;
import javax.media.jai.JAI;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.internal.OperatorProductReader;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.op.internal.BandPlan;
import org.sparsedespeckle.op.internal.BandSamples;
import org.sparsedespeckle.op.internal.SourceBands;

/** A SNAP product, read with the operator's own choice of bands and its own samples. */
final class ProductScene implements Scene {
  private final Product product;
  private final List<Band> bands;
  private final List<String> bandNames;

  ProductScene(Product product) {
    this.product = product;
    this.bands = List.of(product.getBands());
    this.bandNames = List.of(product.getBandNames());
  }

  @Override
  public List<String> bandNames() {
    return bandNames;
  }

  @Override
  public List<Input> inputs(Entries entries) {
    BandPlan plan = SourceBands.plan(product, entries.bands());
    plan.checkNames(entries.ratio());
    Settings settings = entries.validSettings();
    return plan.jobs().stream()
        .map(job -> new Input(job.name(), new BandSamples(product, job), job.settings(settings)))
        .toList();
  }

  /** SNAP takes a product's bands from it when it closes it. */
  @Override
  public boolean isClosed() {
    return !bands.isEmpty() && bands.stream().allMatch(band -> band.getProduct() == null);
  }

  @Override
  public boolean isComputed() {
    return product.getProductReader() instanceof OperatorProductReader;
  }

  @Override
  public void open() {
    Upstream.prepare(product);
  }

  @Override
  public Schedule schedule() {
    int threads = JAI.getDefaultInstance().getTileScheduler().getParallelism();
    int cores = Runtime.getRuntime().availableProcessors();
    return new Schedule(Despeckler.tileSize(), Math.max(1, Math.min(threads, cores)));
  }
}
