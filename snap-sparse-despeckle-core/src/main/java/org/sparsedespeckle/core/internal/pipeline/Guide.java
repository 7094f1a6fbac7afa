package org.sparsedespeckle.core.internal.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.joint.Family;
import org.sparsedespeckle.core.internal.joint.Mixer;
import org.sparsedespeckle.core.internal.joint.SharedTexture;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.Fitted;
import org.sparsedespeckle.core.internal.speckle.KnownLooks;

/**
 * The filtered mix of a family's bands: what they have in common, with little speckle left.
 * Thread-safe.
 *
 * <p>It keeps the last region of each thread, so that all bands of a tile share one run.
 */
final class Guide {
  private final List<SpeckledBand> members;
  private final Mixer mixer;
  private final Cleaner cleaner;
  private final SharedTexture texture;
  private final Map<Thread, Plane> recent = new WeakHashMap<>();

  Guide(Recipe recipe, Family family, List<SpeckledBand> stack) {
    members = family.members().stream().map(stack::get).toList();
    SpeckledBand lead = stack.get(family.lead());
    mixer = new Mixer(family, lead.model().main());
    texture = new SharedTexture(family, lead.model().main().grid());
    cleaner =
        new Cleaner(
            recipe,
            lead.model().mixed(family.gain() / family.excess() * Fitted.GUIDE_LOOKS),
            () -> lead.windows().stream().map(w -> mix(w, () -> {}).intensity()).toList());
  }

  /** Returns how far from a pixel the samples lie that can affect it. */
  int reach() {
    int reading = members.stream().mapToInt(SpeckledBand::reach).max().orElseThrow();
    return texture.reach() + cleaner.reach() + mixer.reach() + reading;
  }

  /** Returns a bound on the floats that a run holds at once for a square. */
  long floats(int side) {
    long outer = side + 2L * (texture.reach() + cleaner.reach());
    return outer * outer * 5 / 4
        + Math.max(mixer.floats(outer), cleaner.floats(side + 2 * texture.reach()));
  }

  /** Returns the guide on a region, which must not be changed. It has NaN at point targets. */
  Plane on(Region region, Runnable check) {
    synchronized (recent) {
      for (Plane kept : recent.values()) {
        if (kept.region().equals(region)) {
          return kept;
        }
      }
      recent.remove(Thread.currentThread());
    }
    Region image = members.get(0).image();
    Region coded = region.grow(texture.reach()).intersect(image);
    Mixer.Mix mix = mix(coded.grow(cleaner.reach()).intersect(image), check);
    KnownLooks looks = new KnownLooks(mix.looks(), mixer.grid());
    Plane clean = cleaner.clean(mix.intensity(), Optional.of(looks), coded, check);
    Plane guide = texture.restore(mix.intensity(), clean, region);
    synchronized (recent) {
      recent.put(Thread.currentThread(), guide);
    }
    return guide;
  }

  private Mixer.Mix mix(Region region, Runnable check) {
    return mixer.mix(
        (member, strip) -> members.get(member).read(strip, mixer.reach()).intensity(),
        region,
        check);
  }
}
