package org.sparsedespeckle.scenes.products;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.scenes.Chip;

/** What befalls a product between its processor and its user. */
public final class Wear {
  private Wear() {}

  /** Returns a product that may have an offset, a wrong scale, or have been stored as bytes. */
  public static RandomProduct stored(Dice dice, RandomProduct product) {
    RandomProduct worn = product;
    if (dice.chance(0.12)) {
      worn = offset(dice, worn);
    } else if (dice.chance(0.06)) {
      double power = dice.between(0.45, 1.3);
      worn = worn.through(", stretched", band -> band.map(v -> Math.pow(v, power)));
    }
    return dice.chance(0.18)
        ? new RandomProduct(
            worn.description() + ", bytes", bytes(dice, worn.noisy()), worn.truth(), worn.speckle())
        : worn;
  }

  /** Too much or too little thermal noise was taken off, and what fell under a limit was lost. */
  private static RandomProduct offset(Dice dice, RandomProduct product) {
    double dark = quantile(product.truth(), dice.between(0.02, 0.3));
    double offset = dark * dice.between(-0.55, 0.8);
    double least =
        Math.max(offset, 0)
            + dark * (dice.chance(0.5) ? dice.scale(1e-4, 0.3) : dice.between(0.3, 1.1));
    double raised = least * (dice.chance(0.5) ? 1 : dice.between(0.6, 1));
    Chip truth = product.truth().map(v -> Math.max(v + offset, v / 3));
    Chip.Formula shift = (x, y) -> truth.get(x, y) - product.truth().get(x, y);
    return new RandomProduct(
        product.description() + ", offset",
        truth
            .with((x, y) -> product.noisy().get(x, y) + shift.at(x, y))
            .map(v -> v < least ? raised : v),
        truth,
        truth.with(
            (x, y) ->
                Math.max(
                        product.truth().get(x, y) * product.speckle().get(x, y) + shift.at(x, y), 0)
                    / truth.get(x, y)));
  }

  /** Returns intensity that went through 8 bits of amplitude or dB, clipped and perhaps as JPEG. */
  private static Chip bytes(Dice dice, Chip intensity) {
    boolean decibels = dice.chance(0.5);
    Chip shown = intensity.map(decibels ? Chip::decibels : Math::sqrt);
    double low = decibels ? quantile(shown, dice.scale(1e-4, 0.05)) : 0;
    double high = quantile(shown, 1 - dice.scale(1e-4, 0.05));
    double step = Math.max(high - low, 1e-6) / 255 * (dice.chance(0.5) ? 1 : dice.scale(1, 8));
    Chip greys = shown.map(v -> Math.max(0, Math.min(Math.rint((v - low) / step), 255)));
    Chip read = dice.chance(0.3) ? jpeg(greys, (float) dice.between(0.6, 0.97)) : greys;
    return read.map(v -> decibels ? Chip.power(low + step * v) : step * v * step * v);
  }

  /** Returns about the value that a share of a band lies under. */
  public static double quantile(Chip band, double share) {
    float[] samples = band.read(band.bounds());
    float[] some = new float[(samples.length + 6) / 7];
    for (int i = 0; i < some.length; i++) {
      some[i] = samples[7 * i];
    }
    Arrays.sort(some);
    return some[(int) (share * (some.length - 1))];
  }

  /** Returns greys from 0 to 255 after a JPEG file of a quality from 0 to 1. */
  public static Chip jpeg(Chip greys, float quality) {
    BufferedImage image =
        new BufferedImage(greys.width(), greys.height(), BufferedImage.TYPE_BYTE_GRAY);
    image
        .getRaster()
        .setSamples(0, 0, greys.width(), greys.height(), 0, greys.read(greys.bounds()));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(quality);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
        writer.setOutput(out);
        writer.write(null, new IIOImage(image, null, null), settings);
      }
      BufferedImage read =
          ImageIO.read(
              new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes.toByteArray())));
      return greys.with((x, y) -> read.getRaster().getSample(x, y, 0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
  }

  /** Returns a part of a band, from a few pixels to all of it. */
  public static Chip cropped(Dice dice, Chip band) {
    int width = (int) dice.scale(dice.chance(0.1) ? 3 : 14, band.width() + 1);
    int height = dice.chance(0.8) ? width : (int) dice.scale(1, band.height() + 1);
    return band.crop(
        new Region(
            dice.below(band.width() - width + 1),
            dice.below(band.height() - height + 1),
            width,
            height));
  }

  /** Returns a band that may have gaps, or a part painted in one value. */
  public static Chip masked(Dice dice, Chip band) {
    Patterns patterns = new Patterns(dice, band.width(), band.height());
    double share = dice.between(0.05, 0.8);
    switch (dice.pick(0.72, 0.12, 0.05, 0.04, 0.03, 0.04)) {
      case 1 -> {
        Chip land = patterns.ripple(dice.scale(3, 50));
        return band.filled((x, y) -> land.get(x, y) < 3 * share - 1.5, Double.NaN);
      }
      case 2 -> {
        Chip kept = patterns.parcels(dice.scale(50, 3000), () -> dice.between(0, 1));
        return band.filled((x, y) -> kept.get(x, y) < share, Double.NaN);
      }
      case 3 -> {
        int side = 5 + dice.below(25);
        int period = side + 1 + dice.below(2 * side);
        return band.filled((x, y) -> x % period >= side || y % period >= side, Double.NaN);
      }
      case 4 -> {
        double value = dice.chance(0.6) ? Double.NaN : 0;
        double rate = Double.isNaN(value) ? share * share : share * share / 10;
        return band.filled((x, y) -> dice.chance(rate), value);
      }
      case 5 -> {
        Chip paint = patterns.ripple(dice.scale(15, 60));
        return band.filled((x, y) -> paint.get(x, y) < share - 1, dice.scale(0.01, 30));
      }
      default -> {
        return band;
      }
    }
  }
}
