package org.sparsedespeckle.core.internal.coding;

import java.util.Arrays;
import org.sparsedespeckle.core.internal.raster.FastMath;

/** Codes a group: centres it, learns its dictionary, weighs the atoms and solves the lasso. */
public final class GroupCoder {
  /** The sparsity at which the prior's scale is calibrated. */
  private static final float NOMINAL_SPARSITY = 1.5f;

  /** A group's weight is the number of noise terms that it lets through, to this power. */
  private static final float WEIGHT_POWER = -0.2f;

  /** The natural logarithm of the last patch's weight over the reference's. */
  private static final float RANK_DECAY = -1;

  /** A patch's weight is halved where its distance is one over this. */
  private static final float DISTANCE_COST = 5;

  /** Keeps a scale finite where an atom is so strong that its soft threshold rounds to zero. */
  private static final float LEAST_LOSS = 1e-6f;

  private final Coding coding;
  private final MarchenkoPasturThreshold thresholds;
  private final float shrinkExponent;
  private final float[] rankWeights;
  private final Dictionary dictionary;
  private final Lasso lasso;

  /**
   * Creates a coder for one thread.
   *
   * @param shrinkExponent the power of its signal share that an atom keeps; lower keeps more
   */
  public GroupCoder(
      Coding coding, MarchenkoPasturThreshold thresholds, float shrinkExponent, PatchGroup group) {
    this.coding = coding;
    this.thresholds = thresholds;
    this.shrinkExponent = shrinkExponent;
    int capacity = group.patches.length;
    rankWeights = new float[capacity];
    for (int k = 0; k < capacity; k++) {
      rankWeights[k] = FastMath.exp(RANK_DECAY * k / capacity);
    }
    if (coding.solver() == Coding.Solver.ADMM) {
      dictionary = new SvdDictionary();
      lasso = new AdmmLasso(capacity);
    } else {
      dictionary = new LanczosDictionary(capacity, group.pixels());
      lasso = new ClosedFormLasso();
    }
  }

  /** Sets a group's mean, atoms, codes and weights from its patches and their sigmas. */
  public void code(PatchGroup group) {
    dictionary.centre(group);
    // The search skips pixels, so it can miss a gap too far from any value to be filled.
    if (Float.isNaN(group.mean)) {
      group.dropBroken();
      dictionary.centre(group);
    }
    if (!coding.weighted()) {
      Arrays.fill(group.sigmas, typicalSigma(group));
      dictionary.centre(group);
    }
    float threshold = thresholds.of(group.size);
    // Without w2 no atom is ruled out. Those under threshold / size still code to zero.
    dictionary.learn(group, coding.weighted() ? threshold : threshold / group.size);
    float weight = 1;
    if (group.rank > 0) {
      float passed = weighAtoms(group, typicalSigma(group), threshold);
      lasso.solve(group, (float) coding.sparsity());
      weight = FastMath.pow(1 + group.pixels() * passed, WEIGHT_POWER);
    }
    for (int k = 0; k < group.size; k++) {
      float doubt = group.sigmas[k] * group.sigmas[k] * (1 + DISTANCE_COST * group.distances[k]);
      group.weights[k] = weight * rankWeights[k] / doubt;
    }
  }

  /** Undoes w1 on the projections and sets w2. Returns how many atoms' worth of noise remain. */
  private float weighAtoms(PatchGroup group, float sigma, float threshold) {
    float belief = thresholds.belief(group.energies[0], group.size);
    float passed = 0;
    for (int atom = 0; atom < group.rank; atom++) {
      for (int k = 0; k < group.size; k++) {
        group.projections[atom][k] *= group.sigmas[k];
      }
      float energy = group.energies[atom];
      float kept =
          energy > threshold ? belief * FastMath.pow(1 - threshold / energy, shrinkExponent) : 0;
      group.scales[atom] = sigma * scale(group, energy, threshold, kept);
      passed += kept * kept;
    }
    return passed;
  }

  /** Returns an atom's S, in noise deviations. */
  private float scale(PatchGroup group, float energy, float threshold, float kept) {
    // The soft threshold takes from a typical coefficient the share that the atom should lose.
    double loss =
        coding.weighted()
            ? Math.sqrt(energy) * Math.max(1 - kept, LEAST_LOSS)
            : Math.sqrt(threshold);
    return (float) (NOMINAL_SPARSITY * Math.sqrt(group.size) / (2 * loss));
  }

  private static float typicalSigma(PatchGroup group) {
    float sum = 0;
    for (int k = 0; k < group.size; k++) {
      sum += group.sigmas[k];
    }
    return sum / group.size;
  }
}
