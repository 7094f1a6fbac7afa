package org.sparsedespeckle.simulation;

/** The grids that speckle ends up on after terrain correction or oversampling. */
public enum Regridding {
  NATIVE("GRD as delivered", 4, 0.52, 1, 1, 0, false),
  NEAREST_12("nearest, turned 12 degrees", 4, 0.52, 1, 1, 12, false),
  NEAREST_45("nearest, turned 45 degrees", 4, 0.52, 1, 1, 45, false),
  LON_LAT("nearest, longitude and latitude at 70 N", 4, 0.52, 2.9, 1, 12, false),
  BILINEAR_X2("bilinear, twice as fine", 4, 0.52, 2, 2, 12, true),
  NEAREST_X3("nearest, three times as fine", 4, 0.52, 3, 3, 12, false),
  GEOCODED_SLC("single look, bilinear, 1 x 4 times as fine", 1, 0.25, 1, 4, 12, true),
  SPOTLIGHT("single look, oversampled four times", 1, 0.875, 1, 1, 0, false);

  private final String description;
  private final double looks;
  private final double correlation;
  private final double zoomX;
  private final double zoomY;
  private final double turn;
  private final boolean bilinear;

  Regridding(
      String description,
      double looks,
      double correlation,
      double zoomX,
      double zoomY,
      double degrees,
      boolean bilinear) {
    this.description = description;
    this.looks = looks;
    this.correlation = correlation;
    this.zoomX = zoomX;
    this.zoomY = zoomY;
    this.turn = Math.toRadians(degrees);
    this.bilinear = bilinear;
  }

  public String description() {
    return description;
  }

  /** Returns farmland that got its speckle on the radar's grid and was then put on this one. */
  public Trial farmland(int width, int height, long seed) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    Chip ground =
        Grounds.farmland(
            (int) ((cos * width + sin * height) / zoomX) + 6,
            (int) ((sin * width + cos * height) / zoomY) + 6,
            seed);
    Chip noisy = ground.under(Speckle.correlated(looks, correlation, correlation, seed));
    return new Trial(resample(noisy, width, height), resample(ground, width, height));
  }

  private Chip resample(Chip source, int width, int height) {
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
          return bilinear
              ? between(source, u, v)
              : source.get((int) Math.round(u), (int) Math.round(v));
        });
  }

  private static double between(Chip source, double u, double v) {
    int x = (int) u;
    int y = (int) v;
    double upper = (x + 1 - u) * source.get(x, y) + (u - x) * source.get(x + 1, y);
    double lower = (x + 1 - u) * source.get(x, y + 1) + (u - x) * source.get(x + 1, y + 1);
    return (y + 1 - v) * upper + (v - y) * lower;
  }
}
