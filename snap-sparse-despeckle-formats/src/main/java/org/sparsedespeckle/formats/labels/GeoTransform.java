package org.sparsedespeckle.formats.labels;

import java.util.Arrays;
import java.util.Optional;

/**
 * Where pixels lie on the map: the outer corner of the first, and the steps from one column and one
 * row to the next. The order is GDAL's.
 */
public record GeoTransform(
    double x, double xByColumn, double xByRow, double y, double yByColumn, double yByRow) {
  /** Returns the transform of six numbers, unless they place no image. */
  public static Optional<GeoTransform> of(double... six) {
    if (six.length != 6 || !Arrays.stream(six).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    return Optional.of(new GeoTransform(six[0], six[1], six[2], six[3], six[4], six[5]))
        .filter(transform -> transform.determinant() != 0);
  }

  private double determinant() {
    return xByColumn * yByRow - xByRow * yByColumn;
  }

  /** Returns the transform that starts at another place in the image. */
  public GeoTransform from(double column, double row) {
    return new GeoTransform(
        x + column * xByColumn + row * xByRow,
        xByColumn,
        xByRow,
        y + column * yByColumn + row * yByRow,
        yByColumn,
        yByRow);
  }

  /** Returns the column of this transform at which another starts. */
  public double column(GeoTransform other) {
    return ((other.x - x) * yByRow - (other.y - y) * xByRow) / determinant();
  }

  /** Returns the row of this transform at which another starts. */
  public double row(GeoTransform other) {
    return ((other.y - y) * xByColumn - (other.x - x) * yByColumn) / determinant();
  }
}
