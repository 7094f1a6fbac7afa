package org.sparsedespeckle.op;

import com.bc.ceres.core.ProgressMonitor;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.OperatorSpiRegistry;
import org.esa.snap.core.gpf.Tile;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.SourceProduct;
import org.esa.snap.core.util.ProductUtils;
import org.sparsedespeckle.core.Unit;

/** Stands in for SNAP's LinearToFromdB, which takes its direction from the unit at set-up. */
@OperatorMetadata(alias = "LinearToFromdB")
public final class DecibelOp extends Operator {
  @SourceProduct(alias = "source")
  private Product sourceProduct;

  private boolean toLinear;

  /** Makes the operator known to SNAP, and returns its alias. */
  static String register() {
    OperatorSpiRegistry registry = GPF.getDefaultInstance().getOperatorSpiRegistry();
    OperatorSpi spi = new OperatorSpi(DecibelOp.class) {};
    if (registry.getOperatorSpi(spi.getOperatorAlias()) == null) {
      registry.addOperatorSpi(spi);
    }
    return spi.getOperatorAlias();
  }

  @Override
  public void initialize() {
    Band band = sourceProduct.getBandAt(0);
    toLinear = band.getUnit().endsWith("db");
    Product target = Scenes.product();
    target
        .addBand(band.getName(), ProductData.TYPE_FLOAT32)
        .setUnit(toLinear ? "intensity" : "intensity_db");
    ProductUtils.copyProductNodes(sourceProduct, target);
    setTargetProduct(target);
  }

  @Override
  public void computeTile(Band band, Tile tile, ProgressMonitor monitor) {
    Tile source = getSourceTile(sourceProduct.getBandAt(0), tile.getRectangle());
    for (Tile.Pos at : tile) {
      double value = source.getSampleDouble(at.x, at.y);
      tile.setSample(
          at.x, at.y, toLinear ? Unit.DB.toIntensity(value) : Unit.DB.fromIntensity(value));
    }
  }
}
