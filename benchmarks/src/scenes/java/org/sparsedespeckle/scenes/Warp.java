package org.sparsedespeckle.scenes;

/**
 * A grid that is turned against its source, and finer or coarser along each of the source's axes.
 *
 * @param turn in radians
 */
public record Warp(double zoomX, double zoomY, double turn, Kernel kernel) {
  /** How a value between samples is found. */
  public enum Kernel {
    NEAREST,
    BILINEAR,
    CUBIC
  }

  public static final Warp NONE = new Warp(1, 1, 0, Kernel.NEAREST);

  /** Returns the width of the source that covers a grid of a given size. */
  public int sourceWidth(int width, int height) {
    return (int) ((Math.abs(Math.cos(turn)) * width + Math.abs(Math.sin(turn)) * height) / zoomX)
        + 6;
  }

  /** Returns the height of that source. */
  public int sourceHeight(int width, int height) {
    return (int) ((Math.abs(Math.sin(turn)) * width + Math.abs(Math.cos(turn)) * height) / zoomY)
        + 6;
  }

  /** Returns the middle of a source on this grid. */
  public Chip apply(Chip source, int width, int height) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    return Chip.of(
        width,
        height,
        (x, y) -> {
          double east = x - width / 2.0;
          double south = y - height / 2.0;
          // The odd offset keeps positions off the ties between two samples.
          double u = source.width() / 2.0 + 0.2 + (cos * east + sin * south) / zoomX;
          double v = source.height() / 2.0 + 0.2 + (cos * south - sin * east) / zoomY;
          return switch (kernel) {
            case NEAREST -> source.get((int) Math.round(u), (int) Math.round(v));
            case BILINEAR -> bilinear(source, u, v);
            case CUBIC -> cubic(source, u, v);
          };
        });
  }

  private static double bilinear(Chip source, double u, double v) {
    int x = (int) u;
    int y = (int) v;
    double upper = (x + 1 - u) * source.get(x, y) + (u - x) * source.get(x + 1, y);
    double lower = (x + 1 - u) * source.get(x, y + 1) + (u - x) * source.get(x + 1, y + 1);
    return (y + 1 - v) * upper + (v - y) * lower;
  }

  private static double cubic(Chip source, double u, double v) {
    int x = (int) u;
    int y = (int) v;
    return spline(
        alongRow(source, x, y - 1, u - x),
        alongRow(source, x, y, u - x),
        alongRow(source, x, y + 1, u - x),
        alongRow(source, x, Math.min(y + 2, source.height() - 1), u - x),
        v - y);
  }

  private static double alongRow(Chip source, int x, int y, double share) {
    int last = Math.min(x + 2, source.width() - 1);
    return spline(
        source.get(x - 1, y), source.get(x, y), source.get(x + 1, y), source.get(last, y), share);
  }

  /** Returns Catmull and Rom's curve at a share of the way from b to c. */
  private static double spline(double a, double b, double c, double d, double share) {
    return b
        + share / 2 * (c - a + share * (2 * a - 5 * b + 4 * c - d + share * (3 * (b - c) + d - a)));
  }
}
