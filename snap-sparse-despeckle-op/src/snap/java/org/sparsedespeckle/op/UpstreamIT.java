package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.product;

import com.bc.ceres.core.ProgressMonitor;
import java.util.Map;
import javax.media.jai.JAI;
import javax.media.jai.util.ImagingListener;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.Tile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes wrong before the filter is passed on in its own words. */
class UpstreamIT {
  private static final class Failing extends Operator {
    @Override
    public void initialize() {
      Product product = product();
      product.addBand("Sigma0_VV", ProductData.TYPE_FLOAT32).setUnit("intensity");
      setTargetProduct(product);
    }

    @Override
    public void computeTile(Band band, Tile tile, ProgressMonitor monitor) {
      throw new OperatorException("The geoid is missing.");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void namesTheFirstCause(boolean throughAnother) {
    Product failing = new Failing().getTargetProduct();
    Product source =
        throughAnother ? GPF.createProduct(DecibelOp.register(), Map.of(), failing) : failing;
    ImagingListener listener = JAI.getDefaultInstance().getImagingListener();
    assertThatThrownBy(() -> despeckle(source, Map.of()))
        .isInstanceOf(OperatorException.class)
        .hasMessageEndingWith("before it reached Sparse-Despeckle: The geoid is missing.");
    assertThat(JAI.getDefaultInstance().getImagingListener()).isSameAs(listener);
  }
}
