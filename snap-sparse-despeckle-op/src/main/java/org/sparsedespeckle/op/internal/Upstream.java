package org.sparsedespeckle.op.internal;

import com.bc.ceres.core.ProgressMonitor;
import java.util.HashSet;
import java.util.Set;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.internal.OperatorContext;
import org.esa.snap.core.gpf.internal.OperatorImage;
import org.esa.snap.core.gpf.internal.OperatorProductReader;

/**
 * Lets the operators behind a product prepare themselves on the calling thread. Left to itself,
 * SNAP does that at the first read of a pixel, behind a dialog that blocks all its windows.
 */
public final class Upstream {
  private Upstream() {}

  public static void prepare(Product product) {
    prepare(product, new HashSet<>());
  }

  private static void prepare(Product product, Set<OperatorContext> seen) {
    if (product.getProductReader() instanceof OperatorProductReader reader) {
      prepare(reader.getOperatorContext(), seen);
    }
    // Read keeps the file's reader, so only its images lead to it.
    for (Band band : product.getBands()) {
      if (band.isSourceImageSet()
          && band.getSourceImage().getImage(0) instanceof OperatorImage image) {
        prepare(image.getOperatorContext(), seen);
      }
    }
  }

  private static void prepare(OperatorContext operator, Set<OperatorContext> seen) {
    if (seen.add(operator)) {
      for (Product source : operator.getSourceProducts()) {
        prepare(source, seen);
      }
      operator.executeOperator(ProgressMonitor.NULL);
    }
  }
}
