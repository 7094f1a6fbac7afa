package org.sparsedespeckle.formats.envi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sparsedespeckle.formats.band.Contents;
import org.sparsedespeckle.formats.band.StoredBand;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Metadata.Role;
import org.sparsedespeckle.formats.labels.Tags;
import org.sparsedespeckle.formats.labels.Text;

/** Works out what an ENVI header says of the samples beside it, as GDAL does. */
public final class EnviFile {
  /** SNAP ends a band's description with its unit. */
  private static final Pattern UNIT = Pattern.compile(" Unit: (\\S{1,40})$");

  private EnviFile() {}

  /**
   * Reads the header.
   *
   * @param notes told what it holds and is not read
   */
  public static Contents read(InputFile file, Path header, Consumer<String> notes) {
    return read(file, EnviHeader.read(header), notes);
  }

  static Contents read(InputFile file, EnviHeader header, Consumer<String> notes) {
    RawLayout layout = RawLayout.of(file, header);
    String lengths =
        file.length()
            + " bytes, and "
            + header.path().getFileName()
            + " describes "
            + layout.length();
    if (file.length() < layout.length()) {
      throw file.damaged("it has " + lengths);
    } else if (file.length() > layout.length()) {
      notes.accept(
          "Warning: "
              + file.path().getFileName()
              + " has "
              + lengths
              + ". If the result looks wrong, check the header's size and type.");
    }
    List<StoredBand> bands =
        IntStream.range(0, layout.bands())
            .<StoredBand>mapToObj(index -> new RawBand(file, layout, index))
            .toList();
    Labels labels = new EnviPlace(file, header, notes).addTo(labels(header, layout.bands()));
    return new Contents(bands, List.of(), labels, 0);
  }

  private static Labels labels(EnviHeader header, int count) {
    List<String> names = header.list("band names");
    List<String> gains = numbers(header, "data gain values", count);
    List<String> offsets = numbers(header, "data offset values", count);
    Matcher unit = UNIT.matcher(header.get("description").orElse(""));
    Metadata shared =
        Metadata.NONE
            .with(Role.NODATA, header.get("data ignore value").orElse(""))
            .with(Role.UNITTYPE, count == 1 && unit.find() ? unit.group(1) : "");
    List<Metadata> bands = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      bands.add(
          shared
              .with(Role.DESCRIPTION, i < names.size() ? names.get(i) : "")
              .with(Role.SCALE, gains.get(i))
              .with(Role.OFFSET, offsets.get(i)));
    }
    return new Labels(Tags.NONE, Metadata.NONE, bands, Optional.empty(), List.of());
  }

  /**
   * Returns a number for each band, or blanks. A list of another length may have decimal commas.
   */
  private static List<String> numbers(EnviHeader header, String key, int count) {
    List<String> words = header.list(key);
    if (words.isEmpty()) {
      return Collections.nCopies(count, "");
    } else if (words.size() != count
        || !words.stream()
            .allMatch(word -> Double.isFinite(Text.number(word).orElse(Double.NaN)))) {
      throw header.refusal(key, "one number for each of " + count + " band(s)");
    }
    return words;
  }
}
