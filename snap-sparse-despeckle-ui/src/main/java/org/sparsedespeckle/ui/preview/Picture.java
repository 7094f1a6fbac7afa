package org.sparsedespeckle.ui.preview;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Region;

/**
 * A crop before and after on one stretch, and the ratio of their intensities.
 *
 * @param meanRatio empty if the crop holds no data
 */
public record Picture(
    Region crop,
    BufferedImage before,
    BufferedImage after,
    BufferedImage ratio,
    OptionalDouble meanRatio,
    Estimate estimate) {

  static Picture of(Region crop, float[] input, float[] output, Estimate estimate) {
    double[] before = intensities(input, estimate);
    double[] after = intensities(output, estimate);
    double[] ratio = new double[before.length];
    Arrays.setAll(ratio, i -> input[i] == 0 && output[i] == 0 ? Double.NaN : before[i] / after[i]);
    Stretch stretch = Stretch.of(before);
    return new Picture(
        crop,
        stretch.draw(before, crop.width(), crop.height()),
        stretch.draw(after, crop.width(), crop.height()),
        Stretch.of(ratio).draw(ratio, crop.width(), crop.height()),
        Arrays.stream(ratio).filter(Double::isFinite).average(),
        estimate);
  }

  private static double[] intensities(float[] samples, Estimate estimate) {
    return IntStream.range(0, samples.length)
        .mapToDouble(i -> estimate.toIntensity(samples[i]))
        .toArray();
  }
}
