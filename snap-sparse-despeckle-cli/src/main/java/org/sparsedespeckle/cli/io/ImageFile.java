package org.sparsedespeckle.cli.io;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;

/** An image file that is open for reading. It has at least one band, and all have one size. */
public final class ImageFile implements Closeable {
  private final List<Band> bands;

  private ImageFile(List<Band> bands) {
    this.bands = List.copyOf(bands);
  }

  /**
   * Opens a TIFF, PNG or JPEG.
   *
   * @throws BadInputException if the file is missing, damaged or of another kind
   */
  public static ImageFile open(Path path) throws IOException {
    BufferedImage image = path.toFile().canRead() ? ImageIO.read(path.toFile()) : null;
    if (image == null) {
      throw new BadInputException("Cannot read " + path + ": give a TIFF, PNG or JPEG.");
    }
    List<Band> bands = new ArrayList<>();
    for (int i = 0; i < image.getRaster().getNumBands(); i++) {
      bands.add(new RasterBand(image, i));
    }
    return new ImageFile(bands);
  }

  public int width() {
    return bands.get(0).width();
  }

  public int height() {
    return bands.get(0).height();
  }

  public List<Band> bands() {
    return bands;
  }

  @Override
  public void close() throws IOException {}

  private record RasterBand(BufferedImage image, int index) implements Band {
    @Override
    public int width() {
      return image.getWidth();
    }

    @Override
    public int height() {
      return image.getHeight();
    }

    @Override
    public float[] read(Region r) {
      return image
          .getRaster()
          .getSamples(r.x(), r.y(), r.width(), r.height(), index, new float[r.size()]);
    }
  }
}
