package org.sparsedespeckle.bands.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sparsedespeckle.bands.encoding.TestBand.LAKE;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.bands.encoding.BandLabels.Kind;
import org.sparsedespeckle.bands.encoding.Encoding.Content;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;

class LayersAndDifferencesTest {
  private static final TestBand VV = TestBand.fields(4, 1);
  private static final TestBand VH = TestBand.fields(4, 2).values(v -> v / 5);
  private static final TestBand HEIGHT =
      VV.map((x, y, v) -> 400 + 90 * Math.sin(y / 19.0) * Math.cos(x / 23.0) + x * y / 50.0);

  private static List<Content> contents(TestBand... bands) {
    return DecodedBand.of(List.of(bands), Settings.defaults(), done -> {}).stream()
        .map(band -> band.encoding().content())
        .toList();
  }

  @Test
  void layersWithoutNamesAreCopied() {
    Random random = new Random(1);
    List<TestBand> layers =
        List.of(
            HEIGHT,
            HEIGHT.rounded(),
            HEIGHT.values(v -> v > 500 ? 1 : 0).rounded(),
            HEIGHT.values(v -> 10 * Math.floor(v / 100)),
            VV.map((x, y, v) -> 30 + x / 100.0),
            VV.map((x, y, v) -> 38 + 9 * Math.sin((x + y) / 4.0) + 9 * Math.sin(x / 13.0)),
            VV.values(v -> 38 + 6 * random.nextGaussian()));
    for (TestBand layer : layers) {
      List<Despeckler> filters =
          Despeckler.prepare(List.of(layer, VV), Settings.defaults(), d -> {});
      assertThat(filters).extracting(f -> f.estimate().hasSpeckle()).containsExactly(false, true);
      assertThat(layer.filtered(filters.get(0)).pixels()).isEqualTo(layer.pixels());
    }
  }

  @Test
  void aPhaseAndACoherenceAreLayers() {
    Random random = new Random(2);
    TestBand phase = VV.values(v -> Math.PI * (2 * random.nextDouble() - 1));
    // The magnitude of a mean of 25 unit phasors that scatter more where the scene is darker.
    TestBand angles = VV.map((x, y, v) -> random.nextGaussian() * (0.5 + y / 62 * 0.6));
    TestBand cos = angles.values(Math::cos);
    TestBand sin = angles.values(Math::sin);
    TestBand coherence =
        VV.map(
            (x, y, v) -> {
              int last = TestBand.SIDE - 5;
              Region box = new Region(Math.min(x, last), Math.min(y, last), 5, 5);
              return Math.hypot(cos.mean(box), sin.mean(box));
            });

    assertThat(contents(VV, phase, coherence))
        .containsExactly(Content.BACKSCATTER, Content.LAYER, Content.LAYER);
  }

  @Test
  void speckleOfManyLooksOrOnAFineGridIsNoLayer() {
    TestBand coarse = VV.map((x, y, v) -> VV.pixels()[y / 6 * TestBand.SIDE + x / 6]);
    assertThat(contents(VV, TestBand.fields(100, 3), coarse)).containsOnly(Content.BACKSCATTER);
  }

  @Test
  void givingTheLooksOfALoneBandHasItFiltered() {
    assertThat(Despeckler.prepare(HEIGHT, Settings.defaults()).estimate().hasSpeckle()).isFalse();
    Settings looks = Settings.defaults().with(Parameter.LOOKS, "4");
    assertThat(Despeckler.prepare(HEIGHT, looks).estimate().hasSpeckle()).isTrue();
  }

  @Test
  void aDifferenceOrRatioIsToldByTheBandsBeforeIt() {
    TestBand ratio = VV.map((x, y, v) -> v / VH.pixels()[y * TestBand.SIDE + x]);
    assertThat(contents(VV, VH, ratio))
        .containsExactly(Content.BACKSCATTER, Content.BACKSCATTER, Content.CONTRAST);
    assertThat(contents(VV.decibels(), VH.decibels(), VH.decibels().minus(VV.decibels())))
        .containsExactly(Content.BACKSCATTER, Content.BACKSCATTER, Content.CONTRAST);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1, 100})
  void aNamedDifferenceIsSmoothedAndKeepsItsMean(double gain) {
    TestBand band = VH.decibels().minus(VV.decibels()).values(v -> v * gain);
    BandLabels labels = new BandLabels("VH-VV", Kind.CONTRAST, false, Optional.empty(), "");
    Settings settings = Settings.defaults().with(Parameter.LOOKS, "4");
    TestBand result =
        band.filtered(
            Despeckler.prepare(new LabelledSource(band, Optional.empty(), labels), settings));
    Region all = new Region(0, 0, TestBand.SIDE, TestBand.SIDE);
    assertThat(result.mean(all) / gain).isCloseTo(band.mean(all) / gain, within(0.03));
    assertThat(result.deviation(all)).isLessThan(band.deviation(all) / 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void aChangeImageKeepsItsFlood(double sign) {
    TestBand before = TestBand.speckle(TestBand.SIDE, 4, 5).decibels();
    TestBand change =
        TestBand.speckle(TestBand.SIDE, 4, 6)
            .decibels()
            .minus(before)
            .map((x, y, v) -> sign * (v + (x < 60 && y > 120 ? -12 : 0.7)));
    assertThat(change.filtered().mean(LAKE)).isCloseTo(change.mean(LAKE), within(0.2));
  }
}
