package org.sparsedespeckle.ui.source;

import java.util.List;
import javax.media.jai.JAI;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.engine.Plan;
import org.sparsedespeckle.engine.bands.Request;
import org.sparsedespeckle.op.internal.OperatorPlan;
import org.sparsedespeckle.op.internal.ProductOrigin;
import org.sparsedespeckle.op.internal.Upstream;

/** A SNAP product, read with the operator's own choice of bands and its own samples. */
public final class ProductSource implements PreviewSource {
  private final Product product;
  private final boolean polarimetric;
  private final List<Band> bands;
  private final List<String> bandNames;

  /** Reads a product for one operator or the other. */
  public ProductSource(Product product, boolean polarimetric) {
    this.polarimetric = polarimetric;
    this.product = product;
    this.bands = List.of(product.getBands());
    this.bandNames = List.of(product.getBandNames());
  }

  @Override
  public List<String> bandNames() {
    return bandNames;
  }

  @Override
  public Plan plan(Order order) {
    return plan(order, false);
  }

  private Plan plan(Order order, boolean look) {
    Request request =
        polarimetric
            ? OperatorPlan.polarimetric(order.settings())
            : Request.of(order.settings(), order.bands());
    return new OperatorPlan(product, request, order.ratio() && !polarimetric, look).plan();
  }

  /** SNAP takes a product's bands from it when it closes it. */
  @Override
  public boolean isClosed() {
    return !bands.isEmpty() && bands.stream().allMatch(band -> band.getProduct() == null);
  }

  @Override
  public boolean isComputed() {
    return ProductOrigin.isComputed(product);
  }

  @Override
  public Plan open(Order order) {
    Upstream.prepare(product);
    return plan(order, true);
  }

  @Override
  public Schedule schedule() {
    int threads = JAI.getDefaultInstance().getTileScheduler().getParallelism();
    int cores = Runtime.getRuntime().availableProcessors();
    return new Schedule(Despeckler.tileSize(), Math.max(1, Math.min(threads, cores)));
  }
}
