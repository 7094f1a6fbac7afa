package org.sparsedespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.bc.ceres.binding.dom.XppDomElement;
import com.bc.ceres.core.ProgressMonitor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.DoubleStream;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.graph.GraphException;
import org.esa.snap.graphbuilder.gpf.ui.UIValidation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.op.SparseDespeckleOp;
import org.sparsedespeckle.ui.form.Entries;
import org.sparsedespeckle.ui.preview.PreviewRun;
import org.sparsedespeckle.ui.source.MemorySource;
import org.sparsedespeckle.ui.source.ProductSource;
import org.sparsedespeckle.ui.widgets.NumberEditor;

/** The panel against SNAP's real products and operators. */
class ProductSourceIT {
  private static final String OPERATOR = "Sparse-Despeckle";
  private static final Region CROP = new Region(100, 60, 50, 40);

  private static Product product() {
    SampleSource samples = new MemorySource().samples("VV");
    Product product = new Product("scene", "GRD", samples.width(), samples.height());
    Band band = product.addBand("Sigma0_VV", ProductData.TYPE_FLOAT32);
    band.setUnit("intensity");
    band.setData(
        ProductData.createInstance(
            samples.read(new Region(0, 0, samples.width(), samples.height()))));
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

    PreviewRun preview =
        new PreviewRun(new ProductSource(source, false), entries.order(), () -> {});
    assertThat(preview.pixels("Sigma0_VV", CROP, () -> {})).containsExactly(run);
  }

  @Test
  void thePreviewOfAnSlcHasThePolarimetricOperatorsPixels() throws IOException {
    Product source = new Product("scene", "SLC", 160, 110);
    Random random = new Random(1);
    for (String name : List.of("i_VV", "q_VV", "i_VH", "q_VH")) {
      Band band = source.addBand(name, ProductData.TYPE_FLOAT64);
      band.setUnit(name.startsWith("i") ? "real" : "imaginary");
      band.setData(
          ProductData.createInstance(
              DoubleStream.generate(random::nextGaussian).limit(160 * 110).toArray()));
    }
    Band result = GPF.createProduct("Polarimetric-" + OPERATOR, Map.of(), source).getBand("C22");
    float[] run =
        result.readPixels(CROP.x(), CROP.y(), CROP.width(), CROP.height(), new float[CROP.size()]);

    PreviewRun preview =
        new PreviewRun(new ProductSource(source, true), Entries.from(Map.of()).order(), () -> {});
    assertThat(preview.run().plan().titles()).containsExactly("C2");
    assertThat(preview.pixels("C2", CROP, () -> {}).get(3)).isEqualTo(run);
  }

  private static Class<?> typeOf(String parameter) {
    return Arrays.stream(
            new SparseDespeckleOp.Spi().getOperatorDescriptor().getParameterDescriptors())
        .filter(each -> each.getName().equals(parameter))
        .findFirst()
        .orElseThrow()
        .getDataType();
  }

  @Test
  void storesEveryParameterInTheOperatorsOwnType() {
    Map<String, Object> map = new HashMap<>(Map.of(Entries.BANDS, "VV"));
    for (Parameter parameter : Parameter.values()) {
      map.put(parameter.key(), parameter.choices().isEmpty() ? "4" : parameter.choices().get(0));
    }
    Entries.from(map).store(map);
    assertThat(map).hasSize(Parameter.values().length + 2);
    for (Map.Entry<String, Object> entry : map.entrySet()) {
      assertThat(entry.getValue()).isInstanceOf(typeOf(entry.getKey()));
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
    ProductSource source = new ProductSource(chain, false);
    source.open(Entries.from(Map.of()).order()).filtered().get(0).samples().read(CROP);
    assertThat(dialogs).isEmpty();
    assertThat(source.isComputed()).isTrue();
    assertThat(new ProductSource(read, false).isComputed()).isFalse();
    read.dispose();
  }

  @Test
  void noticesThatAProductHasBeenClosed() {
    Product product = product();
    ProductSource source = new ProductSource(product, false);
    assertThat(source.isClosed()).isFalse();
    product.dispose();
    assertThat(source.isClosed()).isTrue();
  }

  @Test
  void aNodeKeepsTheSpeckleFilterParametersThatItCameWithAndGainsNone() throws GraphException {
    SparseDespeckleUi ui = new SparseDespeckleUi();
    ui.CreateOpTab(OPERATOR, new HashMap<>(Map.of("filter", "Lee Sigma", "looks", 4.4)), null);
    assertThat(ui.validateParameters().getState()).isEqualTo(UIValidation.State.OK);
    XppDomElement saved = new XppDomElement("parameters");
    ui.updateParameters();
    ui.convertToDOM(saved);
    assertThat(saved.toXml())
        .contains("<filter>Lee Sigma</filter>", "<looks>4.4</looks>")
        .doesNotContain("windowSize");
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
    assertThat(map).containsEntry("looks", "4.4");
    looks.setText("4,4");
    assertThat(ui.validateParameters().getState()).isEqualTo(UIValidation.State.ERROR);
  }
}
