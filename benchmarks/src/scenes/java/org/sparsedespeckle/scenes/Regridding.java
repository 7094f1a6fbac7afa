package org.sparsedespeckle.scenes;

import org.sparsedespeckle.simulation.Speckle;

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

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final Warp warp;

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
    warp =
        new Warp(
            zoomX,
            zoomY,
            Math.toRadians(degrees),
            bilinear ? Warp.Kernel.BILINEAR : Warp.Kernel.NEAREST);
  }

  public String description() {
    return description;
  }

  /** Returns farmland that got its speckle on the radar's grid and was then put on this one. */
  public Trial farmland(int width, int height, long seed) {
    Chip ground =
        Grounds.farmland(warp.sourceWidth(width, height), warp.sourceHeight(width, height), seed);
    Chip noisy = ground.under(Speckle.correlated(looks, correlation, correlation, seed));
    return new Trial(warp.apply(noisy, width, height), warp.apply(ground, width, height));
  }
}
