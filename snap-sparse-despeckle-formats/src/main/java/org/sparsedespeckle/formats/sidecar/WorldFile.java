package org.sparsedespeckle.formats.sidecar;

import java.util.List;
import org.sparsedespeckle.formats.labels.GeoTransform;

/** Reads a world file: six lines that place the centre of the first pixel. */
final class WorldFile {
  private WorldFile() {}

  static GeoTransform parse(String text) throws BadSidecarException {
    List<String> words =
        text.lines()
            .map(line -> line.replaceAll("[\\h\\p{Cc}]", " ").strip())
            .filter(line -> !line.isEmpty())
            .limit(6)
            .map(line -> line.replaceFirst(" +[^\\d\\s].*", ""))
            .toList();
    double[] n = BadSidecarException.numbers(words, "it");
    if (n.length < 6) {
      throw new BadSidecarException("it has " + n.length + " of 6 lines");
    }
    return GeoTransform.of(n[4], n[0], n[2], n[5], n[1], n[3])
        .orElseThrow(() -> new BadSidecarException("its pixels have no size"))
        .from(-0.5, -0.5);
  }
}
