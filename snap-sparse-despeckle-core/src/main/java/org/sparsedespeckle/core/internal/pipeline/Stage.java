package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.aggregation.Aggregator;
import org.sparsedespeckle.core.internal.coding.Coding;
import org.sparsedespeckle.core.internal.coding.Group;
import org.sparsedespeckle.core.internal.coding.GroupCoder;
import org.sparsedespeckle.core.internal.coding.NoiseEdge;
import org.sparsedespeckle.core.internal.grouping.PatchMatcher;
import org.sparsedespeckle.core.internal.grouping.PatchReader;
import org.sparsedespeckle.core.internal.grouping.Search;
import org.sparsedespeckle.core.internal.grouping.SearchPlan;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/**
 * Removes additive noise once: groups patches, codes each group and aggregates. Thread-safe.
 *
 * <p>References lie on a grid through the image's origin and are taken in reading order, so a pixel
 * gets the same terms in the same order whatever region it is computed in.
 */
final class Stage {
  /** How far a filled pixel of a candidate is moved, in noise deviations, to rank it lower. */
  private static final float FILL_COST = 1f;

  private final Pass pass;
  private final Coding coding;
  private final Search search;
  private final NoiseEdge edges;
  private final SearchPlan plan;
  private final Blur guideBlur;
  private final Blur fillBlur;

  Stage(Pass pass, Coding coding, Correlation across, Correlation down) {
    this.pass = pass;
    this.coding = coding;
    search = pass.search();
    edges = new NoiseEdge(search.patch(), search.group(), across, down);
    plan = new SearchPlan(search, pass.overlapCost() * edges.gain());
    guideBlur = Blur.gaussian(pass.guideBlur());
    fillBlur = Blur.exponential(2, search.patch() - 1);
  }

  int reach() {
    return search.reach() + guideBlur.reach() + fillBlur.reach();
  }

  /**
   * Returns the estimate on a region.
   *
   * @param noisy covers the image within {@link #reach} of the region
   * @param guide what patches are matched in, before its blur; it lacks the same pixels
   */
  Plane run(Plane noisy, Plane guide, NoiseLevels noise, Region region) {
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

    Region guided = area.grow(guideBlur.reach());
    Plane gaps = noisy.copy(guided);
    boolean whole = !gaps.hasGaps();
    Plane values = whole ? gaps : filled(noisy, guided);
    Plane base = guide == noisy ? values : whole ? guide : filled(guide, guided);
    Plane references = guideBlur.apply(base, area);
    Plane candidates = whole ? references : marked(references, gaps, values, noise);

    Aggregator aggregator = new Aggregator(area, region, search, pass.taper());
    sweep(corners, new Planes(gaps, values, references, candidates), noise, aggregator);
    Plane estimate = aggregator.finish();
    float[] line = new float[region.width()];
    for (int y = estimate.top(); !whole && y < estimate.bottom(); y++) {
      gaps.read(region.x(), y, line);
      Rows.mask(estimate.row(y), line);
    }
    return estimate;
  }

  /** The input with its gaps, the same with them filled, and the two views of the guide. */
  private record Planes(Plane gaps, Plane values, Plane references, Plane candidates) {}

  private void sweep(Region corners, Planes planes, NoiseLevels noise, Aggregator aggregator) {
    int patch = search.patch();
    int stride = search.stride();
    int right = corners.x() + corners.width();
    int left = Math.floorDiv(corners.x(), stride) * stride;
    // Whole vectors of lanes leave the loops no remainder.
    int lanes = ((right - 1 - left) / stride + 8) / 8 * 8;
    PatchMatcher matcher =
        new PatchMatcher(plan, planes.references, planes.candidates, left, lanes);
    PatchReader reader = new PatchReader(planes.values, search);
    Group group = new Group(search.group(), patch * patch);
    GroupCoder coder = new GroupCoder(coding, edges, pass.keenness(), group);
    int[] xs = new int[search.group()];
    int[] ys = new int[search.group()];
    float[] variances = new float[lanes];
    int firstRow = -Math.floorDiv(-corners.y(), stride);
    for (int row = firstRow; row * stride < corners.y() + corners.height(); row++) {
      int y = row * stride;
      if (!markLanes(planes.gaps, noise, corners, left + search.shift(row), y, variances)) {
        continue;
      }
      matcher.match(y, search.shift(row), variances);
      reader.moveTo(y);
      aggregator.moveTo(y);
      for (int lane = 0; lane < lanes; lane++) {
        if (variances[lane] > 0) {
          group.size = matcher.members(lane, xs, ys);
          gather(reader, noise, xs, ys, group);
          aggregator.add(group, coder.code(group), xs, ys);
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

  private void gather(PatchReader reader, NoiseLevels noise, int[] xs, int[] ys, Group group) {
    int kept = 0;
    for (int k = 0; k < group.size; k++) {
      float mean = reader.read(xs[k], ys[k], group.patches[kept]);
      // The search skips pixels, so it can miss a gap too far from any value to be filled.
      if (!Float.isNaN(mean)) {
        xs[kept] = xs[k];
        ys[kept] = ys[k];
        group.patchMeans[kept] = mean;
        group.sigmas[kept++] = noise.ofPatch(xs[k], ys[k], search.patch());
      }
    }
    group.size = kept;
  }

  /**
   * Returns a plane whose gaps hold the mean of the values near them, as far as a patch reaches.
   */
  private Plane filled(Plane plane, Region region) {
    Plane filled = fillBlur.apply(plane, region);
    float[] line = new float[region.width()];
    for (int y = filled.top(); y < filled.bottom(); y++) {
      plane.read(region.x(), y, line);
      Rows.overlay(filled.row(y), line);
    }
    return filled;
  }

  /** Returns the guide with a checkerboard on the gaps: filled pixels are smooth, but no match. */
  private static Plane marked(Plane guide, Plane gaps, Plane values, NoiseLevels noise) {
    Plane marked = guide.copy(guide.region());
    float[] line = new float[marked.width()];
    for (int y = marked.top(); y < marked.bottom(); y++) {
      gaps.read(marked.left(), y, line);
      float[] row = marked.row(y);
      for (int i = 0; i < line.length; i++) {
        if (Float.isNaN(line[i])) {
          int x = marked.left() + i;
          float step = FILL_COST * noise.ofPatch(x, y, 1);
          row[i] += (((x ^ y) & 2) - 1) * step + 0 * values.get(x, y);
        }
      }
    }
    return marked;
  }
}
