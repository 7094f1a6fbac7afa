package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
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

import java.awt.Color;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.CrsGeoCoding;
import org.esa.snap.core.datamodel.GeoPos;
import org.esa.snap.core.datamodel.PixelPos;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.TiePointGeoCoding;
import org.esa.snap.core.datamodel.TiePointGrid;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;

/** Which bands are filtered, which are copied and which follow, in products of every make-up. */
class BandsIT {
  private final Product source = calibrated(WIDTH, HEIGHT);

  @Test
  void virtualBandsFollowTheFilteredOnesThroughBandsThatAreLeftOut() {
    add(source, "elevation", "meters", speckle(300));
    source.addBand("Intensity_VV", "2 * Sigma0_VV").setUnit("intensity");
    source.addMask("dark", "Sigma0_VV < 0.06", "", Color.BLUE, 0.5);
    source.addBand("water", "dark ? elevation : 0").setUnit("class");
    source.addBand("half_angle", "Intensity_VV / 4").setUnit("deg");
    Product result = despeckle(source, Map.of());
    assertThat(result.getBandNames())
        .containsExactly("Sigma0_VV", "elevation", "water", "half_angle");
    float[] filtered = pixels(result, "Sigma0_VV");
    float[] water = pixels(result, "water");
    float[] half = pixels(result, "half_angle");
    float[] elevation = speckle(300);
    for (int i = 0; i < filtered.length; i++) {
      assertThat(half[i]).isEqualTo(filtered[i] / 2);
      assertThat(water[i]).isEqualTo(filtered[i] < 0.06 ? elevation[i] : 0);
    }
    assertThat(pixels(source, "water")).isNotEqualTo(water);
  }

