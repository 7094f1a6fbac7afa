package org.sparsedespeckle.op.internal;

import java.io.File;
import java.util.Optional;
import org.esa.snap.core.dataio.ProductReader;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.internal.OperatorProductReader;

/** Where a product's pixels come from. A subset has the origin of its whole. */
public final class ProductOrigin {
  private ProductOrigin() {}

  /** Returns whether operators have to run for the product's pixels. */
  public static boolean isComputed(Product product) {
    return whole(product).getProductReader() instanceof OperatorProductReader;
  }

  public static Optional<File> file(Product product) {
    return Optional.ofNullable(whole(product).getFileLocation());
  }

  private static Product whole(Product product) {
    ProductReader reader = product.getProductReader();
    return reader != null && reader.getInput() instanceof Product larger ? whole(larger) : product;
  }
}
