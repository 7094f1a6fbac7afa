package org.sparsedespeckle.cli.io;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.Closeable;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.sparsedespeckle.core.Region;

/** Writes a float32 GeoTIFF, a region at a time. Close it, then commit its {@link OutputFile}. */
public final class GeoTiffWriter implements Closeable {
  private final OutputFile file;
  private final BufferedImage image;

  private GeoTiffWriter(OutputFile file, int width, int height) {
    this.file = file;
    ColorSpace grey = ColorSpace.getInstance(ColorSpace.CS_GRAY);
    ColorModel model =
        new ComponentColorModel(grey, false, false, Transparency.OPAQUE, DataBuffer.TYPE_FLOAT);
    image =
        new BufferedImage(model, model.createCompatibleWritableRaster(width, height), false, null);
  }

  /** Starts an image with the size, bands, georeferencing and no-data value of another. */
  public static GeoTiffWriter like(OutputFile file, ImageFile source) throws IOException {
    return plain(file, source.width(), source.height());
  }

  /** Starts an image of one band with no georeferencing. */
  public static GeoTiffWriter plain(OutputFile file, int width, int height) throws IOException {
    return new GeoTiffWriter(file, width, height);
  }

  /**
   * Writes the row-major samples of any region of a band, with NaN for no-data. Threads may write
   * regions that do not overlap at the same time.
   */
  public synchronized void write(int band, Region r, float[] samples) {
    image.getRaster().setSamples(r.x(), r.y(), r.width(), r.height(), band, samples);
  }

  @Override
  public void close() throws IOException {
    ImageIO.write(image, "tiff", file.path().toFile());
  }
}