  @Test
  void anExpressionOnRawValuesKeepsItsScale() {
    source.getBandAt(0).setScalingFactor(0.25);
    source.addBand("height", "Sigma0_VV.raw / Sigma0_VV").setUnit("m");
    assertThat(pixels(despeckle(source, Map.of()), "height")).containsOnly(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NESZ_VV", "NEBZ_VV", "NEGZ_VV", "NEP_VV", "HHHV"})
  void copiesNoiseAndCrossProducts(String name) {
    add(source, name, "intensity", speckle(0.002));
    assertThat(pixels(despeckle(source, Map.of()), name)).isEqualTo(speckle(0.002));
  }

  @Test
  void copiesAnUnnamedLayerOnceItIsMeasured() {
    float[] height = new float[WIDTH * HEIGHT];
    for (int i = 0; i < height.length; i++) {
      int row = i / WIDTH;
      height[i] = (float) (200 + 90 * Math.sin(row / 9.0) * Math.cos(i % WIDTH / 13.0));
    }
    add(source, "band_2", null, height);
    Product result = despeckle(source, Map.of());
    assertThat(pixels(result, "band_2")).isEqualTo(height);
    assertThat(result.getBand("band_2").getUnit()).isEqualTo("unknown");
  }

  @Test
  void joinsUnnamedIAndQ() {
    Product pair = product();
    Random random = new Random(4);
    float[] power = new float[WIDTH * HEIGHT];
    for (String name : new String[] {"band_1", "band_2"}) {
      short[] part = new short[power.length];
      for (int i = 0; i < part.length; i++) {
        part[i] = (short) (90 * random.nextGaussian());
        power[i] += part[i] * part[i];
      }
      add(pair, name, null, ProductData.createInstance(part));
    }
    Product result = despeckle(pair, Map.of());
    assertThat(result.getNumBands()).isOne();
    assertThat(pixels(result, result.getBandNames()[0])).isEqualTo(byCore(power, Unit.INTENSITY));
  }

  @Test
  void goesByTheNamesUnitsAndScaleThatGdalWrote() {
    float[] stored = speckle(30);
    float[] decibels = new float[stored.length];
    for (int i = 0; i < stored.length; i++) {
      stored[i] = Math.round(4 * Unit.DB.fromIntensity(stored[i]));
      decibels[i] = stored[i] / 4;
    }
    Product tiff = product();
    add(tiff, "band_1", null, stored);
    add(tiff, "band_2", null, speckle(1));
    add(tiff, "band_3", null, speckle(2));
    element(tiff.getMetadataRoot(), "TIFF Metadata")
        .setAttributeString(
            "GDALMetadata",
            "<GDALMetadata><Item name='SCALE' sample='0' role='scale'>0.25</Item>"
                + "<Item name='units' sample='0'>dB</Item>"
                + "<Item name='DESCRIPTION' sample='1' role='description'>NESZ_VV</Item>"
                + "</GDALMetadata>");
    Product result = despeckle(tiff, Map.of());
    assertThat(result.getBandNames()).containsExactly("band_1", "band_2", "band_3");
    float[] expected = byCore(decibels, Unit.DB);
    for (int i = 0; i < expected.length; i++) {
      expected[i] *= 4;
    }
    assertThat(pixels(result, "band_1")).isEqualTo(expected);
    assertThat(pixels(result, "band_2")).isEqualTo(speckle(1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void filtersNamedBandsOfOneSize(boolean projected, @TempDir Path folder) throws Exception {
    if (projected) {
      source.setSceneGeoCoding(
          new CrsGeoCoding(DefaultGeographicCRS.WGS84, WIDTH, HEIGHT, 8, 50, 0.01, 0.01));
    } else {
      TiePointGrid lat =
          new TiePointGrid("lat", 2, 2, 0, 0, WIDTH, HEIGHT, new float[] {50, 50, 49, 49});
      TiePointGrid lon =
          new TiePointGrid("lon", 2, 2, 0, 0, WIDTH, HEIGHT, new float[] {8, 9, 8, 9});
      source.addTiePointGrid(lat);
      source.addTiePointGrid(lon);
      source.setSceneGeoCoding(new TiePointGeoCoding(lat, lon));
    }
    Band narrow = new Band("Sigma0_B", ProductData.TYPE_FLOAT32, WIDTH / 2, HEIGHT);
    narrow.setUnit("intensity");
    narrow.setRasterData(ProductData.createInstance(speckle(WIDTH / 2, HEIGHT, 0.05)));
    source.addBand(narrow);
    assertThatThrownBy(() -> despeckle(source, Map.of()))
        .hasMessageContainingAll("Sigma0_B is 45 x 70", "name bands of one size in sourceBands");

    for (Band band : source.getBands()) {
      String file = folder.resolve(band.getName() + ".dim").toString();
      ProductIO.writeProduct(
          despeckle(source, Map.of("sourceBands", band.getName())), file, "BEAM-DIMAP");
      try (Product result = ProductIO.readProduct(file)) {
        int width = band.getRasterWidth();
        assertThat(result.isMultiSize()).isFalse();
        assertThat(result.getSceneRasterSize()).isEqualTo(band.getRasterSize());
        Settings settings = Settings.defaults().with(Parameter.UNIT, Unit.INTENSITY);
        assertThat(pixels(result, band.getName()))
            .isEqualTo(byCore(speckle(width, HEIGHT, 0.05), width, settings));
        GeoPos place = result.getSceneGeoCoding().getGeoPos(new PixelPos(width * 0.8, 30), null);
        GeoPos truth = source.getSceneGeoCoding().getGeoPos(new PixelPos(WIDTH * 0.8, 30), null);
        assertThat(place.lon).isCloseTo(truth.lon, within(0.006));
        assertThat(place.lat).isCloseTo(truth.lat, within(1e-5));
      }
    }
  }

  @Test
  void refusesAResultWithTwoBandsOfOneName() {
    add(source, "Sigma0_VV_ratio", "ratio", speckle(1));
    assertThatThrownBy(() -> despeckle(source, Map.of("outputRatio", true)))
        .hasMessageContaining("two bands named 'Sigma0_VV_ratio'");
  }

  @Test
  void saysThatAnEmptyProductHasNoBands() {
    assertThatThrownBy(() -> despeckle(product(), Map.of()))
        .hasMessageContaining("no bands")
        .hasMessageNotContaining("among no bands");
  }
}
