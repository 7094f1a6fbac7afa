package org.sparsedespeckle.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.core.band.Encoding;

class PictureTest {
  static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static Picture picture(Unit unit, float[] before, float[] after) {
    Encoding encoding =
        new Encoding(Encoding.Content.BACKSCATTER, unit, 1, OptionalDouble.empty(), false);
    BandEstimate.Pair white = new BandEstimate.Pair(1, 1);
    return Picture.of(
        new Region(0, 0, before.length, 1),
        before,
        after,
        new BandEstimate(encoding, 1, white, white, OptionalDouble.empty(), "", List.of()));
  }

  private static float[] in(Unit unit, double... intensities) {
    float[] samples = new float[intensities.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) unit.fromIntensity(intensities[i]);
    }
    return samples;
  }

  @ParameterizedTest
  @EnumSource(Unit.class)
  void drawsBothOnTheStretchOfBeforeAndDividesIntensities(Unit unit) {
    Picture picture = picture(unit, in(unit, 1, 16, 1296), in(unit, 16, 16, 81));
    assertThat(pixels(picture.before())).containsExactly(0xff000000, 0xff333333, 0xffffffff);
    assertThat(pixels(picture.after())).containsExactly(0xff333333, 0xff333333, 0xff666666);
    assertThat(picture.meanRatio().orElseThrow()).isCloseTo((1 / 16.0 + 1 + 16) / 3, within(1e-4));
  }

  @Test
  void leavesNoDataAndFillOutOfStretchAndRatio() {
    float[] samples = {Float.NaN, Float.POSITIVE_INFINITY, 0, 1, 4};
    Picture picture = picture(Unit.INTENSITY, samples, samples);
    assertThat(pixels(picture.before())).containsExactly(0, 0, 0xff000000, 0xff000000, 0xffffffff);
    assertThat(pixels(picture.ratio())).containsExactly(0, 0, 0, 0xff808080, 0xff808080);
    assertThat(picture.meanRatio()).hasValue(1);
  }

  @Test
  void undeclaredFillDoesNotSetTheStretch() {
    float[] before = {9999, 9999, 1, 16};
    Picture picture = picture(Unit.INTENSITY, before, new float[] {9999, 9999, 4, 4});
    assertThat(pixels(picture.before())).endsWith(0xff000000, 0xffffffff);
  }

  @Test
  void aCropWithNoDataHasNoMean() {
    float[] samples = {Float.NaN, Float.NaN};
    assertThat(picture(Unit.INTENSITY, samples, samples).meanRatio()).isEmpty();
  }

  @Test
  void aShipDoesNotSetTheStretch() {
    double[] sea = new double[200];
    Arrays.setAll(sea, i -> i % 2 == 0 ? 1 : 16);
    sea[7] = 1e6;
    assertThat(DisplayStretch.of(sea)).isEqualTo(new DisplayStretch(1, 2));
  }
}
