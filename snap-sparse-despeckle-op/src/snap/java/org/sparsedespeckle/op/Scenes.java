package org.sparsedespeckle.op;

import java.awt.Rectangle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.main.GPT;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;

/** Makes products, runs the operator on them, and says what core gives for the same samples. */
final class Scenes {
  static final String ALIAS = "Sparse-Despeckle";
  static final int WIDTH = 90;
  static final int HEIGHT = 70;

  private Scenes() {}

  /** Returns the intensity of a chequerboard of fields under 4-look speckle. */
  static float[] speckle(int width, int height, double level) {
    return speckle(width, height, level, 1);
  }

  static float[] speckle(int width, int height, double level, int seed) {
    Random random = new Random(seed);
    float[] samples = new float[width * height];
    for (int i = 0; i < samples.length; i++) {
      int field = 1 + 2 * ((i % width / 40 + i / width / 40) % 2);
      samples[i] = (float) (level * field * random.doubles(4).map(u -> -Math.log(u)).sum() / 4);
    }
    return samples;
  }

  static float[] speckle(double level) {
    return speckle(WIDTH, HEIGHT, level);
  }

  static Product product() {
    return new Product("scene", "GRD", WIDTH, HEIGHT);
  }

  /** Returns a product with one band, Sigma0_VV. */
  static Product calibrated(int width, int height) {
    Product product = new Product("scene", "GRD", width, height);
    add(product, "Sigma0_VV", "intensity", speckle(width, height, 0.05));
    return product;
  }

  static Band add(Product product, String name, String unit, float[] samples) {
    return add(product, name, unit, ProductData.createInstance(samples.clone()));
  }

  static Band add(Product product, String name, String unit, ProductData data) {
    Band band = product.addBand(name, data.getType());
    band.setUnit(unit);
    band.setRasterData(data);
    return band;
  }

  static MetadataElement element(MetadataElement root, String... path) {
    MetadataElement parent = root;
    for (String name : path) {
      MetadataElement child = new MetadataElement(name);
      parent.addElement(child);
      parent = child;
    }
    return parent;
  }

  static void noData(Band band, double value) {
    band.setNoDataValue(value);
    band.setNoDataValueUsed(true);
  }

  static Product despeckle(Product source, Map<String, Object> parameters) {
    return GPF.createProduct(ALIAS, parameters, source);
  }

  static float[] pixels(Product product, String name) {
    Band band = product.getBand(name);
    Rectangle all = new Rectangle(band.getRasterSize());
    return band.getSourceImage()
        .getData(all)
        .getSamples(0, 0, all.width, all.height, 0, (float[]) null);
  }

  static float[] byCore(float[] samples, int width, Settings settings) {
    int height = samples.length / width;
    return Despeckler.prepare(SampleSource.of(samples, width, height), settings)
        .filter(new Region(0, 0, width, height));
  }

  static float[] byCore(float[] samples, Unit unit) {
    return byCore(samples, WIDTH, Settings.defaults().with(Parameter.UNIT, unit));
  }

  /** Returns samples with NaN replaced by a no-data value. */
  static float[] marked(float[] samples, float noData) {
    float[] marked = samples.clone();
    for (int i = 0; i < marked.length; i++) {
      marked[i] = Float.isNaN(marked[i]) ? noData : marked[i];
    }
    return marked;
  }

  /** Runs gpt on a chain of nodes, each an operator's alias and then its parameters as XML. */
  static Product gpt(Path folder, Product source, String... nodes) throws Exception {
    String input = folder.resolve("in.dim").toString();
    String output = folder.resolve("out.dim").toString();
    ProductIO.writeProduct(source, input, "BEAM-DIMAP");
    StringBuilder graph = new StringBuilder("<graph id='g'><version>1.0</version>");
    for (int i = 0; i < nodes.length; i++) {
      String[] node = (nodes[i] + " ").split(" ", 2);
      graph.append(
          "<node id='n%d'><operator>%s</operator><sources><source>%s</source></sources>"
              .formatted(i, node[0], i == 0 ? "${sourceProduct}" : "n" + (i - 1)));
      graph.append("<parameters>").append(node[1]).append("</parameters></node>");
    }
    Path file = Files.writeString(folder.resolve("graph.xml"), graph + "</graph>");
    GPT.run(new String[] {file.toString(), "-t", output, input});
    return ProductIO.readProduct(output);
  }

  /** Does something as if in SNAP's desktop. */
  static <T> T inDesktop(Callable<T> action) throws Exception {
    System.setProperty("netbeans.user", "somewhere");
    try {
      return action.call();
    } finally {
      System.clearProperty("netbeans.user");
    }
  }
}
