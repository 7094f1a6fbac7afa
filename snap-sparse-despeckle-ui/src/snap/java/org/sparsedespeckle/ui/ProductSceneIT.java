package org.sparsedespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.bc.ceres.core.ProgressMonitor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.graphbuilder.gpf.ui.UIValidation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.op.SparseDespeckleOp;

/** The panel against SNAP's real products and operators. */
class ProductSceneIT {
  private static final String OPERATOR = "Sparse-Despeckle";
  private static final Region CROP = new Region(100, 60, 50, 40);

  private static Product product() {
    SampleSource samples = new MemoryScene().samples("VV");
    Product product = new Product("scene", "GRD", samples.width(), samples.height());
    Band band = product.addBand("Sigma0_VV", ProductData.TYPE_FLOAT32);
    band.setUnit("intensity");
    band.setData(ProductData.createInstance(samples.read(Previewer.bounds(samples))));
    return product;
  }

  @Test
  void thePreviewHasTheOperatorsPixels() throws IOException {
    Product source = product();
    Entries entries = Entries.from(Map.of("preset", "fast", "sparsity", "1.25"));
    Map<String, Object> parameters = new HashMap<>();
    entries.store(parameters);
    Band result = GPF.createProduct(OPERATOR, parameters, source).getBand("Sigma0_VV");
    float[] run =
        result.readPixels(CROP.x(), CROP.y(), CROP.width(), CROP.height(), new float[CROP.size()]);

    Scene.Input input = new ProductScene(source).inputs(entries).get(0);
    assertThat(Despeckler.prepare(input.samples(), input.settings()).filter(CROP)).isEqualTo(run);
  }

  @Test
  void storesEveryParameterInTheOperatorsOwnType() throws NoSuchFieldException {
    Map<String, Object> map = new HashMap<>(Map.of(Entries.BANDS, "VV"));
    for (Parameter parameter : Parameter.values()) {
      map.put(parameter.key(), parameter.choices().isEmpty() ? "4" : parameter.choices().get(0));
    }
    Entries.from(map).store(map);
    assertThat(map).hasSize(Parameter.values().length + 2);
    for (Map.Entry<String, Object> entry : map.entrySet()) {
      assertThat(entry.getValue())
          .isInstanceOf(SparseDespeckleOp.class.getDeclaredField(entry.getKey()).getType());
    }
  }

  @Test
  void readingAChainNeverAsksSnapForItsBlockingDialog(@TempDir Path folder) throws IOException {
    File file = folder.resolve("scene.dim").toFile();
    ProductIO.writeProduct(product(), file, "BEAM-DIMAP", false);
    Product read = GPF.createProduct("Read", Map.of("file", file));
    Product chain = GPF.createProduct(OPERATOR, Map.of("preset", "fast"), read);
    List<Operator> dialogs = new CopyOnWriteArrayList<>();
    GPF.getDefaultInstance()
        .setProgressMonitoredOperatorExecutor(
            operator -> {
              dialogs.add(operator);
              operator.execute(ProgressMonitor.NULL);
            });
    ProductScene scene = new ProductScene(chain);
    scene.open();
    scene.inputs(Entries.from(Map.of())).get(0).samples().read(CROP);
    assertThat(dialogs).isEmpty();
    assertThat(scene.isComputed()).isTrue();
    assertThat(new ProductScene(read).isComputed()).isFalse();
    read.dispose();
  }

  @Test
  void noticesThatAProductHasBeenClosed() {
    Product product = product();
    ProductScene scene = new ProductScene(product);
    assertThat(scene.isClosed()).isFalse();
    product.dispose();
    assertThat(scene.isClosed()).isTrue();
  }

  @Test
  void aNewSourceKeepsWhatWasTypedAndAWrongValueStopsTheRun() {
    SparseDespeckleUi ui = new SparseDespeckleUi();
    Map<String, Object> map = new HashMap<>();
    ui.setSourceProducts(new Product[] {product()});
    NumberEditor looks =
        Widgets.find(ui.CreateOpTab(OPERATOR, map, null), "looks", NumberEditor.class);
    looks.setText("4.4");
    ui.setSourceProducts(new Product[] {product()});
    ui.updateParameters();
    assertThat(map).containsEntry("looks", 4.4);
    looks.setText("4,4");
    assertThat(ui.validateParameters().getState()).isEqualTo(UIValidation.State.ERROR);
  }
}
