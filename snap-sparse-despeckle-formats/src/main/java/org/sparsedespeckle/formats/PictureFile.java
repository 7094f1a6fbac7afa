package org.sparsedespeckle.formats;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.band.Contents;
import org.sparsedespeckle.formats.band.Conversion;
import org.sparsedespeckle.formats.band.NoDataColour;
import org.sparsedespeckle.formats.band.StoredBand;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.disk.SeekableStream;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Palette;

/** Reads a PNG or JPEG, whole. Samples are the stored numbers, with no colour management. */
final class PictureFile {
  private PictureFile() {}

  static Contents read(InputFile file, String format, Consumer<String> notes) {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (SeekableStream stream = new SeekableStream(file)) {
      // The JPEG reader only warns of a cut or corrupt file, and makes up the pixels.
      reader.addIIOReadWarningListener(
          (source, warning) -> {
            if (warning.toLowerCase(Locale.ROOT).matches("(?s).*(corrupt|truncated|premature).*")) {
              throw file.damaged(warning);
            }
          });
      reader.setInput(stream, true, true);
      long memory = checkSize(file, reader);
      return contents(reader.read(0), PictureText.read(file, format, notes), memory);
    } catch (BadInputException | UncheckedIOException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      if (e instanceof IIOException && e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw file.damaged("it does not decode as " + format.toUpperCase(Locale.ROOT), e);
    } finally {
      reader.dispose();
    }
  }

  /** Returns the bytes of heap that the picture will take. */
  private static long checkSize(InputFile file, ImageReader reader) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    file.checkSize(width, height, 1);
    int bits = reader.getImageTypes(0).next().getColorModel().getPixelSize();
    long memory = (long) width * height * ((bits + 7) / 8);
    // Neither format shrinks a picture to under a bit for every 2000 pixels.
    if ((long) width * height / 16_000 > file.length()) {
      throw file.damaged("it is too short for the " + width + " x " + height + " pixels it claims");
    } else if (memory > Math.min(Runtime.getRuntime().maxMemory() / 2, Integer.MAX_VALUE - 8)) {
      throw new BadInputException(
          file.path()
              + " is too large to read whole: make a TIFF, which is read in parts, with "
              + file.gdalCommand());
    }
    return memory;
  }

  private static Contents contents(BufferedImage image, Metadata text, long memory) {
    Raster raster = image.getRaster();
    String transparent = text.domain("").getOrDefault(NoDataColour.ITEM, "");
    // ImageIO makes up an alpha band for a transparent colour, which is no-data to GDAL.
    boolean keyed = image.getColorModel().hasAlpha() && !transparent.isEmpty();
    boolean hasAlpha = image.getColorModel().hasAlpha() && !keyed;
    List<StoredBand> bands = new ArrayList<>();
    if (image.getColorModel() instanceof IndexColorModel palette) {
      bands.add(new Channel(raster, 0, palette::getRed));
      bands.add(new Channel(raster, 0, palette::getGreen));
      bands.add(new Channel(raster, 0, palette::getBlue));
      if (hasAlpha) {
        bands.add(new Channel(raster, 0, palette::getAlpha));
      }
    } else {
      for (int i = 0; i < raster.getNumBands() - (keyed ? 1 : 0); i++) {
        bands.add(new Channel(raster, i, IntUnaryOperator.identity()));
      }
    }
    List<String> colours = new ArrayList<>(List.of("Red", "Green", "Blue"));
    Optional<Palette> greys = Optional.empty();
    if (image.getColorModel().getNumColorComponents() != 3) {
      colours =
          new ArrayList<>(Collections.nCopies(image.getColorModel().getNumColorComponents(), ""));
    } else if (isGrey(bands)) {
      bands.subList(1, 3).clear();
      colours = new ArrayList<>(List.of(""));
      if (image.getColorModel() instanceof IndexColorModel palette) {
        // A no-data value beside the picture names an index.
        bands.set(0, new Channel(raster, 0, IntUnaryOperator.identity()));
        float[] levels = new float[palette.getMapSize()];
        IntStream.range(0, levels.length).forEach(i -> levels[i] = palette.getRed(i));
        greys = Optional.of(new Palette(levels, levels, levels));
      }
    }
    colours.add(hasAlpha ? "Alpha" : "");
    Labels labels = Labels.none(bands.size()).withColours(colours).withImage(text);
    List<String> levels = Stream.of(transparent.split(" ")).distinct().toList();
    if (bands.size() == 1 && levels.size() == 1) {
      labels =
          labels
              .withImage(text.without(key -> key.name().equals(NoDataColour.ITEM)))
              .withBand(0, band -> band.with(Metadata.Role.NODATA, levels.get(0)));
    }
    return new Contents(bands, List.of(), greys.map(labels::with).orElse(labels), memory);
  }

  private static boolean isGrey(List<StoredBand> rgb) {
    for (int y = 0; y < rgb.get(0).height(); y++) {
      Region row = new Region(0, y, rgb.get(0).width(), 1);
      float[] red = rgb.get(0).read(row, Conversion.NONE);
      if (!Arrays.equals(red, rgb.get(1).read(row, Conversion.NONE))
          || !Arrays.equals(red, rgb.get(2).read(row, Conversion.NONE))) {
        return false;
      }
    }
    return true;
  }

  private record Channel(Raster raster, int index, IntUnaryOperator lookup) implements StoredBand {
    @Override
    public int width() {
      return raster.getWidth();
    }

    @Override
    public int height() {
      return raster.getHeight();
    }

    @Override
    public boolean isInteger() {
      return true;
    }

    @Override
    public float[] read(Region region, Conversion conversion) {
      float[] samples = new float[region.size()];
      int[] row = new int[region.width()];
      double[] levels = new double[row.length];
      for (int y = 0; y < region.height(); y++) {
        raster.getSamples(region.x(), region.y() + y, row.length, 1, index, row);
        for (int x = 0; x < row.length; x++) {
          levels[x] = lookup.applyAsInt(row[x]);
        }
        conversion.real(levels, samples, y * row.length, row.length);
      }
      return samples;
    }
  }
}
