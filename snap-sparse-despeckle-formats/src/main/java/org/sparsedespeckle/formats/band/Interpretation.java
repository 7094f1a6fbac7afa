package org.sparsedespeckle.formats.band;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.disk.Shell;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Metadata.Role;
import org.sparsedespeckle.formats.labels.Palette;
import org.sparsedespeckle.formats.labels.Text;

/** The bands that a file's numbers, labels and masks add up to. */
public record Interpretation(List<Band> bands, Optional<NoDataColour> noDataColour) {
  private static final List<String> RGB = List.of("Red", "Green", "Blue");

  /**
   * Applies palette and masks.
   *
   * @param notes told what the user should know of it
   */
  public static Interpretation of(InputFile file, Contents contents, Consumer<String> notes) {
    List<StoredBand> stored = contents.bands();
    Labels labels = contents.labels();
    Optional<NoDataColour> colour = NoDataColour.of(stored, labels.image());
    List<PixelMask> shared = new ArrayList<>();
    colour.ifPresent(shared::add);
    IntStream.range(1, stored.size())
        .filter(i -> Band.isAlpha(labels.bands().get(i)))
        .findFirst()
        .ifPresent(alpha -> shared.add(PixelMask.whereZero(stored.get(alpha))));
    Set<String> warnings = new LinkedHashSet<>();
    List<Band> bands = new ArrayList<>();
    for (int i = 0; i < stored.size(); i++) {
      Metadata metadata = checked(file, labels.bands().get(i), warnings::add);
      if (i == 0 && Band.isAlpha(metadata)) {
        metadata = metadata.without(Role.COLORINTERP);
      }
      List<PixelMask> masks = new ArrayList<>(shared);
      if (!contents.masks().isEmpty()) {
        masks.add(PixelMask.whereZero(contents.masks().get(i % contents.masks().size())));
      }
      masks = Band.isAlpha(metadata) ? List.of() : masks;
      if (i == 0 && labels.palette().isPresent() && stored.get(0).isInteger()) {
        bands.addAll(shown(stored.get(0), metadata, masks, labels.palette().get(), notes));
      } else {
        bands.add(new Band(stored.get(i), metadata, masks));
      }
    }
    warnings.forEach(notes);
    return new Interpretation(List.copyOf(bands), colour);
  }

  private static Metadata checked(InputFile file, Metadata metadata, Consumer<String> notes) {
    for (Role role : List.of(Role.SCALE, Role.OFFSET)) {
      String text = metadata.get(role).orElse("1");
      if (!Double.isFinite(Text.number(text).orElse(Double.NaN))) {
        String what = role.name().toLowerCase(Locale.ROOT);
        throw new BadInputException(
            file.path()
                + " declares the "
                + what
                + " '"
                + text
                + "', which is no finite number. Set the right one, as in gdal_translate -a_"
                + what
                + (role == Role.SCALE ? " 1 " : " 0 ")
                + Shell.word(file.path())
                + " mended.tif");
      }
    }
    String noData = metadata.get(Role.NODATA).orElse("0");
    if (Text.number(noData).isPresent()) {
      return metadata;
    }
    // C's atof takes as much of the text as is a number, and else gives 0.
    String start =
        noData.strip().replaceFirst("(?s)^([-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?)?.*", "$1");
    String value = start.isEmpty() ? "0" : start;
    notes.accept(
        "The no-data value '"
            + noData
            + "' is no number, and is read as "
            + value
            + ", as GDAL does. To change that, give --nodata.");
    return metadata.with(Role.NODATA, value);
  }

  /** Returns the bands that one with a palette stands for. */
  private static List<Band> shown(
      StoredBand stored,
      Metadata given,
      List<PixelMask> masks,
      Palette palette,
      Consumer<String> notes) {
    Metadata metadata = given.without(Role.COLORINTERP);
    Band numbers = new Band(stored, metadata, masks);
    PaletteBand greys = new PaletteBand(stored, palette, 0);
    // A scale speaks of the stored numbers, so the palette is only for show.
    if (numbers.holdsIntegers()) {
      if (greys.showsOnlyGreys(new Conversion(1, 0, numbers.missing(), false))) {
        return List.of(new Band(greys, metadata, masks));
      } else if (!palette.isRamp()) {
        notes.accept("The palette has colours, which are read as red, green and blue bands.");
        return IntStream.range(0, RGB.size())
            .mapToObj(
                i ->
                    new Band(
                        new PaletteBand(stored, palette, i),
                        metadata.with(Role.COLORINTERP, RGB.get(i)),
                        masks))
            .toList();
      }
    }
    notes.accept(
        "The palette only colours a measure: the stored numbers are read, and it is left out.");
    return List.of(numbers);
  }
}
