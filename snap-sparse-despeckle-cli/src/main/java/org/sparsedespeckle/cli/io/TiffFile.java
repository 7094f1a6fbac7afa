package org.sparsedespeckle.cli.io;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.sparsedespeckle.cli.io.TiffBand.Meaning;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Unit;

/** Works out what a TIFF's tags mean, as GDAL and SNAP write them. */
final class TiffFile {
  private static final int SNAP_HEADER = 65000;

  /** Date, author, copyright, the six tags of GeoTIFF, and rational polynomial coefficients. */
  private static final List<Integer> INHERITED =
      List.of(306, 315, 33432, 33550, 33922, 34264, 34735, 34736, 34737, 50844);

  /** The bits of NewSubfileType. */
  private static final int OVERVIEW = 1;

  private static final int MASK = 4;

  private final InputFile file;
  private final TiffTags tags;
  private final TiffBlocks blocks;
  private final TiffLayout layout;
  private final List<SnapBand> snapBands;

  private TiffFile(InputFile file, TiffTags tags, Scratch scratch) {
    this.file = file;
    this.tags = tags;
    blocks = new TiffBlocks(file, tags, scratch);
    layout = blocks.layout();
    snapBands = snapBands();
  }

  static Contents read(InputFile file, Scratch scratch) {
    List<TiffTags> images = TiffTags.read(file);
    TiffFile first = new TiffFile(file, images.get(0), scratch);
    Labels labels = first.labels();
    List<Band> bands = new ArrayList<>();
    for (int i = 0; i < first.layout.bands; i++) {
      bands.add(first.band(i, labels.metadata()));
    }
    Optional<Band> mask = bands.stream().filter(Band::isAlpha).findFirst();
    List<String> notes = new ArrayList<>();
    for (TiffTags other : images.subList(1, images.size())) {
      long kind = other.number(TIFF.TAG_SUBFILE_TYPE, 0) & (OVERVIEW | MASK);
      if (kind == 0) {
        notes.add("The file holds several images, and only the first is read.");
        break;
      } else if (kind == MASK) {
        mask = Optional.of(first.mask(new TiffBlocks(file, other, scratch)));
      }
    }
    long memory = first.blocks.memory();
    return mask.isPresent()
        ? new Contents(MaskedBand.apply(bands, mask.get()), labels.masked(), notes, 2 * memory)
        : new Contents(List.copyOf(bands), labels, notes, memory);
  }

  private Band mask(TiffBlocks mask) {
    if (mask.layout().width != layout.width || mask.layout().height != layout.height) {
      throw file.damaged("its mask has another size than its image");
    }
    Meaning meaning = new Meaning(Optional.empty(), Optional.empty(), true);
    return new TiffBand(mask, 0, meaning, Conversion.NONE);
  }

  private Band band(int index, GdalMetadata metadata) {
    long[] extra = tags.numbers(TIFF.TAG_EXTRA_SAMPLES);
    int place = index - (layout.bands - extra.length);
    boolean alpha = index > 0 && place >= 0 && (extra[place] == 1 || extra[place] == 2);
    Optional<Unit> unit = metadata.get(index, GdalMetadata.UNIT).flatMap(Unit::fromLabel);
    Meaning meaning = new Meaning(metadata.get(index, GdalMetadata.NAME), unit, alpha);
    double scale = number(metadata.get(index, GdalMetadata.SCALE).orElse("1"), "scale");
    double offset = number(metadata.get(index, GdalMetadata.OFFSET).orElse("0"), "offset");
    if (!Double.isFinite(scale) || !Double.isFinite(offset)) {
      throw file.damaged("its scale or offset is not finite");
    }
    Conversion conversion = new Conversion(scale, offset, noData(index), layout.complex);
    return new TiffBand(blocks, index, meaning, alpha ? Conversion.NONE : conversion);
  }

  private Labels labels() {
    List<Entry> inherited = new ArrayList<>();
    for (int tag : INHERITED) {
      if (tags.has(tag)) {
        inherited.add(tags.copy(tag));
      }
    }
    GdalMetadata metadata = gdalMetadata();
    for (int i = 0; i < snapBands.size(); i++) {
      metadata = snapBands.get(i).complete(metadata, i);
    }
    // An output has one no-data value, where SNAP has one for each band.
    boolean shared =
        IntStream.range(1, snapBands.size()).allMatch(i -> noData(i).equals(noData(0)));
    return new Labels(
        inherited, metadata, shared ? noData(0) : Optional.of(NoData.near(Double.NaN)));
  }

  private Optional<NoData> noData(int band) {
    Optional<String> text = tags.text(TiffHeader.GDAL_NODATA);
    if (text.isEmpty() && !snapBands.isEmpty()) {
      text = snapBands.get(band).noData();
    }
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double value = number(text.get(), "no-data value");
    return Optional.of(layout.type.isInteger() ? NoData.exactly(value) : NoData.near(value));
  }

  private GdalMetadata gdalMetadata() {
    Optional<String> xml = tags.text(TiffHeader.GDAL_METADATA);
    try {
      return xml.isPresent() ? GdalMetadata.parse(xml.get()) : GdalMetadata.empty();
    } catch (XMLStreamException e) {
      throw file.damaged("its GDAL metadata is not XML", e);
    }
  }

  private List<SnapBand> snapBands() {
    if (!tags.hasText(SNAP_HEADER)) {
      return List.of();
    }
    List<SnapBand> bands;
    try {
      bands = SnapBand.parse(tags.text(SNAP_HEADER).orElse(""));
    } catch (XMLStreamException e) {
      throw file.damaged("its SNAP header is not XML", e);
    }
    if (bands.stream().anyMatch(SnapBand::needsSnap)) {
      throw new BadInputException(
          file.path()
              + " holds i and q bands or log-scaled ones, which SNAP reads: run "
              + InputFile.gptCommand(file.path()));
    }
    return bands.size() == layout.bands ? bands : List.of();
  }

  private double number(String text, String what) {
    try {
      return NoData.parse(text);
    } catch (NumberFormatException e) {
      throw file.damaged("its " + what + " is not a number", e);
    }
  }
}
