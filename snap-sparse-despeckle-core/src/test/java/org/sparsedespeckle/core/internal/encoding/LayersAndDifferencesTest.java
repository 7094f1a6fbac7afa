package org.sparsedespeckle.core.internal.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sparsedespeckle.core.internal.encoding.Fields.LAKE;
import static org.sparsedespeckle.core.internal.encoding.Fields.SIDE;
import static org.sparsedespeckle.core.internal.encoding.Fields.deviation;
import static org.sparsedespeckle.core.internal.encoding.Fields.difference;
import static org.sparsedespeckle.core.internal.encoding.Fields.fields;
import static org.sparsedespeckle.core.internal.encoding.Fields.speckle;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.band.BandLabels;
import org.sparsedespeckle.core.band.BandLabels.Kind;
import org.sparsedespeckle.core.band.Encoding.Content;
import org.sparsedespeckle.core.band.LabelledSource;
import org.sparsedespeckle.scenes.Chip;

class LayersAndDifferencesTest {
  private static final Chip VV = fields(4, 1);
  private static final Chip VH = fields(4, 2).map(v -> v / 5);
  private static final Chip HEIGHT =
      VV.map((x, y, v) -> 400 + 90 * Math.sin(y / 19.0) * Math.cos(x / 23.0) + x * y / 50.0);

  private static List<Content> contents(Chip... bands) {
    return DecodedBand.of(List.of(bands), Settings.defaults(), done -> {}).stream()
        .map(band -> band.encoding().content())
        .toList();
  }

  @Test
  void layersWithoutNamesAreCopied() {
    Random random = new Random(1);
    List<Chip> layers =
        List.of(
            HEIGHT,
            HEIGHT.rounded(),
            HEIGHT.map(v -> v > 500 ? 1 : 0).rounded(),
            HEIGHT.map(v -> 10 * Math.floor(v / 100)),
            VV.map((x, y, v) -> 30 + x / 100.0),
            VV.map((x, y, v) -> 38 + 9 * Math.sin((x + y) / 4.0) + 9 * Math.sin(x / 13.0)),
            VV.map(v -> 38 + 6 * random.nextGaussian()));
    for (Chip layer : layers) {
      List<Despeckler> filters =
          Despeckler.prepare(List.of(layer, VV), Settings.defaults(), d -> {});
      assertThat(filters).extracting(f -> f.estimate().hasSpeckle()).containsExactly(false, true);
      assertThat(layer.through(filters.get(0)).pixels()).isEqualTo(layer.pixels());
    }
  }

  @Test
  void aPhaseAndACoherenceAreLayers() {
    Random random = new Random(2);
    Chip phase = VV.map(v -> Math.PI * (2 * random.nextDouble() - 1));
    // The magnitude of a mean of 25 unit phasors that scatter more where the scene is darker.
    Chip angles = VV.map((x, y, v) -> random.nextGaussian() * (0.5 + y / 62 * 0.6));
    Chip cos = angles.map(Math::cos);
    Chip sin = angles.map(Math::sin);
    Chip coherence =
        VV.map(
            (x, y, v) -> {
              int last = SIDE - 5;
              Region box = new Region(Math.min(x, last), Math.min(y, last), 5, 5);
              return Math.hypot(cos.crop(box).mean(), sin.crop(box).mean());
            });

    assertThat(contents(VV, phase, coherence))
        .containsExactly(Content.BACKSCATTER, Content.LAYER, Content.LAYER);
  }

  @Test
  void speckleOfManyLooksOrOnAFineGridIsNoLayer() {
    Chip coarse = VV.map((x, y, v) -> VV.get(x / 6, y / 6));
    assertThat(contents(VV, fields(100, 3), coarse)).containsOnly(Content.BACKSCATTER);
  }

  @Test
  void givingTheLooksOfALoneBandHasItFiltered() {
    assertThat(Despeckler.prepare(HEIGHT, Settings.defaults()).estimate().hasSpeckle()).isFalse();
    Settings looks = Settings.defaults().with(Parameter.LOOKS, "4");
    assertThat(Despeckler.prepare(HEIGHT, looks).estimate().hasSpeckle()).isTrue();
  }

  @Test
  void aDifferenceOrRatioIsToldByTheBandsBeforeIt() {
    Chip ratio = VV.map((x, y, v) -> v / VH.get(x, y));
    assertThat(contents(VV, VH, ratio))
        .containsExactly(Content.BACKSCATTER, Content.BACKSCATTER, Content.CONTRAST);
    assertThat(contents(VV.map(Chip::decibels), VH.map(Chip::decibels), difference(VH, VV)))
        .containsExactly(Content.BACKSCATTER, Content.BACKSCATTER, Content.CONTRAST);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1, 100})
  void aNamedDifferenceIsSmoothedAndKeepsItsMean(double gain) {
    Chip band = difference(VH, VV).map(v -> v * gain);
    BandLabels labels = new BandLabels("VH-VV", Kind.CONTRAST, false, Optional.empty(), "");
    Settings settings = Settings.defaults().with(Parameter.LOOKS, "4");
    Chip result =
        band.through(
            Despeckler.prepare(new LabelledSource(band, Optional.empty(), labels), settings));
    assertThat(result.mean() / gain).isCloseTo(band.mean() / gain, within(0.03));
    assertThat(deviation(result)).isLessThan(deviation(band) / 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void aChangeImageKeepsItsFlood(double sign) {
    Chip before = speckle(SIDE, 4, 5);
    Chip change =
        difference(speckle(SIDE, 4, 6), before)
            .map((x, y, v) -> sign * (v + (x < 60 && y > 120 ? -12 : 0.7)));
    assertThat(change.filtered().crop(LAKE).mean())
        .isCloseTo(change.crop(LAKE).mean(), within(0.2));
  }
}
