package org.sparsedespeckle.ui.preview;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;

/**
 * A map from intensity to grey, linear in its fourth root from {@code black} to {@code white}. That
 * root makes speckle nearly symmetric, and shows it on water as well as on land.
 */
record DisplayStretch(double black, double white) {
  private static final double CLIPPED_SHARE = 0.01;

  /** Fits the stretch to the positive intensities, so that fill and a few ships do not set it. */
  static DisplayStretch of(double[] intensities) {
    double[] valid =
        Arrays.stream(intensities).filter(v -> v > 0 && Double.isFinite(v)).sorted().toArray();
    if (valid.length == 0) {
      return new DisplayStretch(0, 1);
    }
    int clipped = (int) (CLIPPED_SHARE * valid.length);
    double black = root(valid[clipped]);
    double white = root(valid[valid.length - 1 - clipped]);
    return white > black ? new DisplayStretch(black, white) : new DisplayStretch(0, 2 * white);
  }

  /** Draws the intensities, and leaves no-data transparent. */
  BufferedImage draw(double[] intensities, int width, int height) {
    return image(Arrays.stream(intensities).mapToInt(this::argb).toArray(), width, height);
  }

  /** Draws red, green and blue, each with its stretch. No-data in any of them is transparent. */
  static BufferedImage draw(
      List<DisplayStretch> stretches, List<double[]> colours, int width, int height) {
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int red = stretches.get(0).argb(colours.get(0)[i]);
      int green = stretches.get(1).argb(colours.get(1)[i]);
      int blue = stretches.get(2).argb(colours.get(2)[i]);
      pixels[i] =
          (red & green & blue & 0xff000000) | (red & 0xff0000) | (green & 0xff00) | (blue & 0xff);
    }
    return image(pixels, width, height);
  }

  private static BufferedImage image(int[] pixels, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    return image;
  }

  private int argb(double intensity) {
    if (!Double.isFinite(intensity)) {
      return 0;
    }
    double share = (root(Math.max(intensity, 0)) - black) / (white - black);
    int grey = (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    return 0xff000000 | (grey * 0x010101);
  }

  private static double root(double intensity) {
    return Math.sqrt(Math.sqrt(intensity));
  }
}
