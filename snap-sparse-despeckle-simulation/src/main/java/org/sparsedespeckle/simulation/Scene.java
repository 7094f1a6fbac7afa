package org.sparsedespeckle.simulation;

import java.util.Optional;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/**
 * A landscape without speckle, in intensity at the levels of C-band backscatter. Immutable.
 *
 * <p>A larger scene extends a smaller one. The top-left 512 x 512 pixels hold a bit of everything:
 * fields, woods, roads and a town, and towards their lower right a coast and ships.
 */
public final class Scene implements SampleSource {
  private static final double WATER_DB = -20;
  private static final double ROAD_DB = -19;

  /** Straits cross the land from upper right to lower left, at this spacing in pixels. */
  private static final double STRAIT_SPACING = 1800;

  private static final double STRAIT_WIDTH = 400;
  private static final double FIRST_SHORE = 450;

  /** The side of the square of sea that holds at most one ship. */
  private static final int BERTH = 56;

  /** The side of the block of land between four roads. */
  private static final double BLOCK = 150;

  private final int width;
  private final int height;
  private final Lattice coast;
  private final Lattice ships;
  private final Lattice bends;
  private final Lattice blocks;
  private final Lattice texture;

  public Scene(int width, int height, long seed) {
    if (width < 1 || height < 1) {
      throw new BadInputException(
          "A scene cannot be " + width + " x " + height + ": give at least 1 x 1.");
    }
    this.width = width;
    this.height = height;
    // Negative layers, so that speckle of the same seed is independent of the scene.
    Lattice lattice = new Lattice(seed);
    coast = lattice.layer(-1);
    ships = lattice.layer(-2);
    bends = lattice.layer(-3);
    blocks = lattice.layer(-4);
    texture = lattice.layer(-5);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public Optional<Unit> declaredUnit() {
    return Optional.of(Unit.INTENSITY);
  }

  @Override
  public float[] read(Region region) {
    float[] intensity = new float[region.size()];
    for (int row = 0; row < region.height(); row++) {
      for (int column = 0; column < region.width(); column++) {
        int x = region.x() + column;
        int y = region.y() + row;
        double decibels = offshore(x, y) > 0 ? sea(x, y) : land(x, y);
        intensity[row * region.width() + column] = (float) Math.exp(decibels * Math.log(10) / 10);
      }
    }
    return intensity;
  }

  /** Returns roughly the distance to the shore, which is negative on land. */
  private double offshore(double x, double y) {
    double across = (0.8 * x + 0.6 * y - FIRST_SHORE - STRAIT_WIDTH / 2) / STRAIT_SPACING;
    double distance = STRAIT_WIDTH / 2 - STRAIT_SPACING * Math.abs(across - Math.rint(across));
    if (Math.abs(distance) > 100) {
      return distance;
    }
    return distance
        + 45 * coast.smooth(x / 130, y / 130)
        + 15 * coast.smooth(x / 37, y / 37)
        + 4 * coast.smooth(x / 11, y / 11);
  }

  private double sea(int x, int y) {
    int column = Math.floorDiv(x, BERTH);
    int row = Math.floorDiv(y, BERTH);
    long bits = ships.bits(column, row);
    int centreX = column * BERTH + 10 + (int) (share(bits, 0) * (BERTH - 20));
    int centreY = row * BERTH + 10 + (int) (share(bits, 1) * (BERTH - 20));
    int dx = x - centreX;
    int dy = y - centreY;
    if (dx * dx + dy * dy < 64 && share(bits, 2) < 0.55 && offshore(centreX, centreY) > 20) {
      double heading = Math.PI * share(bits, 3);
      double along = Math.abs(dx * Math.cos(heading) + dy * Math.sin(heading));
      double abeam = Math.abs(dy * Math.cos(heading) - dx * Math.sin(heading));
      boolean boat = share(bits, 4) < 0.4;
      if (boat ? dx == 0 && dy == 0 : along < 2 + 5 * share(bits, 5) && abeam < 1.2) {
        return WATER_DB + 20 + 10 * share(bits, 6);
      }
    }
    return WATER_DB;
  }

  private double land(int x, int y) {
    double bend = 12 * bends.smooth(x / 210.0, y / 210.0);
    double u = (0.96 * x + 0.28 * y + bend) / BLOCK;
    double v = (0.96 * y - 0.28 * x - bend) / BLOCK;
    int column = (int) Math.floor(u);
    int row = (int) Math.floor(v);
    long bits = blocks.bits(column, row);
    double east = u - column;
    double south = v - row;
    boolean town = (column == 1 && row == 1) || (column + row > 4 && share(bits, 0) < 0.04);
    boolean turned = share(bits, 1) < 0.5;
    double ground =
        town && Math.abs(east - 0.36) < 0.36 && Math.abs(south - 0.3) < 0.3
            ? town(u * BLOCK, v * BLOCK)
            : parcel(bits, turned ? south : east, turned ? east : south, x, y);
    double toRoad = BLOCK * Math.min(Math.min(east, 1 - east), Math.min(south, 1 - south));
    return ground + (ROAD_DB - ground) * Math.min(Math.max(1.6 - toRoad, 0), 1);
  }

  /** Cuts a block into strips, and each strip into parcels of a crop or of wood. */
  private double parcel(long block, double across, double along, int x, int y) {
    int strip = (int) (across * (2 + 3 * share(block, 2)));
    int stripKey = (int) (block >> 32) + strip;
    int part = (int) (along * (1.2 + 2.5 * blocks.uniform(stripKey, -1)));
    long bits = blocks.bits(stripKey, part);
    if (share(bits, 0) < 0.12) {
      return -7.5 + 2 * texture.smooth(x / 4.5, y / 4.5) + texture.smooth(x / 13.0, y / 13.0);
    }
    double furrows = share(bits, 1) < 0.15 ? 1.2 * Math.sin(across * BLOCK * 0.7) : 0;
    double moisture = 1.2 * share(bits, 2) * texture.smooth(x / 23.0, y / 23.0);
    return -15 + 9 * share(bits, 3) + furrows + moisture;
  }

  private double town(double u, double v) {
    int column = (int) Math.floor(u / 12);
    int row = (int) Math.floor(v / 10);
    long bits = texture.bits(column, row);
    boolean roof =
        u - 12 * column < 4 + 5 * share(bits, 0) && v - 10 * row < 3 + 4 * share(bits, 1);
    return roof && share(bits, 2) < 0.85 ? -6 + 11 * share(bits, 3) : -13;
  }

  /** Returns one of the eight bytes of a random word as a number from 0 to 1. */
  private static double share(long bits, int index) {
    return ((bits >>> (8 * index)) & 0xff) / 256.0;
  }
}
