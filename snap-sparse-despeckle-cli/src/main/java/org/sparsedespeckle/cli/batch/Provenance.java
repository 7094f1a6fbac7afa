package org.sparsedespeckle.cli.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.labels.GdalMetadata;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.tiff.TiffOutline;
import org.sparsedespeckle.formats.write.OutputBand;

/**
 * The record, inside an output, of what made it. It holds no name and no time, so equal runs give
 * equal bytes. Its items have a metadata domain of their own, which GDAL keeps when it edits the
 * file and leaves out of a file that it derives from it.
 *
 * @param input this and the next two are the input's {@link Checksums}
 */
public record Provenance(RunSignature recipe, String input, String sample, String labels) {
  private static final String DOMAIN = Metadata.OWN_DOMAIN;

  /** Reads the whole input once. */
  public static Provenance of(ImageFile image, RunSignature recipe) throws IOException {
    return new Provenance(
        recipe,
        Checksums.whole(image.files().get(0)),
        Checksums.sample(image.files().get(0)),
        Checksums.labels(image));
  }

  /** Returns a file's record, if it has one. */
  static Optional<Provenance> in(TiffOutline file) {
    if (!file.gdalMetadata().contains('"' + DOMAIN + '"')) {
      return Optional.empty();
    }
    Map<String, String> items;
    try {
      items = GdalMetadata.read(file.gdalMetadata(), Labels.none(1)).bands().get(0).domain(DOMAIN);
    } catch (XMLStreamException e) {
      return Optional.empty();
    }
    RunSignature recipe =
        new RunSignature(
            items.getOrDefault("VERSION", ""),
            items.getOrDefault("FLAGS", ""),
            items.getOrDefault("STACK", ""));
    return Optional.ofNullable(items.get("INPUT"))
        .map(
            input ->
                new Provenance(
                    recipe,
                    input,
                    items.getOrDefault("INPUT_SAMPLE", ""),
                    items.getOrDefault("INPUT_LABELS", "")));
  }

  /** Returns the bands with this record on the first. */
  public List<OutputBand> stamp(List<OutputBand> bands) {
    List<OutputBand> stamped = new ArrayList<>();
    for (OutputBand band : bands) {
      Metadata metadata = stamped.isEmpty() ? band.metadata().with(items()) : band.metadata();
      stamped.add(new OutputBand(band.source(), metadata, band.isCopied(), band.isWide()));
    }
    return stamped;
  }

  private Map<Metadata.Key, String> items() {
    Map<Metadata.Key, String> items = new LinkedHashMap<>();
    items.put(new Metadata.Key(DOMAIN, "VERSION"), recipe.version());
    items.put(new Metadata.Key(DOMAIN, "FLAGS"), recipe.flags());
    items.put(new Metadata.Key(DOMAIN, "INPUT"), input);
    items.put(new Metadata.Key(DOMAIN, "INPUT_SAMPLE"), sample);
    items.put(new Metadata.Key(DOMAIN, "INPUT_LABELS"), labels);
    items.put(new Metadata.Key(DOMAIN, "STACK"), recipe.stack());
    items.values().removeIf(String::isEmpty);
    return items;
  }
}
