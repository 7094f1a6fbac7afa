package org.sparsedespeckle.ui.preview;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.op.internal.Ratio;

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
    OptionalDouble meanRatio) {

  static Picture of(Region crop, float[] input, float[] output, BandEstimate estimate) {
    double[] before = converted(input, estimate::toIntensity);
    double[] after = converted(output, estimate::toIntensity);
    double[] ratio = converted(Ratio.of(input, output, estimate::toIntensity), value -> value);
    // Undeclared fill, such as 9999, comes back unchanged and must not set the stretch.
    double[] changed =
        IntStream.range(0, input.length)
            .filter(i -> Float.compare(input[i], output[i]) != 0)
            .mapToDouble(i -> before[i])
            .toArray();
    DisplayStretch stretch = DisplayStretch.of(changed.length > 0 ? changed : before);
    return new Picture(
        crop,
        stretch.draw(before, crop.width(), crop.height()),
        stretch.draw(after, crop.width(), crop.height()),
        DisplayStretch.of(ratio).draw(ratio, crop.width(), crop.height()),
        Arrays.stream(ratio).filter(Double::isFinite).average());
  }

  /** Pictures a matrix in colours, each on its own stretch, with the ratio of the spans. */
  static Picture of(Region crop, Composite input, Composite output, BandEstimate estimate) {
    Picture spans = of(crop, input.span(), output.span(), estimate);
    List<double[]> before = input.colours();
    List<DisplayStretch> stretches = before.stream().map(DisplayStretch::of).toList();
    return new Picture(
        crop,
        DisplayStretch.draw(stretches, before, crop.width(), crop.height()),
        DisplayStretch.draw(stretches, output.colours(), crop.width(), crop.height()),
        spans.ratio,
        spans.meanRatio);
  }

  private static double[] converted(float[] samples, DoubleUnaryOperator conversion) {
    return IntStream.range(0, samples.length)
        .mapToDouble(i -> conversion.applyAsDouble(samples[i]))
        .toArray();
  }
}
