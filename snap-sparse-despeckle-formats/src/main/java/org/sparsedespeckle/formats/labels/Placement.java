package org.sparsedespeckle.formats.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The tags that place an image: by a transform, by control points or by rational polynomials. */
public record Placement(Tags tags) {
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINTS = 33922;
  private static final int MATRIX = 34264;
  private static final int RPC = 50844;

  private double[] doubles(int tag) {
    return tags.get(tag).map(Tag::doubles).orElse(new double[0]);
  }

  /** Returns how far from a pixel's corner the point lies that the tags speak of. */
  private double anchor() {
    return new GeoKeys(tags).isPoint() ? 0.5 : 0;
  }

  public Optional<GeoTransform> transform() {
    double[] scale = doubles(PIXEL_SCALE);
    double[] tie = doubles(TIE_POINTS);
    double[] m = doubles(MATRIX);
    Optional<GeoTransform> stated = Optional.empty();
    if (scale.length >= 2 && tie.length >= 6) {
      stated =
          GeoTransform.of(tie[3], scale[0], 0, tie[4], 0, -Math.abs(scale[1]))
              .map(transform -> transform.from(-tie[0], -tie[1]));
    }
    if (stated.isEmpty() && m.length == 16) {
      stated = GeoTransform.of(m[3], m[0], m[1], m[7], m[4], m[5]);
    }
    return stated.map(transform -> transform.from(-anchor(), -anchor()));
  }

  /** Returns the numbers of the control points and of the rational polynomials. */
  public List<Double> points() {
    return DoubleStream.concat(Arrays.stream(doubles(TIE_POINTS)), Arrays.stream(doubles(RPC)))
        .boxed()
        .toList();
  }

  public Tags with(GeoTransform transform) {
    GeoTransform t = transform.from(anchor(), anchor());
    Tags rest = tags.without(PIXEL_SCALE, TIE_POINTS, MATRIX);
    if (t.xByRow() == 0 && t.yByColumn() == 0 && t.yByRow() < 0) {
      return rest.with(PIXEL_SCALE, Tag.ofDoubles(t.xByColumn(), -t.yByRow(), 0))
          .with(TIE_POINTS, Tag.ofDoubles(0, 0, 0, t.x(), t.y(), 0));
    }
    double[] matrix = {t.xByColumn(), t.xByRow(), 0, t.x(), t.yByColumn(), t.yByRow(), 0, t.y()};
    matrix = Arrays.copyOf(matrix, 16);
    matrix[15] = 1;
    return rest.with(MATRIX, Tag.ofDoubles(matrix));
  }

  /** Takes the column, row, 0, x, y and z of each control point in turn. */
  public Tags withControlPoints(double[] points) {
    double anchor = anchor();
    double[] ties = new double[points.length];
    Arrays.setAll(ties, i -> i % 6 < 2 ? points[i] - anchor : points[i]);
    return tags.without(PIXEL_SCALE, MATRIX).with(TIE_POINTS, Tag.ofDoubles(ties));
  }

  public boolean hasRpc() {
    return tags.get(RPC).isPresent();
  }

  public Tags withRpc(double[] coefficients) {
    return tags.with(RPC, Tag.ofDoubles(coefficients));
  }
}
