package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sparsedespeckle.op.Scenes.ALIAS;
import static org.sparsedespeckle.op.Scenes.HEIGHT;
import static org.sparsedespeckle.op.Scenes.WIDTH;
import static org.sparsedespeckle.op.Scenes.add;
import static org.sparsedespeckle.op.Scenes.byCore;
import static org.sparsedespeckle.op.Scenes.calibrated;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.element;
import static org.sparsedespeckle.op.Scenes.pixels;
import static org.sparsedespeckle.op.Scenes.product;
import static org.sparsedespeckle.op.Scenes.speckle;

import com.bc.ceres.core.NullProgressMonitor;
import com.bc.ceres.core.ProgressMonitor;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.CrsGeoCoding;
import org.esa.snap.core.datamodel.FlagCoding;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.PixelPos;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.TiePointGeoCoding;
import org.esa.snap.core.datamodel.TiePointGrid;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.OperatorException;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;

/** What the result inherits, what it records, and which products are refused. */
class ProductIT {
  private final Product source = calibrated(WIDTH, HEIGHT);

  @Test
  void keepsGeocodingGridsMasksFlagsAndOtherBands() {
    TiePointGrid lat =
        new TiePointGrid("latitude", 2, 2, 0, 0, WIDTH, HEIGHT, new float[] {50, 50, 49, 49});
    TiePointGrid lon =
        new TiePointGrid("longitude", 2, 2, 0, 0, WIDTH, HEIGHT, new float[] {8, 9, 8, 9});
    source.addTiePointGrid(lat);
    source.addTiePointGrid(lon);
    source.setSceneGeoCoding(new TiePointGeoCoding(lat, lon));
    add(source, "elevation", "meters", speckle(300));
    source.addBand("high", "elevation > 400");
    FlagCoding coding = new FlagCoding("flags");
    coding.addFlag("LAND", 1, "Land");
    source.getFlagCodingGroup().add(coding);
    add(source, "flags", null, ProductData.createInstance(new int[WIDTH * HEIGHT]))
        .setSampleCoding(coding);
    source.addMask("water", "Sigma0_VV < 0.01", "", Color.BLUE, 0.5);
    element(source.getMetadataRoot(), "Abstracted_Metadata")
        .setAttributeString("SAMPLE_TYPE", "COMPLEX");

    Product result = despeckle(source, Map.of());

    assertThat(result.getName()).isEqualTo("scene_Spk");
    assertThat(result.getBandNames()).containsExactly("Sigma0_VV", "elevation", "high", "flags");
    assertThat(pixels(result, "elevation")).isEqualTo(speckle(300));
    assertThat(pixels(result, "high")).isEqualTo(pixels(source, "high"));
    assertThat(result.getBand("flags").isFlagBand()).isTrue();
    assertThat(result.getTiePointGridNames()).containsExactly("latitude", "longitude");
    assertThat(result.getMaskGroup().getNodeNames()).contains("water");
    PixelPos pixel = new PixelPos(20, 30);
    assertThat(result.getBandAt(0).getGeoCoding().getGeoPos(pixel, null))
        .isEqualTo(source.getSceneGeoCoding().getGeoPos(pixel, null));
    assertThat(sampleType(result)).isEqualTo("DETECTED");
    assertThat(sampleType(source)).isEqualTo("COMPLEX");
  }

  private static String sampleType(Product product) {
    return product
        .getMetadataRoot()
        .getElement("Abstracted_Metadata")
        .getAttributeString("SAMPLE_TYPE");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMapProjectedResultLiesWhereItsSourceDoes(boolean perBand) throws Exception {
    CrsGeoCoding coding =
        new CrsGeoCoding(DefaultGeographicCRS.WGS84, WIDTH, HEIGHT, 8, 50, 0.01, 0.01);
    if (perBand) {
      source.getBandAt(0).setGeoCoding(coding);
    } else {
      source.setSceneGeoCoding(coding);
    }
    Product result = despeckle(source, Map.of("outputRatio", true));
    pixels(result, "Sigma0_VV");
    for (Band band : result.getBands()) {
      assertThat(band.getGeoCoding().getImageToMapTransform())
          .isEqualTo(coding.getImageToMapTransform());
      assertThat(band.getSourceImage().getModel().getImageToModelTransform(0))
          .isEqualTo(source.getBandAt(0).getSourceImage().getModel().getImageToModelTransform(0));
    }
  }

  @Test
  void estimatesReachTheMetadataOfLaterOperators() {
    Product first = despeckle(source, Map.of("preset", "fast"));
    Product second = despeckle(first, Map.of());
    pixels(second, "Sigma0_VV");

    Estimate estimate =
        Despeckler.prepare(
                SampleSource.of(speckle(0.05), WIDTH, HEIGHT),
                Settings.defaults().with(Parameter.PRESET, "fast"))
            .estimate();
    for (Product product : List.of(first, second)) {
      MetadataElement record = product.getMetadataRoot().getElement("Sparse_Despeckle");
      assertThat(record.getAttributeString("preset")).isEqualTo("fast");
      assertThat(record.getAttributeString("looks")).isEqualTo("auto");
      assertThat(record.getElementNames()).containsExactly("Sigma0_VV");
      MetadataElement band = record.getElementAt(0);
      assertThat(band.getAttributeString("unit")).isEqualTo("intensity");
      assertThat(band.getAttributeDouble("looks")).isEqualTo(estimate.looks());
      assertThat(band.getAttributeDouble("correlationX")).isEqualTo(estimate.correlationX());
      assertThat(band.getAttributeDouble("grainY")).isEqualTo(estimate.grainY());
      assertThat(band.getAttributeString("summary")).isEqualTo(estimate.summary());
      assertThat(band.containsAttribute("noiseFloor")).isFalse();
    }
    assertThat(second.getMetadataRoot().getElement("Sparse_Despeckle_2").getNumElements()).isOne();
    assertThat(source.getMetadataRoot().getNumElements()).isZero();
  }

  @Test
  void refusesBurstsUntilTheyAreMerged() {
    source.getBandAt(0).setName("Sigma0_IW1_VV");
    MetadataElement bursts =
        element(
            source.getMetadataRoot(),
            "Original_Product_Metadata",
            "annotation",
            "iw1.xml",
            "product",
            "swathTiming",
            "burstList");
    bursts.setAttributeString("count", "9");
    assertThatThrownBy(() -> despeckle(source, Map.of()))
        .isInstanceOf(OperatorException.class)
        .hasMessageContaining("run TOPSAR-Deburst first");
    bursts.setAttributeString("count", "0");
    assertThat(despeckle(source, Map.of()).getBandNames()).containsExactly("Sigma0_IW1_VV");
  }

  @Test
  void aCancelledRunCanBeStartedAgain() {
    Operator operator =
        GPF.getDefaultInstance()
            .createOperator(ALIAS, Map.of(), Map.of("sourceProduct", source), null);
    ProgressMonitor cancelled = new NullProgressMonitor();
    cancelled.setCanceled(true);
    assertThatThrownBy(() -> operator.execute(cancelled))
        .isInstanceOf(OperatorCancelException.class);

    AtomicInteger left = new AtomicInteger(-1);
    operator.execute(
        new NullProgressMonitor() {
          @Override
          public void beginTask(String name, int total) {
            left.set(total);
          }

          @Override
          public void worked(int work) {
            left.addAndGet(-work);
          }
        });
    assertThat(left).hasValue(0);
    assertThat(pixels(operator.getTargetProduct(), "Sigma0_VV"))
        .isEqualTo(byCore(speckle(0.05), Unit.INTENSITY));
  }
}
