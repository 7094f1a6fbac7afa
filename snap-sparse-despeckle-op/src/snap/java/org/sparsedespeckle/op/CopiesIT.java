package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sparsedespeckle.op.Scenes.ALIAS;
import static org.sparsedespeckle.op.Scenes.HEIGHT;
import static org.sparsedespeckle.op.Scenes.WIDTH;
import static org.sparsedespeckle.op.Scenes.add;
import static org.sparsedespeckle.op.Scenes.calibrated;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.gpt;
import static org.sparsedespeckle.op.Scenes.inDesktop;
import static org.sparsedespeckle.op.Scenes.noData;
import static org.sparsedespeckle.op.Scenes.pixels;
import static org.sparsedespeckle.op.Scenes.product;
import static org.sparsedespeckle.op.Scenes.speckle;

import com.bc.ceres.core.ProgressMonitor;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Color;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.dataio.ProductWriterPlugIn;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.dataio.geotiff.GeoTiffProductWriterPlugIn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.op.internal.Pixels;

/** A band that only its samples show to be a layer is copied exactly, like any other. */
class CopiesIT {
  private static final Region ALL = new Region(0, 0, WIDTH, HEIGHT);
  private static final String SUBSET = "Subset <copyMetadata>true</copyMetadata>";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ifg_VV", "VV"})
  void virtualBandsOfAPairKeepTheirValues(String suffix) {
    Product source = product();
    add(source, "i_" + suffix, "real", ProductData.createInstance(speckle(1)));
    add(source, "q_" + suffix, "imaginary", ProductData.createInstance(speckle(3)));
    source.addBand("Phase_" + suffix, "atan2(q_%1$s, i_%1$s)".formatted(suffix)).setUnit("phase");
    source.addBand("sign", "i_%1$s > 1".formatted(suffix)).setUnit("bit");

    Product result = despeckle(source, Map.of());

    boolean interferogram = suffix.startsWith("ifg");
    assertThat(result.getBandNames()).hasSize(interferogram ? 5 : 2).contains("sign");
    for (Band band : result.getBands()) {
      if (!band.getName().startsWith("Intensity")) {
        assertThat(pixels(result, band.getName())).isEqualTo(pixels(source, band.getName()));
      }
    }
  }

  /** Returns backscatter around a band of parcels, whose numbers count up from {@code first}. */
  private static Product parcels(String type, double first) {
    ProductData numbers = ProductData.createInstance(ProductData.getType(type), WIDTH * HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      double number = first + i % WIDTH / 30 + 3 * (i / WIDTH / 35);
      if (numbers.isInt()) {
        numbers.setElemUIntAt(i, (long) number);
      } else {
        numbers.setElemDoubleAt(i, number);
      }
    }
    Product product = calibrated(WIDTH, HEIGHT);
    add(product, "b", null, numbers);
    add(product, "Sigma0_VH", "intensity", speckle(WIDTH, HEIGHT, 0.01, 2));
    return product;
  }

  private static void assertCopied(Product source, Product result) {
    assertThat(result.getBandNames()).containsExactly(source.getBandNames());
    assertThat(result.getBand("b").getDataType()).isEqualTo(source.getBand("b").getDataType());
    assertThat(Pixels.stored(result.getBand("b"), ALL))
        .isEqualTo(Pixels.stored(source.getBand("b"), ALL));
  }

  @ParameterizedTest
  @CsvSource({"int32, 2000000001", "uint32, 4000000001", "float64, 1000000000000.1", "int16, -3"})
  void keepsTypeAndValues(String type, double first) throws Exception {
    Product source = parcels(type, first);
    assertCopied(source, despeckle(source, Map.of()));
    assertCopied(source, inDesktop(() -> despeckle(source, Map.of())));
    try (Product result = gpt(folder, parcels(type, first), ALIAS, SUBSET)) {
      assertCopied(source, result);
    }
  }

  @Test
  void keepsScalingAndNoDataForMasksAndVirtualBands() throws Exception {
    Product source = parcels("int32", 2_000_000_001);
    source.getBand("b").setScalingFactor(0.5);
    noData(source.getBand("b"), 2_000_000_001);
    source.addMask("one", "b.raw == 2000000002", "", Color.RED, 0.5);
    source.addBand("rank", "b.raw - 2000000000").setUnit("index");
    Product result = inDesktop(() -> despeckle(source, Map.of()));
    assertCopied(source, result);
    assertThat(result.getBand("b").getScalingFactor()).isEqualTo(0.5);
    assertThat(result.getBand("b").isNoDataValueUsed()).isTrue();
    assertThat(result.getBand("b").getNoDataValue()).isEqualTo(2_000_000_001);
    assertThat(pixels(result, "rank")).contains(2, 3).isEqualTo(pixels(source, "rank"));
    assertThat(Pixels.stored(result.getMaskGroup().get("one"), ALL))
        .contains(0, 255)
        .isEqualTo(Pixels.stored(source.getMaskGroup().get("one"), ALL));
  }

