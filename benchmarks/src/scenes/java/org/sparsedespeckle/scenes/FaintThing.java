package org.sparsedespeckle.scenes;

/** Things that hardly stand out of 4-look speckle, repeated all over flat ground of level 1. */
public enum FaintThing {
  BOAT("boat, 3 x 3 pixels", 7),
  BRIGHT_LINE("bright line, 2 pixels wide", 5),
  DARK_LINE("dark line, 2 pixels wide", -6),
  POND("pond, 5 pixels across", -10);

  private static final int SPACING = 32;

  private final String description;
  private final int contrast;

  FaintThing(String description, int contrast) {
    this.description = description;
    this.contrast = contrast;
  }

  public String description() {
    return description + ", " + (contrast > 0 ? "+" : "") + contrast + " dB";
  }

  /** Returns a square of these things under speckle, with lines turned from the vertical. */
  public Trial scattered(int side, double degrees, long seed) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    Chip.Mask where =
        (x, y) -> {
          int dx = x % SPACING - SPACING / 2;
          int dy = y % SPACING - SPACING / 2;
          return switch (this) {
            case BOAT -> Math.abs(dx) <= 1 && Math.abs(dy) <= 1;
            case POND -> dx * dx + dy * dy < 7;
            case BRIGHT_LINE, DARK_LINE ->
                Math.abs(Math.IEEEremainder(cos * x + sin * y - SPACING + 0.5, 2 * SPACING)) < 1;
          };
        };
    Chip truth = Chip.of(side, side, (x, y) -> 1).filled(where, Chip.power(contrast));
    return Trial.of(truth, Trial.grd(seed));
  }

  /** Returns the share of their contrast in dB that the things of a trial have in an output. */
  public double kept(Trial trial, Chip output) {
    Chip shown = output.with((x, y) -> Chip.decibels(output.get(x, y)));
    return shown.mean((x, y) -> trial.truth().get(x, y) != 1) / contrast;
  }
}
