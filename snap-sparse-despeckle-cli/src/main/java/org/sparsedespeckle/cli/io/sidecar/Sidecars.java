package org.sparsedespeckle.cli.io.sidecar;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.sparsedespeckle.cli.io.disk.InputFile;

/** Finds files beside an image from which GDAL takes georeferencing, no-data or scale. */
public final class Sidecars {
  private Sidecars() {}

  /** Returns a sentence for each such file. None of them is read into the image. */
  public static List<String> unread(InputFile file) {
    String name = String.valueOf(file.path().getFileName());
    String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    List<String> names = new ArrayList<>(List.of(name + ".aux.xml", name + ".msk"));
    for (String world : List.of(".tfw", ".TFW", ".pgw", ".jgw", ".wld")) {
      names.add(stem + world);
    }
    List<String> notes = new ArrayList<>();
    for (String other : names) {
      Path path = file.path().resolveSibling(other);
      if (Files.isRegularFile(path) && (!other.endsWith(".xml") || holdsMoreThanStatistics(path))) {
        notes.add(other + " is not read. To use what it holds, first run " + file.gdalCommand());
      }
    }
    return notes;
  }

  private static boolean holdsMoreThanStatistics(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return Pattern.compile("<(SRS|GeoTransform|GCPList|NoDataValue|Scale|Offset|UnitType)\\b")
          .matcher(new String(in.readNBytes(1 << 20), StandardCharsets.ISO_8859_1))
          .find();
    } catch (IOException e) {
      return true;
    }
  }
}
