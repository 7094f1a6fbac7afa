package org.sparsedespeckle.cli.assess;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.cli.measure.Span;
import org.sparsedespeckle.core.Region;

/**
 * An area of the image before, after and as their ratio.
 *
 * @param before a PNG in Base64, as are {@code after} and {@code ratio}
 * @param box the CSS that lays the ENL window over a picture
 */
record View(
    String title,
    String before,
    String after,
    String ratio,
    String scale,
    String ratioScale,
    String box) {
  /** A larger area is thinned, not averaged: averaging would hide the speckle. */
  static final int MAX_SIDE = 800;

  private static final int NO_DATA = 255;
  private static final int NO_DATA_COLOUR = 0xb9d3ee;

  static View of(String name, Assessment result, Region area) throws IOException {
    int step = (Math.max(area.width(), area.height()) - 1) / MAX_SIDE + 1;
    int width = (area.width() - 1) / step + 1;
    double[] before = thin(result.noisy().channel(), area, step, width);
    double[] after = thin(result.filtered().channel(), area, step, width);
    double[] ratio = new double[before.length];
    Arrays.setAll(ratio, i -> after[i] > 0 ? before[i] / after[i] : Double.NaN);
    Span span = Span.toShow(before);
    double reach = Math.min(13 / Math.sqrt(result.looks()), 10);
    Span ratioSpan = new Span(-reach, reach);
    return new View(
        step == 1 ? name : name + ", one pixel in " + step + " each way",
        png(before, width, span),
        png(after, width, span),
        png(ratio, width, ratioSpan),
        describe(span),
        describe(ratioSpan),
        box(result.window().region().intersect(area), area));
  }

  private static double[] thin(Channel channel, Region area, int step, int width) {
    int height = (area.height() - 1) / step + 1;
    double[] picture = new double[width * height];
    for (int y = 0; y < height; y++) {
      double[] row = channel.intensity(new Region(area.x(), area.y() + y * step, area.width(), 1));
      for (int x = 0; x < width; x++) {
        picture[y * width + x] = row[x * step];
      }
    }
    return picture;
  }

  private static String png(double[] intensity, int width, Span decibels) throws IOException {
    int[] colours = new int[256];
    Arrays.setAll(colours, i -> i == NO_DATA ? NO_DATA_COLOUR : i * 0x010101);
    IndexColorModel palette =
        new IndexColorModel(8, 256, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    int height = intensity.length / width;
    BufferedImage image =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette);
    int[] levels = Arrays.stream(intensity).mapToInt(value -> level(value, decibels)).toArray();
    image.getRaster().setPixels(0, 0, width, height, levels);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static int level(double intensity, Span decibels) {
    if (Double.isNaN(intensity)) {
      return NO_DATA;
    }
    return Math.min(decibels.grey(10 * Math.log10(Math.max(intensity, 0))), NO_DATA - 1);
  }

  private static String describe(Span decibels) {
    return fixed(decibels.low(), 1) + " to " + fixed(decibels.high(), 1) + " dB";
  }

  private static String box(Region window, Region area) {
    return "left:"
        + percent(window.x() - area.x(), area.width())
        + ";top:"
        + percent(window.y() - area.y(), area.height())
        + ";width:"
        + percent(window.width(), area.width())
        + ";height:"
        + percent(window.height(), area.height());
  }

  private static String percent(int part, int whole) {
    return fixed(100.0 * part / whole, 3) + "%";
  }
}
