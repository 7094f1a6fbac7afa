package org.sparsedespeckle.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.engine.bands.MatrixKind;

class CompositeTest {
  private static Composite pixel(MatrixKind kind, double... elements) {
    return new Composite(
        kind, DoubleStream.of(elements).mapToObj(value -> new float[] {(float) value}).toList());
  }

  /** The scatterer has HH = 3, HV = VH = 0.5 and VV = 1. */
  @Test
  void everyBasisGivesPaulisColoursAndOneSpan() {
    double root = Math.sqrt(0.5);
    for (Composite matrix :
        List.of(
            pixel(MatrixKind.T3, 8, 4, 0, 2, 0, 2, 1, 0, 0.5),
            pixel(MatrixKind.T4, 8, 4, 0, 2, 0, 0, 0, 2, 1, 0, 0, 0, 0.5, 0, 0, 0),
            pixel(MatrixKind.C3, 9, 3 * root, 0, 3, 0, 0.5, root, 0, 1),
            pixel(
                MatrixKind.C4, 9, 1.5, 0, 1.5, 0, 3, 0, 0.25, 0.25, 0, 0.5, 0, 0.25, 0.5, 0, 1))) {
      assertThat(matrix.colours()).extracting(colour -> colour[0]).containsExactly(2.0, 0.5, 8.0);
      assertThat(matrix.span()).containsExactly(10.5f);
    }
  }

  @Test
  void twoChannelsAreMagentaAndGreenAndNoDataIsTransparent() {
    float[] none = new float[3];
    Composite matrix =
        new Composite(
            MatrixKind.C2,
            List.of(new float[] {1, 0, Float.NaN}, none, none, new float[] {0, 1, 1}));
    BufferedImage image =
        DisplayStretch.draw(
            Collections.nCopies(3, new DisplayStretch(0, 1)), matrix.colours(), 3, 1);
    assertThat(image.getRGB(0, 0)).isEqualTo(0xffff00ff);
    assertThat(image.getRGB(1, 0)).isEqualTo(0xff00ff00);
    assertThat(image.getRGB(2, 0) >>> 24).isZero();
  }
}
