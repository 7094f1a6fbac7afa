package org.sparsedespeckle.core.internal.speckle;

import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * The zone of each cell of a region.
 *
 * <p>Each cell votes for the zone whose signature is nearest, and the majority of a wide
 * neighbourhood decides. So a straight seam stays where it is, and a river or a road, however rough
 * its banks, is no zone.
 */
public final class ZoneMap {
  /** The neighbourhood that votes, in cells. */
  static final Blur ELECTORATE = Blur.gaussian(4);

  /** How many pixels around a region its map depends on. */
  public static final int HALO =
      Roughness.CELL * (ELECTORATE.radius() + Roughness.CELLS_AROUND + 1);

  /**
   * The extra weight of the votes for a stronger speckle, which moves a seam by about a cell.
   * Speckle that is taken for a weaker kind would be left as worms.
   */
  private static final float FAVOUR = 1.4f;

  private final Region region;
  private final Plane zones;

  private ZoneMap(Region region, Plane zones) {
    this.region = region;
    this.zones = zones;
  }

  /** Maps a region, from intensity that covers {@link #HALO} around it. */
  public static ZoneMap of(
      Plane intensity, Region region, List<ZoneSignature> signatures, double[] strengths) {
    Plane zones = new Plane(Plane.cells(region, Roughness.CELL));
    if (signatures.isEmpty()) {
      return new ZoneMap(region, zones);
    }
    Plane votes = votes(intensity, zones.region().grow(ELECTORATE.radius()), signatures);
    Plane most = new Plane(zones.region());
    for (int zone = 0; zone < signatures.size(); zone++) {
      float weight = 1;
      for (double strength : strengths) {
        weight *= strengths[zone] > strength ? FAVOUR : 1;
      }
      Plane shares = share(votes, zones.region(), zone);
      for (int y = zones.top(); y < zones.bottom(); y++) {
        for (int x = zones.left(); x < zones.right(); x++) {
          if (weight * shares.get(x, y) > most.get(x, y)) {
            most.set(x, y, weight * shares.get(x, y));
            zones.set(x, y, zone);
          }
        }
      }
    }
    return new ZoneMap(region, zones);
  }

  private static Plane votes(Plane intensity, Region cells, List<ZoneSignature> signatures) {
    Roughness roughness = new Roughness(intensity, cells);
    Plane votes = roughness.fine();
    Plane medium = roughness.medium();
    for (int y = votes.top(); y < votes.bottom(); y++) {
      for (int x = votes.left(); x < votes.right(); x++) {
        votes.set(x, y, nearest(signatures, votes.get(x, y), medium.get(x, y)));
      }
    }
    return votes;
  }

  /** Returns the index of the signature that is nearest to a roughness, or NaN without one. */
  private static float nearest(List<ZoneSignature> signatures, float fine, float medium) {
    float nearest = Float.NaN;
    float least = Float.POSITIVE_INFINITY;
    for (int i = 0; i < signatures.size(); i++) {
      float distance = signatures.get(i).distance(fine, medium);
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  private static Plane share(Plane votes, Region cells, int zone) {
    return ELECTORATE.apply(
        votes,
        cells,
        row -> {
          for (int i = 0; i < row.length; i++) {
            row[i] = (row[i] == zone ? 1 : 0) + 0 * row[i];
          }
        });
  }

  /** Returns the smallest rectangle around the part of a region that lies in a zone. */
  public Region bounds(int zone, Region part) {
    Region cells = Plane.cells(part, Roughness.CELL);
    int left = Integer.MAX_VALUE;
    int top = Integer.MAX_VALUE;
    int right = -1;
    int bottom = -1;
    for (int y = cells.y(); y < cells.y() + cells.height(); y++) {
      for (int x = cells.x(); x < cells.x() + cells.width(); x++) {
        if (zones.get(x, y) == zone) {
          left = Math.min(left, x);
          top = Math.min(top, y);
          right = Math.max(right, x);
          bottom = y;
        }
      }
    }
    if (right < 0) {
      return new Region(part.x(), part.y(), 0, 0);
    }
    Region found = new Region(left, top, right - left + 1, bottom - top + 1);
    return new Grid(Roughness.CELL, Roughness.CELL).pixels(found).intersect(part);
  }

  /** Returns a copy of a plane on the mapped part of a region, with NaN outside a zone. */
  public Plane only(int zone, Plane plane, Region part) {
    Plane kept = plane.copy(part.intersect(region));
    Region cells = Plane.cells(kept.region(), Roughness.CELL);
    for (int y = kept.top(); y < kept.bottom(); y++) {
      float[] row = kept.row(y);
      for (int x = cells.x(); x < cells.x() + cells.width(); x++) {
        if (zones.get(x, y / Roughness.CELL) != zone) {
          int first = x * Roughness.CELL - kept.left();
          int end = Math.min(first + Roughness.CELL, row.length);
          Arrays.fill(row, Math.max(first, 0), end, Float.NaN);
        }
      }
    }
    return kept;
  }
}
