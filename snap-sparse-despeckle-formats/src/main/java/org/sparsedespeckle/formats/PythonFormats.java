package org.sparsedespeckle.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.disk.InputFile;

/** Refuses the formats that only the Python package reads, and says so. */
public final class PythonFormats {
  private record Format(String name, String magic, String ending) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("a VRT", "3c565254", "vrt"),
          new Format("NetCDF", "4344460[125]", "nc|cdf"),
          new Format("HDF5 or NetCDF", "89484446", "h5|he5|hdf5?|nc4?"),
          new Format("JPEG 2000", "0000000c|ff4fff51", "jp2|j2k|jpx"));

  private PythonFormats() {}

  /**
   * Refuses a file by its first bytes or its name.
   *
   * @param hasHeader whether an ENVI header lies beside it. Raw samples may have any first bytes or
   *     any name, so then both must fit.
   */
  static void refuse(InputFile file, boolean hasHeader) {
    String magic = file.magic();
    String name = file.path().toString().toLowerCase(Locale.ROOT);
    for (Format format : FORMATS) {
      boolean starts = magic.matches(format.magic());
      boolean ends = name.matches("(?s).*\\.(" + format.ending() + ")");
      // A VRT may start with a declaration, and HDF5 with a block of the user's.
      boolean known = FORMATS.stream().anyMatch(any -> magic.matches(any.magic()));
      if (hasHeader ? starts && ends : known ? starts : ends) {
        throw refusal(file.path(), format.name());
      }
    }
  }

  /** Refuses a folder if it is a Zarr store. */
  public static void refuseZarr(Path folder) {
    if (Stream.of(".zgroup", ".zarray", "zarr.json").map(folder::resolve).anyMatch(Files::exists)) {
      throw refusal(folder, "Zarr");
    }
  }

  private static BadInputException refusal(Path path, String format) {
    return new BadInputException(
        path
            + " looks like "
            + format
            + ", which the command line does not read: filter it with the Python package"
            + " sparse-despeckle, as docs/python.md shows, or convert it with gdal_translate.");
  }
}
