package org.sparsedespeckle.core.internal.pipeline;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.internal.aggregation.MeanRestorer;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.core.internal.samples.IntensityCodec;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.PointTargets;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.transform.ImageTransform;
import org.sparsedespeckle.core.internal.transform.PilotTransform;
import org.sparsedespeckle.core.internal.transform.Transform;

/**
 * The whole method for one band, from samples to samples. Thread-safe.
 *
 * <p>Each step is computed on the region that the next one needs, and no further.
 */
public final class Pipeline {
  private final BandReader reader;
  private final IntensityCodec codec;
  private final SpeckleModel model;
  private final boolean keepsTargets;
  private final PointTargets targets;
  private final Transform transform;
  private final Denoiser denoiser;

  /** Sets up the steps. The windows are the band's sample, as intensity from the codec. */
  public Pipeline(
      Settings settings,
      BandReader reader,
      IntensityCodec codec,
      SpeckleModel model,
      List<Plane> windows) {
    Recipe recipe = Recipe.of(settings);
    this.reader = reader;
    this.codec = codec;
    this.model = model;
    keepsTargets = recipe.keepsTargets();
    targets = new PointTargets(model.looks());
    boolean plainLog = recipe.transform() == Recipe.TransformKind.LOG;
    if (recipe.transform() == Recipe.TransformKind.IMAGE) {
      transform = new ImageTransform(windows, model.looks());
      denoiser = new Denoiser(recipe, model.correlation());
    } else {
      transform = new PilotTransform(model.looks(), plainLog);
      denoiser = new Denoiser(recipe, model.correlation());
    }
  }

  /** Returns how far from a pixel the samples lie that can affect it. */
  public int reach() {
    return clutterMargin() + Math.max(LooksMap.REACH + 1, PointTargets.REACH) + BandReader.REACH;
  }

  /** Returns a bound on the bytes that {@link #filter} holds at once for a square region. */
  public long workingMemory(int side) {
    long outer = side + 2L * reach();
    long inner = side + 2L * clutterMargin();
    long reading = 4 * outer * outer;
    long filtering = inner * inner + denoiser.floats(inner);
    return Float.BYTES * ((long) side * side + Math.max(reading, filtering));
  }

  private int clutterMargin() {
    return MeanRestorer.REACH + denoiser.reach() + Transform.PILOT.reach();
  }

  /** Returns the filtered samples of a region of the image. */
  public float[] filter(Region region, Runnable check) {
    float[] samples = reader.raw(region);
    if (!BandReader.isPlainlyEmpty(samples, region)) {
      codec.encode(filtered(region, check), samples);
    }
    return samples;
  }

  /** Returns the filtered intensity, with NaN for no-data and targets: those keep their samples. */
  private Plane filtered(Region region, Runnable check) {
    Region read = around(region, reach() - BandReader.REACH);
    Plane clutter = codec.decode(reader.read(read), read);
    if (!clutter.hasValue(region)) {
      return clutter.copy(region);
    }
    LooksMap looks = LooksMap.of(clutter, around(region, clutterMargin() + 1), model);
    if (keepsTargets) {
      clutter = targets.without(clutter, around(region, clutterMargin()), looks);
    }
    Plane estimate =
        denoiser.run(
            transform.forward(
                clutter, around(region, MeanRestorer.REACH + denoiser.reach()), looks),
            new NoiseLevels(looks.map(transform::sigma)).withGain(transform.noiseGain()),
            around(region, MeanRestorer.REACH),
            check);
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      transform.invert(estimate.row(y));
    }
    if (keepsTargets) {
      targets.dropOutliers(clutter, estimate, looks);
    }
    return MeanRestorer.restore(clutter, estimate, region);
  }

  private Region around(Region region, int margin) {
    return region.grow(margin).intersect(reader.image());
  }
}
