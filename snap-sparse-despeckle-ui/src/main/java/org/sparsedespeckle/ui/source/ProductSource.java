package org.sparsedespeckle.ui.source;

import java.util.List;
import javax.media.jai.JAI;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.op.internal.Inputs;
import org.sparsedespeckle.op.internal.Matrix;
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
  public Work plan(Order order) {
    return work(
        polarimetric
            ? Inputs.polarimetric(product, order.settings(), false)
            : Inputs.byLabels(product, order.bands(), order.settings(), order.ratio()));
  }

  private static Work work(Inputs inputs) {
    List<Matrix> matrices = inputs.matrices();
    return new Work(
        matrices.isEmpty() ? inputs.names() : matrices.stream().map(Matrix::title).toList(),
        inputs.sources(),
        inputs.settings(),
        matrices.stream().map(Matrix::kind).toList());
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
  public Work open(Order order) {
    Upstream.prepare(product);
    return work(
        polarimetric
            ? Inputs.polarimetric(product, order.settings(), true)
            : Inputs.of(product, order.bands(), order.settings(), order.ratio()));
  }

  @Override
  public Schedule schedule() {
    int threads = JAI.getDefaultInstance().getTileScheduler().getParallelism();
    int cores = Runtime.getRuntime().availableProcessors();
    return new Schedule(Despeckler.tileSize(), Math.max(1, Math.min(threads, cores)));
  }
}
