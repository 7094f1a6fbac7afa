package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sparsedespeckle.op.Scenes.HEIGHT;
import static org.sparsedespeckle.op.Scenes.WIDTH;
import static org.sparsedespeckle.op.Scenes.add;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.element;
import static org.sparsedespeckle.op.Scenes.pixels;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.GPF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.MatrixKind;

/** Polarimetric matrices through both operators. */
class MatrixIT {
  private static final String ALIAS = "Polarimetric-Sparse-Despeckle";
  private static final List<String> C2 = List.of("C11", "C12_real", "C12_imag", "C22");
  private static final List<String> UNITS = List.of("intensity", "real", "imaginary", "intensity");
  private static final int BORDER = 8 * WIDTH;
  private static final int LONE = 30 * WIDTH + 30;

  private static float[] field(int seed) {
    Random random = new Random(seed);
    float[] samples = new float[WIDTH * HEIGHT];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (random.nextGaussian() * (i % WIDTH < 40 ? 1 : 3));
    }
    return samples;
  }

  /** Returns the C2 of the channels a + ib and c + id. */
  private static float[][] c2(float[] a, float[] b, float[] c, float[] d) {
    float[][] matrix = new float[4][a.length];
    for (int i = 0; i < a.length; i++) {
      matrix[0][i] = a[i] * a[i] + b[i] * b[i];
      matrix[1][i] = a[i] * c[i] + b[i] * d[i];
      matrix[2][i] = b[i] * c[i] - a[i] * d[i];
      matrix[3][i] = c[i] * c[i] + d[i] * d[i];
    }
    return matrix;
  }

  private static float[][] c2() {
    return c2(field(0), field(1), field(2), field(3));
  }

  private static Product radar() {
    Product product = Scenes.product();
    MetadataElement radar = element(product.getMetadataRoot(), "Abstracted_Metadata");
    radar.setAttributeString("SAMPLE_TYPE", "COMPLEX");
    return product;
  }

  private static Product slc(String... channels) {
    Product product = radar();
    for (int i = 0; i < channels.length; i++) {
      Scenes.noData(add(product, "i_" + channels[i], "real", field(2 * i)), 0);
      Scenes.noData(add(product, "q_" + channels[i], "imaginary", field(2 * i + 1)), 0);
    }
    return product;
  }

  private static Product stored(float[][] matrix) {
    Product product = radar();
    for (int i = 0; i < matrix.length; i++) {
      add(product, C2.get(i), UNITS.get(i), matrix[i]);
    }
    return product;
  }

  private static Product polarimetric(Product source) {
    return GPF.createProduct(ALIAS, Map.of(), source);
  }

  private static float[][] byCore(float[][] matrix) {
    List<SampleSource> elements =
        Arrays.stream(matrix).map(each -> SampleSource.of(each, WIDTH, HEIGHT)).toList();
    return Despeckler.prepareMatrix(elements, Settings.defaults(), done -> {}).stream()
        .map(filter -> filter.filter(new Region(0, 0, WIDTH, HEIGHT)))
        .toArray(float[][]::new);
  }

  private static float[][] matrixOf(Product product, String suffix) {
    return C2.stream().map(name -> pixels(product, name + suffix)).toArray(float[][]::new);
  }

  @Test
  void aDualPolSlcGivesC2WithTheCoPolarChannelFirst() {
    Product source = slc("VH", "VV");
    add(source, "elevation", "m", field(9));
    Product result = polarimetric(source);
    assertThat(result.getName()).isEqualTo("scene_Spk");
    assertThat(result.getBandNames()).containsExactlyElementsOf(C2);
    assertThat(result.getBands()).extracting(Band::getUnit).containsExactlyElementsOf(UNITS);
    assertThat(result.getBands()).noneMatch(Band::isNoDataValueUsed);
    assertThat(matrixOf(result, ""))
        .isDeepEqualTo(byCore(c2(field(2), field(3), field(0), field(1))));
    MetadataElement radar = result.getMetadataRoot().getElement("Abstracted_Metadata");
    assertThat(radar.getAttributeString("SAMPLE_TYPE")).isEqualTo("COMPLEX");
    assertThat(radar.getAttributeInt("polsar_data")).isEqualTo(1);
    assertThat(result.getMetadataRoot().getElement("Sparse_Despeckle").getElementNames())
        .containsExactly("C2");
  }

  @Test
  void aQuadPolSlcGivesT3ButIntensitiesInThePlainOperator() {
    assertThat(polarimetric(slc("HH", "HV", "VH", "VV")).getBandNames())
        .containsExactlyElementsOf(MatrixKind.T3.names(""));
    assertThat(despeckle(slc("VV", "VH"), Map.of()).getBandNames())
        .containsExactly("Intensity_VV", "Intensity_VH");
  }

  @Test
  void aStackGoesDateByDateAndListsItsNewBands() {
    Product source =
        slc("VV_ref_01Apr2021", "VH_ref_01Apr2021", "VV_sec1_13Apr2021", "VH_sec2_13Apr2021");
    source
        .getMetadataRoot()
        .getElement("Abstracted_Metadata")
        .setAttributeInt("coregistered_stack", 1);
    element(source.getMetadataRoot(), "Secondary_Metadata")
        .setAttributeString("Reference_bands", "i_VV_ref_01Apr2021 q_VV_ref_01Apr2021");
    Product result = polarimetric(source);
    assertThat(matrixOf(result, "_01Apr2021")).isDeepEqualTo(byCore(c2()));
    assertThat(matrixOf(result, "_13Apr2021"))
        .isDeepEqualTo(byCore(c2(field(4), field(5), field(6), field(7))));
    assertThat(
            result
                .getMetadataRoot()
                .getElement("Secondary_Metadata")
                .getAttributeString("Reference_bands"))
        .isEqualTo(String.join(" ", MatrixKind.C2.names("_01Apr2021")));
  }

  @Test
  void thePlainOperatorFiltersAStoredMatrixAndCopiesTheRest() {
    Product source = stored(c2());
    add(source, "elevation", "m", field(9));
    Product result = despeckle(source, Map.of("outputRatio", true));
    assertThat(result.getBandNames())
        .containsExactly(
            "C11", "C12_real", "C12_imag", "C22", "C11_ratio", "C22_ratio", "elevation");
    assertThat(matrixOf(result, "")).isDeepEqualTo(byCore(c2()));
    assertThat(pixels(result, "elevation")).isEqualTo(field(9));
    assertThat(pixels(result, "C22_ratio")[LONE])
        .isEqualTo(c2()[3][LONE] / pixels(result, "C22")[LONE]);
  }

  @Test
  void backscatterBesideAMatrixIsFilteredAndItsSpanFollowsIt() {
    Product source = stored(c2());
    add(source, "Sigma0_VV", "intensity", Scenes.speckle(0.05));
    source.addBand("Span", "C11 + C22").setUnit("intensity");
    Product result = despeckle(source, Map.of());
    assertThat(matrixOf(result, "")).isDeepEqualTo(byCore(c2()));
    assertThat(pixels(result, "Sigma0_VV"))
        .isEqualTo(Scenes.byCore(Scenes.speckle(0.05), Unit.INTENSITY));
    assertThat(pixels(result, "Span")[LONE])
        .isEqualTo(pixels(result, "C11")[LONE] + pixels(result, "C22")[LONE]);
  }

  @Test
  void namedBandsAreAMatrixOnlyIfWhole() {
    Product whole = despeckle(stored(c2()), Map.of("sourceBands", C2.toArray(String[]::new)));
    assertThat(matrixOf(whole, "")).isDeepEqualTo(byCore(c2()));
    assertThat(despeckle(stored(c2()), Map.of("sourceBands", new String[] {"C11"})).getBandNames())
        .containsExactly("C11");
    assertThatThrownBy(
            () -> despeckle(stored(c2()), Map.of("sourceBands", new String[] {"C11", "C12_real"})))
        .hasMessageContaining("lacks C12_imag, C22");
  }

  @Test
  void aMatrixWithoutLabelsIsFoundByItsSamples() {
    Product source = Scenes.product();
    for (int i = 0; i < 4; i++) {
      add(source, "band_" + (i + 1), "", c2()[i]);
    }
    Product result = despeckle(source, Map.of());
    assertThat(pixels(result, "band_3")).isEqualTo(byCore(c2())[2]);
    assertThat(despeckle(result, Map.of()).getBandNames()).isEqualTo(source.getBandNames());
  }

  @ParameterizedTest
  @ValueSource(floats = {0, -9999})
  void noDataStaysAndALoneCrossTermIsNone(float missing) {
    float[][] matrix = c2();
    float[][] read = c2();
    for (int i = 0; i < 4; i++) {
      Arrays.fill(matrix[i], 0, BORDER, missing);
      Arrays.fill(read[i], 0, BORDER, Float.NaN);
    }
    matrix[2][LONE] = 0;
    read[2][LONE] = 0;
    Product source = stored(matrix);
    Arrays.stream(source.getBands()).forEach(band -> Scenes.noData(band, missing));
    Product result = polarimetric(source);
    assertThat(result.getBands())
        .allMatch(band -> band.isNoDataValueUsed() && band.getNoDataValue() == missing);
    assertThat(matrixOf(result, ""))
        .isDeepEqualTo(
            Arrays.stream(byCore(read))
                .map(each -> Scenes.marked(each, missing))
                .toArray(float[][]::new));
  }

  @ParameterizedTest
  @ValueSource(floats = {0, -2})
  void channelsAreMissingOnlyWhereAllAre(float missing) {
    Product source = slc("VV", "VH");
    for (Band band : source.getBands()) {
      Arrays.fill((float[]) band.getDataElems(), 0, BORDER, missing);
      Scenes.noData(band, missing);
    }
    source.getBand("i_VV").getData().setElemFloatAt(LONE, missing);
    for (float[] element : matrixOf(polarimetric(source), "")) {
      assertThat(Arrays.copyOf(element, BORDER)).containsOnly(missing == 0 ? 0 : Float.NaN);
      assertThat(element[LONE]).isFinite().isNotZero();
    }
  }

  @Test
  void refusesWhatIsNotPolarimetric() {
    assertThatThrownBy(() -> polarimetric(Scenes.calibrated(WIDTH, HEIGHT)))
        .hasMessageContaining("single-look complex");
    assertThatThrownBy(() -> polarimetric(slc("VV"))).hasMessageContaining("i_VV");
  }

  @Test
  void takesTheParametersOfTheBuiltInFilter(@TempDir Path folder) throws Exception {
    String old =
        "<filter>IDAN Filter</filter><filterSize>5</filterSize><numLooksStr>1</numLooksStr>"
            + "<windowSize>7x7</windowSize><targetWindowSizeStr>3x3</targetWindowSizeStr>"
            + "<anSize>50</anSize><sigmaStr>0.9</sigmaStr><searchWindowSizeStr>15</searchWindowSizeStr>"
            + "<patchSizeStr>5</patchSizeStr><scaleSizeStr>1</scaleSizeStr>";
    Product result = Scenes.gpt(folder, stored(c2()), ALIAS + " " + old);
    assertThat(matrixOf(result, "")).isDeepEqualTo(byCore(c2()));
  }
}
