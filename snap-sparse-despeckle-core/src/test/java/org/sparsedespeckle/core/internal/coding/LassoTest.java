package org.sparsedespeckle.core.internal.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class LassoTest {
  private static PatchGroup problem(long seed) {
    PatchGroup group = Groups.random(10, 64, seed, 6, 3, 1);
    new SvdDictionary().learn(group, 0);
    Random random = new Random(seed);
    for (int i = 0; i < group.size; i++) {
      group.sigmas[i] = 0.5f + random.nextFloat();
      group.scales[i] = (float) Math.pow(10, 3 * random.nextDouble() - 1.5);
    }
    return group;
  }

  /** The gradient of the fidelity, taken with the explicit dictionary, must balance the prior. */
  private static void assertOptimal(PatchGroup group, float sparsity) {
    for (int k = 0; k < group.size; k++) {
      float[] residual = group.patches[k].clone();
      for (int atom = 0; atom < group.rank; atom++) {
        for (int i = 0; i < residual.length; i++) {
          residual[i] -= group.codes[atom][k] * group.atoms[atom][i];
        }
      }
      for (int atom = 0; atom < group.rank; atom++) {
        double pull = 2 * Groups.dot(residual, group.atoms[atom]) / Math.pow(group.sigmas[k], 2);
        double bound = sparsity / group.scales[atom];
        if (group.codes[atom][k] == 0) {
          assertThat(Math.abs(pull)).isLessThanOrEqualTo(bound + 0.01);
        } else {
          assertThat(pull).isCloseTo(Math.copySign(bound, group.codes[atom][k]), within(0.01));
        }
      }
    }
  }

  @Property(tries = 50, seed = "1")
  void admmAndTheClosedFormAgreeAndAreOptimal(
      @ForAll long seed, @ForAll @DoubleRange(max = 5) double c) {
    PatchGroup exact = problem(seed);
    PatchGroup iterated = problem(seed);
    new ClosedFormLasso().solve(exact, (float) c);
    new AdmmLasso(iterated.size).solve(iterated, (float) c);
    assertThat(exact.rank).isEqualTo(10);
    assertOptimal(exact, (float) c);
    assertOptimal(iterated, (float) c);
    for (int atom = 0; atom < exact.rank; atom++) {
      assertThat(iterated.codes[atom]).containsExactly(exact.codes[atom], within(2e-3f));
    }
  }
}
