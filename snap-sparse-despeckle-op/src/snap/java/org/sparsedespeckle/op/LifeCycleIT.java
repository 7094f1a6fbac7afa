package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sparsedespeckle.op.Scenes.ALIAS;
import static org.sparsedespeckle.op.Scenes.HEIGHT;
import static org.sparsedespeckle.op.Scenes.WIDTH;
import static org.sparsedespeckle.op.Scenes.add;
import static org.sparsedespeckle.op.Scenes.calibrated;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.pixels;
import static org.sparsedespeckle.op.Scenes.speckle;

import com.bc.ceres.core.NullProgressMonitor;
import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.awt.image.RenderedImage;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.media.jai.JAI;
import javax.media.jai.TileCache;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.internal.OperatorImage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cancelling in the middle of a tile, and disposing. */
class LifeCycleIT {
  private final Product source = calibrated(WIDTH, HEIGHT);

  private Operator operator(boolean joint) {
    add(source, "Sigma0_VH", "intensity", speckle(WIDTH, HEIGHT, 0.01, 2));
    return GPF.getDefaultInstance()
        .createOperator(ALIAS, Map.of("joint", joint), Map.of("sourceProduct", source), null);
  }

  /** Computes the one tile past JAI, which would only print what goes wrong. */
  private static void compute(RenderedImage image) {
    ((OperatorImage) image).computeTile(0, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cancellingTheRunStopsATileAndLeavesTheProductUsable(boolean joint) {
    Operator operator = operator(joint);
    AtomicInteger checksLeft = new AtomicInteger(Integer.MAX_VALUE);
    operator.execute(
        new NullProgressMonitor() {
          @Override
          public boolean isCanceled() {
            return checksLeft.decrementAndGet() < 0;
          }
        });
    Product result = operator.getTargetProduct();
    checksLeft.set(5);
    assertThatThrownBy(() -> compute(result.getBandAt(0).getSourceImage().getImage(0)))
        .isInstanceOf(OperatorCancelException.class);
    assertThat(pixels(result, "Sigma0_VV"))
        .isEqualTo(pixels(despeckle(source, Map.of("joint", joint)), "Sigma0_VV"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void disposingStopsATile(boolean joint) {
    Operator operator = operator(joint);
    AtomicInteger checksLeft = new AtomicInteger(Integer.MAX_VALUE);
    operator.execute(
        new NullProgressMonitor() {
          @Override
          public boolean isCanceled() {
            if (checksLeft.decrementAndGet() == 0) {
              operator.dispose();
            }
            return false;
          }
        });
    RenderedImage image = operator.getTargetProduct().getBandAt(0).getSourceImage().getImage(0);
    checksLeft.set(5);
    assertThatThrownBy(() -> compute(image)).isInstanceOf(OperatorCancelException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void disposingFreesTheTilesAndSparesTheSource(boolean joint) {
    Operator operator = operator(joint);
    operator.execute(ProgressMonitor.NULL);
    RenderedImage image = operator.getTargetProduct().getBandAt(0).getSourceImage().getImage(0);
    image.getData(new Rectangle(WIDTH, HEIGHT));
    TileCache cache = JAI.getDefaultInstance().getTileCache();
    assertThat(cache.getTile(image, 0, 0)).isNotNull();
    operator.dispose();
    assertThat(cache.getTile(image, 0, 0)).isNull();
    assertThat(pixels(source, "Sigma0_VV")).isEqualTo(speckle(0.05));
  }
}
