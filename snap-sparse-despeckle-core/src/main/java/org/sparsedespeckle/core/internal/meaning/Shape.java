package org.sparsedespeckle.core.internal.meaning;

import java.util.ArrayList;
import java.util.List;

/**
 * How a band's noise looks in its own numbers. Speckle in a linear unit spreads in proportion to
 * the level and leans to the bright side. Its logarithm spreads alike everywhere and leans to the
 * dark side. Texture adds a lean to the bright side in either.
 *
 * @param usable the patches that no clipping, saturation or strong edge has bent
 * @param flat the flatter half of each third of them by level
 * @param dark the flat patches of the darkest third
 * @param bright the flat patches of the brightest third
 */
record Shape(Patches usable, Patches flat, Patches dark, Patches bright) {
  static Shape of(Patches patches, Values values) {
    boolean clipped = values.isClippedBelow();
    boolean saturated = values.isSaturated();
    Patches usable =
        patches
            .where(
                patch ->
                    patch.spread() > 0
                        && !(clipped && patch.count(values.min()) > 2)
                        && !(saturated && patch.level() + 4 * patch.spread() > values.max()))
            .pure();
    if (usable.size() < 6) {
      return new Shape(usable, usable.flat(), usable.flat(), usable.flat());
    }
    List<Patches> thirds = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      thirds.add(usable.slice(Patch::level, i / 3.0, (i + 1) / 3.0).flat());
    }
    List<Patch> flat = thirds.stream().flatMap(third -> third.all().stream()).toList();
    return new Shape(usable, new Patches(flat), thirds.get(0), thirds.get(2));
  }

  boolean isKnown() {
    return usable.size() > 0;
  }

  boolean leansDark() {
    return flat.lean() < -Math.max(0.12, 3.5 * flat.leanError());
  }

  boolean leansBright() {
    return flat.lean() > Math.max(0.2, 2 * flat.leanError());
  }

  boolean isSymmetric() {
    return Math.abs(flat.lean()) < Math.max(0.12, 2 * flat.leanError());
  }

  /** Returns how far apart the dark and the bright areas are, in spreads of the noise. */
  double contrast() {
    return (bright.level() - dark.level()) / flat.spread();
  }

  /** Returns how many times the bright areas' noise is that of the dark ones. */
  double widening() {
    return bright.typical(Patch::noise) / dark.typical(Patch::noise);
  }

  /** Returns whether there is contrast, and the spread is the same on both sides of it. */
  boolean spreadsEvenly() {
    return contrast() > 0.45 && widening() > 0.85 && widening() < 1.15;
  }

  /** Returns whether the spread follows the level, as it does in a linear unit. */
  boolean spreadsWithLevel() {
    double ratio = bright.level() / dark.level();
    return dark.level() > 0 && ratio > 1.3 && widening() > Math.sqrt(ratio);
  }

  /** Returns whether whole areas lie far under zero, which no removal of noise explains. */
  boolean hasNegativeAreas() {
    return usable.share(patch -> patch.level() < -2.5 * patch.spread()) > 0.05;
  }
}
