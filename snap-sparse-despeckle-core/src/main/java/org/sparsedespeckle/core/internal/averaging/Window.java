package org.sparsedespeckle.core.internal.averaging;

import java.util.ArrayList;
import java.util.List;

/** The neighbours of a pixel that are averaged, row by row. */
record Window(List<Neighbour> neighbours) {
  /** A neighbour, so many cells away, and its weight on flat ground. */
  record Neighbour(int dx, int dy, float taper) {}

  /** Returns the points of a lattice in a disc, under the taper (1 - r² / radius²) to a power. */
  static Window disc(int stride, double radius, int power) {
    List<Neighbour> neighbours = new ArrayList<>();
    int arm = stride * (int) (radius / stride);
    for (int dy = -arm; dy <= arm; dy += stride) {
      for (int dx = -arm; dx <= arm; dx += stride) {
        double taper = 1 - (dx * dx + dy * dy) / (radius * radius);
        if (taper > 0) {
          neighbours.add(new Neighbour(dx, dy, (float) StrictMath.pow(taper, power)));
        }
      }
    }
    return new Window(List.copyOf(neighbours));
  }

  /** Returns how many cells away the furthest neighbour lies along an axis. */
  int radius() {
    return -neighbours.get(0).dy();
  }
}
