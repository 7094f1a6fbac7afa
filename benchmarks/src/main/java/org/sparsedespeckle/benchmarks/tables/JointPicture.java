package org.sparsedespeckle.benchmarks.tables;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.sparsedespeckle.cli.measure.Span;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Series;

/** One date of a simulated series: as it is, filtered alone, and filtered with the others. */
final class JointPicture {
  private static final int SIDE = 512;
  private static final int GAP = 8;
  private static final Region PART = new Region(40, 0, 384, 368);
  private static final Span SHOWN = new Span(-24, -2);

  private JointPicture() {}

  /** Writes the three side by side. They have no captions, as a server may have no fonts. */
  static void write(Path path) throws IOException {
    List<Chip> dates = Series.dates(Series.landscape(SIDE, SIDE, 1), JointCommand.DATES, 1).noisy();
    Chip white = Chip.of(GAP, PART.height(), (x, y) -> 1);
    Chip all =
        dates
            .get(0)
            .crop(PART)
            .beside(white)
            .beside(dates.get(0).filtered().crop(PART))
            .beside(white)
            .beside(Chip.filtered(dates, JointCommand.JOINT).get(0).crop(PART));
    BufferedImage image =
        new BufferedImage(all.width(), all.height(), BufferedImage.TYPE_BYTE_GRAY);
    for (int y = 0; y < all.height(); y++) {
      for (int x = 0; x < all.width(); x++) {
        image.getRaster().setSample(x, y, 0, SHOWN.grey(10 * Math.log10(all.get(x, y))));
      }
    }
    try (OutputStream file = Files.newOutputStream(path)) {
      ImageIO.write(image, "png", file);
    }
  }
}
