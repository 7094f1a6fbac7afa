package org.sparsedespeckle.core.internal.pipeline;

import java.util.function.DoubleUnaryOperator;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.aggregation.Aggregator;
import org.sparsedespeckle.core.internal.coding.Coding;
import org.sparsedespeckle.core.internal.coding.GroupCoder;
import org.sparsedespeckle.core.internal.coding.MarchenkoPasturThreshold;
import org.sparsedespeckle.core.internal.coding.PatchGroup;
import org.sparsedespeckle.core.internal.grouping.PatchMatcher;
import org.sparsedespeckle.core.internal.grouping.PatchReader;
import org.sparsedespeckle.core.internal.grouping.PatchSearch;
import org.sparsedespeckle.core.internal.grouping.SearchPlan;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.EmpiricalConstants;

/**
 * Removes additive noise once: groups patches, codes each group and aggregates. Thread-safe.
 *
 * <p>References lie on a grid through the image's origin and are taken in reading order, so a pixel
 * gets the same terms in the same order whatever region it is computed in.
 */
final class CodingPass {
  /** The power of the sine window on each patch. */
  private static final double TAPER = 0.3;

  private final PassSettings pass;
  private final Coding coding;
  private final PatchSearch search;
  private final MarchenkoPasturThreshold thresholds;
  private final SearchPlan plan;
  private final Blur guideBlur;
  private final Blur fillBlur;

  CodingPass(PassSettings pass, Coding coding, Correlation correlation) {
    this.pass = pass;
    this.coding = coding;
    search = pass.searchFor(correlation);
    thresholds = new MarchenkoPasturThreshold(search.patch(), search.group(), correlation);
    plan =
        new SearchPlan(
            search,
            pass.overlapCost()
                * StrictMath.pow(thresholds.gain(), EmpiricalConstants.OVERLAP_POWER));
    guideBlur =
        Blur.gaussian(
            pass.guideBlur() / StrictMath.pow(thresholds.gain(), EmpiricalConstants.BLUR_POWER));
    fillBlur = Blur.exponential(1, search.patch() - 1);
  }

  int halo() {
    return search.halo() + guideBlur.radius() + fillBlur.radius();
  }

  /** Returns about how many floats, planes apart, a run holds for each column of its input. */
  long floatsPerColumn() {
    long span = 2L * search.radius() + search.patch();
    long matcher = (span * (span + search.stride()) + plan.buckets()) / search.stride();
    return matcher + 2L * search.rowSlots() * (search.patch() + 2);
  }

  /**
   * Returns the estimate on a region.
   *
   * @param noisy covers the image within {@link #halo} of the region
   * @param guide what patches are matched in, before its blur; it lacks the same pixels
   * @param check runs before each row of references, and cancels by throwing
   */
  Plane run(Plane noisy, Plane guide, NoiseLevels noise, Region region, Runnable check) {
    int patch = search.patch();
    int before = search.radius() + patch - 1;
    int left = Math.max(region.x() - before, noisy.left() - patch + 1);
    int top = Math.max(region.y() - before, noisy.top() - patch + 1);
    int right = Math.min(region.x() + region.width() + search.radius(), noisy.right());
    int bottom = Math.min(region.y() + region.height() + search.radius(), noisy.bottom());
    Region corners = new Region(left, top, right - left, bottom - top);
    Region area =
        new Region(left, top, right - left + patch - 1, bottom - top + patch - 1)
            .grow(search.radius());

    PassInput input = PassInput.of(noisy, guide, noise, area, guideBlur, fillBlur);
    Aggregator aggregator = new Aggregator(area, region, search, TAPER);
    sweep(corners, input, noise, aggregator, check);
    Plane estimate = aggregator.finish();
    input.mask(estimate);
    return estimate;
  }

  private void sweep(
      Region corners, PassInput input, NoiseLevels noise, Aggregator aggregator, Runnable check) {
    int patch = search.patch();
    int stride = search.stride();
    int right = corners.x() + corners.width();
    int left = Math.floorDiv(corners.x(), stride) * stride;
    int lanes = (right - 1 - left) / stride + 1;
    PatchMatcher matcher =
        new PatchMatcher(plan, input.references(), input.candidates(), left, lanes);
    PatchReader reader = new PatchReader(input.values(), search);
    PatchGroup group = new PatchGroup(search.group(), patch * patch);
    GroupCoder coder = new GroupCoder(coding, thresholds, pass.shrinkExponent(), group);
    float[] variances = new float[lanes];
    int firstRow = -Math.floorDiv(-corners.y(), stride);
    for (int row = firstRow; row * stride < corners.y() + corners.height(); row++) {
      int y = row * stride;
      check.run();
      if (!markLanes(input.gaps(), noise, corners, left + search.shift(row), y, variances)) {
        continue;
      }
      matcher.match(y, search.shift(row), variances);
      reader.moveTo(y);
      aggregator.moveTo(y);
      for (int lane = 0; lane < lanes; lane++) {
        if (variances[lane] > 0) {
          matcher.members(lane, variances[lane], group);
          gather(reader, noise, group);
          coder.code(group);
          aggregator.add(group);
        }
      }
    }
  }

  /** Sets each reference's noise variance, or 0 if it is not needed. Says whether any is. */
  private boolean markLanes(
      Plane gaps, NoiseLevels noise, Region corners, int left, int y, float[] variances) {
    int patch = search.patch();
    boolean any = false;
    for (int lane = 0; lane < variances.length; lane++) {
      int x = left + lane * search.stride();
      boolean inside = x >= corners.x() && x < corners.x() + corners.width();
      boolean needed = inside && gaps.hasValue(new Region(x, y, patch, patch));
      float sigma = needed ? noise.ofPatch(x, y, patch) : 0;
      variances[lane] = sigma * sigma;
      any |= needed;
    }
    return any;
  }

  private void gather(PatchReader reader, NoiseLevels noise, PatchGroup group) {
    for (int k = 0; k < group.size; k++) {
      reader.read(group.xs[k], group.ys[k], group.patches[k]);
      group.sigmas[k] = noise.ofPatch(group.xs[k], group.ys[k], search.patch());
    }
    if (noise.gain().isPresent()) {
      applyGain(noise.gain().get(), group);
    }
  }

  private static void applyGain(DoubleUnaryOperator byMean, PatchGroup group) {
    for (int k = 0; k < group.size; k++) {
      float gain =
          (float) byMean.applyAsDouble(Rows.sum(group.patches[k]) / group.patches[k].length);
      group.sigmas[k] *= gain;
      group.distances[k] /= gain * gain;
    }
  }
}