  @Test
  void graphBuilderDropsWhatItRemembersOfABandThatHasChanged() throws Exception {
    Product changed = calibrated(WIDTH, HEIGHT);
    add(changed, "b", null, speckle(WIDTH, HEIGHT, 0.02, 3));
    add(changed, "Sigma0_VH", "intensity", speckle(WIDTH, HEIGHT, 0.01, 2));
    assertThat(setUpAndRun(parcels("float64", 1)).getBand("b").getUnit()).isEqualTo("unknown");
    assertThatThrownBy(() -> setUpAndRun(changed)).hasMessageContaining("run it again");
    assertThat(setUpAndRun(changed).getBand("b").getUnit()).isEqualTo("intensity");
  }

  private Product setUpAndRun(Product source) throws Exception {
    source.setFileLocation(folder.resolve("same.dim").toFile());
    Operator operator = new SparseDespeckleOp.Spi().createOperator();
    operator.setSourceProduct(source);
    Product result = inDesktop(operator::getTargetProduct);
    operator.execute(ProgressMonitor.NULL);
    return result;
  }

  @Test
  void graphBuilderKeepsAComputedLayerOrStops() throws Exception {
    String before = ALIAS;
    try (Product result = inDesktop(() -> gpt(folder, parcels("int32", 2e9 + 1), before, ALIAS))) {
      assertCopied(parcels("int32", 2e9 + 1), result);
    }
    assertThatThrownBy(
            () -> inDesktop(() -> gpt(folder, parcels("int32", 2e9 + 1), before, ALIAS, SUBSET)))
        .hasStackTraceContaining("run the graph with gpt");
  }

  @ParameterizedTest
  @CsvSource({"int32, 1000", "uint32, 1000", "float64, 0.5", "int8, -3"})
  void survivesATiffOfOneType(String type, double first) throws IOException {
    Product source = parcels(type, first);
    String file = folder.resolve("out.tif").toString();
    ProductIO.writeProduct(despeckle(source, Map.of()), file, "GeoTIFF");
    try (ImageInputStream in = ImageIO.createImageInputStream(new File(file))) {
      ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
      reader.setInput(in);
      assertThat(reader.read(0).getRaster().getSamples(0, 0, WIDTH, HEIGHT, 1, (double[]) null))
          .isEqualTo(Pixels.stored(source.getBand("b"), ALL));
    }
  }

  @ParameterizedTest
  @CsvSource({"int32, 2000000001", "uint32, 4000000001", "float64, 2000000001"})
  void stopsAWriterThatWouldChangeWholeNumbers(String type, long first) {
    Path file = folder.resolve("out.tif");
    Product result = despeckle(parcels(type, first), Map.of());
    assertThatThrownBy(() -> ProductIO.writeProduct(result, file.toString(), "GeoTIFF"))
        .hasMessageContainingAll(Long.toString(first), "'b'", "write BEAM-DIMAP");
    assertThat(file).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"uint32, 4000000001", "int8, -3"})
  void stopsTheBigTiffWriterWhereItWouldLoseTheSign(String type, long first) {
    Product source = parcels(type, first);
    source.getBand("b").setUnit("class");
    ProductWriterPlugIn big =
        new GeoTiffProductWriterPlugIn() {
          @Override
          public String[] getFormatNames() {
            return new String[] {"GeoTIFF-BigTIFF"};
          }
        };
    assertThatThrownBy(
            () -> despeckle(source, Map.of()).setProductWriter(big.createWriterInstance()))
        .hasMessageContainingAll("BigTIFF writer", Long.toString(first), "write BEAM-DIMAP.");
  }

  @Test
  void warnsOfAWriterThatRoundsFractions() throws IOException {
    try (Log log = new Log()) {
      Product result = despeckle(parcels("float64", 30.1), Map.of());
      ProductIO.writeProduct(result, folder.resolve("out.tif").toString(), "GeoTIFF");
      assertThat(log.linesWith("rounds this copied band")).hasSize(1);
    }
  }
}
