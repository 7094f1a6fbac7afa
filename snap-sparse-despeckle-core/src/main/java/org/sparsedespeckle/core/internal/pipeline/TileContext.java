package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.LooksMap;

/** The measurements that the steps of one run share. Not thread-safe. */
final class TileContext {
  /** The pixels that are wanted. */
  final Region region;

  /** Cancels by throwing. */
  final Runnable check;

  final LooksMap looks;

  /** The intensity in pixels, and its mean in each cell. Point targets are taken out of both. */
  Plane pixels;

  Plane means;

  private final Region known;

  TileContext(Plane pixels, Plane means, LooksMap looks, Region region, Runnable check) {
    this.pixels = pixels;
    this.means = means;
    this.looks = looks;
    this.region = region;
    this.check = check;
    known = means.region();
  }

  /** Returns those of some cells that lie in the image. */
  Region inside(Region cells) {
    return cells.intersect(known);
  }
}
