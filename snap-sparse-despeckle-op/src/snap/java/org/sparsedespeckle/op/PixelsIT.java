package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparsedespeckle.op.Scenes.HEIGHT;
import static org.sparsedespeckle.op.Scenes.WIDTH;
import static org.sparsedespeckle.op.Scenes.add;
import static org.sparsedespeckle.op.Scenes.byCore;
import static org.sparsedespeckle.op.Scenes.calibrated;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.marked;
import static org.sparsedespeckle.op.Scenes.noData;
import static org.sparsedespeckle.op.Scenes.pixels;
import static org.sparsedespeckle.op.Scenes.product;
import static org.sparsedespeckle.op.Scenes.speckle;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.VirtualBand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;

/** The operator hands core the right samples, and marks the result as the source was marked. */
class PixelsIT {
  private static final int HOLE = 40 * WIDTH + 50;

  private static boolean outside(int index) {
    return index % WIDTH < 5 + index / WIDTH / 3 || index == HOLE;
  }

  private static float[] bordered(float[] samples) {
    for (int i = 0; i < samples.length; i++) {
      samples[i] = outside(i) ? Float.NaN : samples[i];
    }
    return samples;
  }

  private static void assertBorderIsTheMask(Band band) {
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      assertThat(band.isPixelValid(i % WIDTH, i / WIDTH)).as("pixel %d", i).isEqualTo(!outside(i));
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, -9999, 0, -Float.MAX_VALUE})
  void theMaskEqualsTheInputs(float value) {
    float[] samples = bordered(speckle(0.05));
    Product source = product();
    noData(add(source, "s", "intensity", marked(samples, value)), value);
    Product result = despeckle(source, Map.of());
    assertThat(pixels(result, "s")).isEqualTo(marked(byCore(samples, Unit.INTENSITY), value));
    assertThat(pixels(result, "s")).isNotEqualTo(pixels(source, "s"));
    assertBorderIsTheMask(result.getBand("s"));
  }

  @Test
  void takesTheLargestFloatForANoDataValueWrittenWithTooFewDigits() {
    float[] samples = bordered(speckle(0.05));
    Product source = product();
    noData(add(source, "s", "intensity", marked(samples, -Float.MAX_VALUE)), -3.40282e38);
    assertThat(pixels(despeckle(source, Map.of()), "s"))
        .isEqualTo(marked(byCore(samples, Unit.INTENSITY), -3.40282e38f));
  }

  @Test
  void aValidPixelExpressionBecomesNoData() {
    Product source = product();
    add(source, "s", "intensity", speckle(0.05)).setValidPixelExpression("!nan(mask)");
    add(source, "mask", "bit", bordered(speckle(1)));
    Product result = despeckle(source, Map.of("sourceBands", "s"));
    assertThat(pixels(result, "s")).isEqualTo(byCore(bordered(speckle(0.05)), Unit.INTENSITY));
    assertBorderIsTheMask(result.getBand("s"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e12})
  void faintAndHugeValuesAreNotTakenForNoData(double level) {
    Product source = product();
    noData(add(source, "s", "intensity", speckle(level)), 0);
    assertThat(pixels(despeckle(source, Map.of()), "s"))
        .isEqualTo(byCore(speckle(level), Unit.INTENSITY));
  }

  @ParameterizedTest
  @CsvSource({"int8, -128, -50, 1", "uint16, 0, 40000, 1e-3", "uint32, 4294967295, 3e9, 1e-8"})
  void scaledBandsComeBackAsPhysicalValues(
      String type, double missing, double middle, double factor) {
    float[] noise = speckle(1);
    float[] physical = new float[noise.length];
    ProductData data = ProductData.createInstance(ProductData.getType(type), noise.length);
    for (int i = 0; i < noise.length; i++) {
      double stored =
          outside(i) ? missing : Math.rint(middle + Math.log10(noise[i]) * 10 / factor / 4);
      data.setElemUIntAt(i, (long) stored);
      physical[i] = outside(i) ? Float.NaN : (float) (stored * factor - 30);
    }
    Product source = product();
    Band band = add(source, "s", "intensity_db", data);
    band.setScalingFactor(factor);
    band.setScalingOffset(-30);
    noData(band, missing);
    Product result = despeckle(source, Map.of());
    assertThat(pixels(result, "s"))
        .isEqualTo(marked(byCore(physical, Unit.DB), (float) (missing * factor - 30)));
    assertThat(result.getBand("s").isScalingApplied()).isFalse();
    assertBorderIsTheMask(result.getBand("s"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "i_VV,q_VV", "Intensity_VV"})
  void onlyTheBorderIsNoDataInAComplexPair(String names) {
    Random random = new Random(2);
    short[] i = new short[WIDTH * HEIGHT];
    short[] q = new short[i.length];
    float[] power = new float[i.length];
    for (int k = 0; k < i.length; k++) {
      i[k] = (short) (outside(k) || k % 7 == 0 ? 0 : 1 | (int) (90 * random.nextGaussian()));
      q[k] = (short) (outside(k) || k % 7 == 1 ? 0 : 1 | (int) (90 * random.nextGaussian()));
      power[k] = i[k] * i[k] + q[k] * q[k];
    }
    Product source = product();
    noData(add(source, "i_VV", "real", ProductData.createInstance(i)), 0);
    noData(add(source, "q_VV", "imaginary", ProductData.createInstance(q)), 0);
    Band virtual = source.addBand("Intensity_VV", "i_VV == 0.0 ? 0.0 : i_VV * i_VV + q_VV * q_VV");
    virtual.setUnit("intensity");
    noData(virtual, 0);
    Product result = despeckle(source, Map.of("sourceBands", names));
    assertThat(result.getBandNames()).containsExactly("Intensity_VV");
    assertThat(result.getBandAt(0).getUnit()).isEqualTo("intensity");
    assertThat(pixels(result, "Intensity_VV")).isEqualTo(byCore(power, Unit.INTENSITY));
    assertOnlyTheHoleIsFilled(result.getBandAt(0));
  }

  @Test
  void aCalibratedSlcHasNoPinholesEither() {
    Product source = product();
    noData(add(source, "Sigma0_VV", "intensity", marked(bordered(speckle(0.05)), 0)), 0);
    Scenes.element(source.getMetadataRoot(), "Abstracted_Metadata")
        .setAttributeString("PRODUCT_TYPE", "SLC");
    assertOnlyTheHoleIsFilled(despeckle(source, Map.of()).getBandAt(0));
  }

  private static void assertOnlyTheHoleIsFilled(Band band) {
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      assertThat(band.isPixelValid(i % WIDTH, i / WIDTH))
          .as("pixel %d", i)
          .isEqualTo(i == HOLE || !outside(i));
    }
  }

  @Test
  void aComplexTiffIsNotTakenForIntegers(@TempDir Path folder) throws IOException {
    int[][] tags = {
      {256, WIDTH},
      {257, HEIGHT},
      {258, 32},
      {259, 1},
      {262, 1},
      {273, 200},
      {277, 1},
      {278, HEIGHT},
      {279, 4 * WIDTH * HEIGHT},
      {339, 5}
    };
    ByteBuffer tiff = ByteBuffer.allocate(200 + 4 * WIDTH * HEIGHT).order(ByteOrder.LITTLE_ENDIAN);
    tiff.put(new byte[] {'I', 'I', 42, 0}).putInt(8).putShort((short) tags.length);
    for (int[] tag : tags) {
      tiff.putShort((short) tag[0]).putShort((short) 3).putInt(1).putInt(tag[1]);
    }
    tiff.position(200);
    Random random = new Random(3);
    float[] power = new float[WIDTH * HEIGHT];
    for (int k = 0; k < power.length; k++) {
      short i = (short) (90 * random.nextGaussian());
      short q = (short) (90 * random.nextGaussian());
      tiff.putShort(i).putShort(q);
      power[k] = i * i + q * q;
    }
    Path file = Files.write(folder.resolve("slc.tif"), tiff.array());
    try (Product source = ProductIO.readProduct(file.toFile())) {
      Product result = despeckle(source, Map.of());
      assertThat(result.getBandAt(0).getUnit()).isEqualTo("intensity");
      assertThat(pixels(result, "band_1")).isEqualTo(byCore(power, Unit.INTENSITY));
    }
  }

  @Test
  void aNamedVirtualBandBecomesAStoredOne() {
    Product source = calibrated(WIDTH, HEIGHT);
    source.addBand("root", "sqrt(Sigma0_VV)").setUnit("amplitude");
    Product result = despeckle(source, Map.of("sourceBands", new String[] {"root"}));
    assertThat(result.getBand("root")).isNotInstanceOf(VirtualBand.class);
    assertThat(pixels(result, "root")).isEqualTo(byCore(pixels(source, "root"), Unit.AMPLITUDE));
  }

  @Test
  void unlabelledIntegersAreAmplitudeAndTheirZeroBorderStays() {
    float[] samples = marked(bordered(speckle(1e5)), 0);
    short[] stored = new short[samples.length];
    for (int i = 0; i < stored.length; i++) {
      stored[i] = (short) Math.sqrt(samples[i]);
      samples[i] = stored[i];
    }
    Product source = product();
    add(source, "band_1", null, ProductData.createUnsignedInstance(stored));
    Product result = despeckle(source, Map.of());
    assertThat(result.getBandAt(0).getUnit()).isEqualTo("amplitude");
    assertThat(pixels(result, "band_1"))
        .isEqualTo(byCore(samples, Unit.AMPLITUDE))
        .startsWith(0, 0);
  }

  @Test
  void unlabelledDecibelsAreLabelledOnceMeasured() {
    float[] samples = speckle(0.02);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) Unit.DB.fromIntensity(samples[i]);
    }
    Product source = product();
    add(source, "band_1", null, samples);
    Product result = despeckle(source, Map.of());
    assertThat(pixels(result, "band_1")).isEqualTo(byCore(samples, Unit.DB));
    assertThat(result.getBandAt(0).getUnit()).isEqualTo("intensity_db");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "5, 5", "1, 200", "200, 1"})
  void takesTinyImages(int width, int height) {
    Product source = calibrated(width, height);
    assertThat(pixels(despeckle(source, Map.of()), "Sigma0_VV"))
        .isEqualTo(byCore(pixels(source, "Sigma0_VV"), width, Settings.defaults()));
  }

  @Test
  void theRatioBandIsNoisyOverFilteredIntensity() {
    float[] noisy = bordered(speckle(9));
    Product source = product();
    noData(add(source, "a", "amplitude", marked(noisy, 0)), 0);
    Product result = despeckle(source, Map.of("outputRatio", true));
    float[] filtered = byCore(noisy, Unit.AMPLITUDE);
    float[] expected = new float[noisy.length];
    for (int i = 0; i < noisy.length; i++) {
      expected[i] = (float) ((double) noisy[i] * noisy[i] / ((double) filtered[i] * filtered[i]));
    }
    assertThat(pixels(result, "a_ratio")).isEqualTo(expected);
    assertBorderIsTheMask(result.getBand("a_ratio"));
  }
}
