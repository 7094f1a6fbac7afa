package org.sparsedespeckle.formats.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.band.Contents;
import org.sparsedespeckle.formats.band.SampleType;
import org.sparsedespeckle.formats.band.StoredBand;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.disk.Scratch;
import org.sparsedespeckle.formats.labels.GdalMetadata;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Metadata.Role;
import org.sparsedespeckle.formats.labels.Palette;
import org.sparsedespeckle.formats.labels.SnapBand;
import org.sparsedespeckle.formats.labels.Tag;
import org.sparsedespeckle.formats.labels.Tags;
import org.sparsedespeckle.formats.labels.Xml;

/** Works out what a TIFF's tags mean, as GDAL and SNAP write them. */
public final class TiffFile {
  private static final int SNAP_HEADER = 65000;

  /**
   * Name, description, resolution, software, date, author, computer, XMP, copyright, the six tags
   * of GeoTIFF, rational polynomial coefficients, and the two tags of DGIWG.
   */
  private static final List<Integer> INHERITED =
      List.of(
          269, 270, 282, 283, 296, 305, 306, 315, 316, 700, 33432, 33550, 33922, 34264, 34735,
          34736, 34737, 50844, 50908, 50909);

  /** The bits of NewSubfileType. */
  private static final int OVERVIEW = 1;

  private static final int MASK = 4;

  /** The values of PhotometricInterpretation that are more than grey. */
  private static final int MIN_IS_WHITE = 0;

  private static final int PALETTE = 3;
  private static final Map<Long, List<String>> COLOURS =
      Map.of(
          2L, List.of("Red", "Green", "Blue"), 5L, List.of("Cyan", "Magenta", "Yellow", "Black"));

  private final InputFile file;
  private final TiffTags tags;
  private final TiffLayout layout;
  private final Consumer<String> notes;

  private TiffFile(InputFile file, TiffTags tags, TiffLayout layout, Consumer<String> notes) {
    this.file = file;
    this.tags = tags;
    this.layout = layout;
    this.notes = notes;
  }

  /** Returns whether a file starts as a TIFF or a BigTIFF does. */
  public static boolean recognises(InputFile file) {
    return List.of("49492a00", "49492b00", "4d4d002a", "4d4d002b").contains(file.magic());
  }

  /**
   * Reads the header.
   *
   * @param notes told what the file holds and is not read
   */
  public static Contents read(InputFile file, Scratch scratch, Consumer<String> notes) {
    List<TiffTags> images = TiffTags.read(file);
    TiffBlocks blocks = new TiffBlocks(file, images.get(0), scratch);
    TiffLayout layout = blocks.layout();
    if (blocks.unfinished() > 0) {
      notes.accept(
          "Warning: "
              + blocks.unfinished()
              + " of the file's strips or tiles have a place but no length, and are read as empty, as in GDAL. If the image has holes, make the file again.");
    }
    List<StoredBand> masks = List.of();
    long memory = blocks.memory();
    for (TiffTags other : images.subList(1, images.size())) {
      long kind = other.number(TIFF.TAG_SUBFILE_TYPE, 0) & (OVERVIEW | MASK);
      if (kind == 0) {
        notes.accept("The file holds several images, and only the first is read.");
        break;
      } else if (kind == MASK && masks.isEmpty()) {
        TiffBlocks mask = new TiffBlocks(file, other, scratch);
        if (mask.layout().width != layout.width || mask.layout().height != layout.height) {
          throw file.damaged("its mask has another size than its image");
        }
        masks = bands(mask);
        memory += mask.memory();
      }
    }
    Labels labels = new TiffFile(file, images.get(0), layout, notes).labels();
    return new Contents(bands(blocks), masks, labels, memory);
  }

  private static List<StoredBand> bands(TiffBlocks blocks) {
    return IntStream.range(0, blocks.layout().bands)
        .<StoredBand>mapToObj(index -> new TiffBand(blocks, index))
        .toList();
  }

  private Labels labels() {
    Map<Integer, Tag> inherited = new TreeMap<>();
    for (int number : INHERITED) {
      tags.get(number).ifPresent(tag -> inherited.put(number, tag));
    }
    Labels labels = colours(Labels.none(layout.bands).with(new Tags(inherited)));
    List<SnapBand> snapBands = snapBands();
    String noData = tags.text(Tags.GDAL_NODATA).orElse("");
    for (int i = 0; i < layout.bands; i++) {
      Metadata snap = snapBands.isEmpty() ? Metadata.NONE : snapBands.get(i).metadata();
      labels = labels.withBand(i, band -> band.with(snap).with(Role.NODATA, noData));
    }
    Optional<String> xml = tags.text(Tags.GDAL_METADATA);
    try {
      return xml.isPresent() ? GdalMetadata.read(xml.get(), labels) : labels;
    } catch (XMLStreamException e) {
      notes.accept(unparsable("GDAL's metadata", e));
      return labels;
    }
  }

  private Labels colours(Labels plain) {
    long photometric = tags.number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1);
    List<String> colours = COLOURS.getOrDefault(photometric, List.of());
    Labels labels = colours.size() <= layout.bands ? plain.withColours(colours) : plain;
    long[] extra = tags.numbers(TIFF.TAG_EXTRA_SAMPLES);
    for (int i = 0; i < extra.length; i++) {
      if (extra[i] == 1 || extra[i] == 2) {
        labels =
            labels.withBand(
                layout.bands - extra.length + i, band -> band.with(Role.COLORINTERP, "Alpha"));
      }
    }
    boolean indices = layout.type == SampleType.UINT8 || layout.type == SampleType.UINT16;
    if (photometric == MIN_IS_WHITE && indices) {
      return labels.with(Palette.minIsWhite(layout.bits));
    } else if (photometric == MIN_IS_WHITE) {
      notes.accept(
          "The file is marked min-is-white, but its type has no black: the numbers are read as they are.");
    } else if (indices && tags.has(TIFF.TAG_COLOR_MAP)) {
      long[] map = tags.numbers(TIFF.TAG_COLOR_MAP);
      if (map.length == 3 << layout.bits) {
        return labels.with(Palette.ofColourMap(map));
      } else if (photometric == PALETTE) {
        throw file.damaged("its palette has the wrong size");
      }
    }
    return labels;
  }

  private List<SnapBand> snapBands() {
    if (!tags.hasText(SNAP_HEADER)) {
      return List.of();
    }
    List<SnapBand> bands;
    try {
      bands = SnapBand.parse(tags.text(SNAP_HEADER).orElse(""));
    } catch (XMLStreamException e) {
      notes.accept(unparsable("SNAP's header", e));
      return List.of();
    }
    if (bands.stream().anyMatch(SnapBand::isLogScaled)) {
      throw new BadInputException(
          file.path()
              + " holds log-scaled bands, which SNAP reads: run "
              + InputFile.gptCommand(file.path()));
    }
    return bands.size() == layout.bands ? bands : List.of();
  }

  private static String unparsable(String what, XMLStreamException failure) {
    return what
        + " in the file is not read, since it is not valid XML ("
        + Xml.reason(failure)
        + "). If it held a unit, scale or offset, give --unit, --scale or --offset.";
  }
}
