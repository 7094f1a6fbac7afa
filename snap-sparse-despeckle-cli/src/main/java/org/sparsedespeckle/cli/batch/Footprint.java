package org.sparsedespeckle.cli.batch;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.disk.Shell;
import org.sparsedespeckle.formats.labels.CoordinateSystem;
import org.sparsedespeckle.formats.labels.GeoTransform;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Placement;

/**
 * Where the pixels of a file lie.
 *
 * @param points the control points or polynomials of an image that has no transform
 */
record Footprint(
    FileJob job,
    int width,
    int height,
    int bands,
    CoordinateSystem system,
    Optional<GeoTransform> transform,
    List<Double> points) {
  /** Grids count as one if no pixel is further than this share of its size from its place. */
  private static final double TOLERANCE = 0.02;

  private static final int MAX_DISTANCE = 50_000_000;

  static Footprint of(FileJob job, ImageFile image) {
    Labels labels = image.labels();
    Placement placement = new Placement(labels.tags());
    Optional<GeoTransform> transform = placement.transform();
    return new Footprint(
        job,
        image.width(),
        image.height(),
        image.bands().size(),
        labels.system(),
        transform,
        transform.isPresent() ? List.of() : placement.points());
  }

  /** Returns the pixels that this image takes on the grid of another. */
  Region on(Footprint grid) {
    if (transform.isEmpty() || grid.transform.isEmpty()) {
      return new Region(0, 0, width, height);
    }
    GeoTransform base = grid.transform.get();
    return new Region(
        (int) Math.round(base.column(transform.get())),
        (int) Math.round(base.row(transform.get())),
        width,
        height);
  }

  /** Returns how this image's grid differs from another's, as the rest of a sentence about it. */
  Optional<String> difference(Footprint grid) {
    if (transform.isPresent() != grid.transform.isPresent()) {
      return Optional.of(
          transform.isPresent()
              ? "it is on a map grid, and the other is not"
              : "it is on no map grid");
    } else if (transform.isPresent() && !system.text().equals(grid.system.text())) {
      return Optional.of("its coordinate system is " + system.name() + ", " + contrast(grid));
    } else if (transform.isPresent() && system.hasOddAxes() != grid.system.hasOddAxes()) {
      return Optional.of("its x and y are in another order");
    } else if (transform.isPresent() && grid.transform.isPresent()) {
      return difference(transform.get(), grid.transform.get());
    } else if (width != grid.width || height != grid.height) {
      return Optional.of(
          "it has "
              + width
              + " x "
              + height
              + " pixels, not "
              + grid.width
              + " x "
              + grid.height
              + ", and no map grid to place them by");
    }
    return points.equals(grid.points)
        ? Optional.empty()
        : Optional.of("it has other control points");
  }

  private Optional<String> difference(GeoTransform own, GeoTransform base) {
    double column = base.column(own);
    double row = base.row(own);
    GeoTransform right = own.from(width, 0);
    GeoTransform below = own.from(0, height);
    double drift =
        Math.max(
            Math.hypot(base.column(right) - column - width, base.row(right) - row),
            Math.hypot(base.column(below) - column, base.row(below) - row - height));
    double x = column - Math.rint(column);
    double y = row - Math.rint(row);
    if (drift > TOLERANCE) {
      return Optional.of(
          pixel(own).equals(pixel(base))
              ? "its rows or columns run another way"
              : "its pixels measure " + pixel(own) + ", not " + pixel(base));
    } else if (Math.max(Math.abs(x), Math.abs(y)) > TOLERANCE) {
      return Optional.of(
          String.format(Locale.ROOT, "it is shifted by %.2f of a pixel in x and %.2f in y", x, y));
    }
    return Math.hypot(column, row) > MAX_DISTANCE
        ? Optional.of("it lies too far away")
        : Optional.empty();
  }

  /** Only some codes are known by their definitions, so the two may be one system after all. */
  private String contrast(Footprint grid) {
    if (system.hasCode() == grid.system.hasCode()
        || system.isUnknown()
        || grid.system.isUnknown()) {
      return "not "
          + (system.name().equals(grid.system.name()) ? "the other's" : grid.system.name());
    }
    return "and the other's is written as " + grid.system.name();
  }

  /** Returns the coordinate system as an argument of GDAL's programs, after {@link #saveSystem}. */
  private String systemArgument() {
    return system.hasCode() ? system.text() : nameWith("_system.txt");
  }

  /** Returns what must run first if the system has no code. cmd.exe has no {@code $(...)}. */
  private String saveSystem() {
    if (system.hasCode() || system.isUnknown()) {
      return "";
    }
    // Given WKT with a false code, GDAL would write the code alone.
    String form = system.hasFalseCode() ? "proj4 " : "wkt2 ";
    return "gdalsrsinfo --single-line -o " + form + path() + " > " + systemArgument() + " && ";
  }

  private String path() {
    return Shell.word(job.input());
  }

  /** Returns a name for a changed copy, which differs from that of the other files' copies. */
  private String copyName() {
    return nameWith("_aligned.tif");
  }

  private String nameWith(String ending) {
    String stem = String.valueOf(job.input().getFileName()).replaceFirst("\\.[^.]*$", "");
    return Shell.word(Path.of(stem + ending));
  }

  private static String pixel(GeoTransform t) {
    return number(Math.hypot(t.xByColumn(), t.yByColumn()))
        + " x "
        + number(Math.hypot(t.xByRow(), t.yByRow()));
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(15)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Returns what to do to bring an image onto the grid of this one. */
  String remedy(Footprint other) {
    String snap = "coregister the files in SNAP with CreateStack";
    if (transform.isEmpty() || other.transform.isEmpty()) {
      return "Terrain-correct all to one grid, " + snap + ", or leave this one out.";
    }
    if (system.isUnknown() && !other.system.isUnknown()) {
      return "Leave this one out, or give its system to each file that has none: "
          + other.saveSystem()
          + "gdal_translate -a_srs "
          + String.join(" ", other.systemArgument(), path(), copyName());
    }
    GeoTransform t = transform.get();
    if (system.hasOddAxes()
        || t.xByRow() != 0
        || t.yByColumn() != 0
        || t.yByRow() > 0
        || t.xByColumn() < 0) {
      return "Leave this one out, or " + snap + ".";
    }
    GeoTransform end = t.from(width, height);
    return "Leave this one out, or resample it: "
        + saveSystem()
        + "gdalwarp -r near"
        + (system.isUnknown() ? "" : " -t_srs " + systemArgument())
        + (" -te "
            + number(t.x())
            + " "
            + number(end.y())
            + " "
            + number(end.x())
            + " "
            + number(t.y()))
        + (" -ts " + width + " " + height + " " + other.path() + " " + other.copyName());
  }
}
