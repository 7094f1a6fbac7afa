package org.sparsedespeckle.core.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Bands that show the same scene, and what each is worth in their mean.
 *
 * @param members the bands' places in the stack
 * @param votes each member's part in the mean
 * @param excess the variance of their speckle, by their ratios, over what each shows alone
 * @param variance the relative variance of the cube root of the mean's speckle
 * @param lead the place in the stack of the member whose speckle stands for all
 */
public record CoregisteredGroup(
    List<Integer> members, List<Vote> votes, double excess, float variance, int lead) {
  /** More than this in a ratio is change, not speckle that one band alone hid. */
  private static final double MOST_EXCESS = 2.5;

  /** Up to this, an excess is the bands' own texture, or chance. */
  private static final double SLIGHT = 1.05;

  /** A band gains from a mean that has this many times its looks. */
  private static final double WORTHWHILE = 1.15;

  /**
   * A band's part in the mean. The weights of a group add up to 1.
   *
   * @param level the band's mean log intensity
   * @param variance the relative variance of its speckle's cube root
   */
  public record Vote(float weight, float level, float variance) {}

  /**
   * Returns the members, counted from 0, over which the mean has enough more looks to be worth the
   * work.
   */
  public List<Integer> gainers() {
    return IntStream.range(0, votes.size())
        .filter(member -> votes.get(member).variance() >= WORTHWHILE * variance)
        .boxed()
        .toList();
  }

  /** Returns this group as it stands in a stack of its members alone. */
  public CoregisteredGroup alone() {
    return new CoregisteredGroup(
        IntStream.range(0, members.size()).boxed().toList(),
        votes,
        excess,
        variance,
        members.indexOf(lead));
  }

  /**
   * Returns the groups of a stack. A band that is in none is better filtered alone.
   *
   * @param looksGiven whether the user gave a band's looks, which its group then takes as they are
   */
  public static List<CoregisteredGroup> of(List<EdgeSignature> bands, IntPredicate looksGiven) {
    List<CoregisteredGroup> groups = new ArrayList<>();
    for (List<Integer> members : BandGrouping.groups(bands)) {
      double mostExcess = members.stream().anyMatch(looksGiven::test) ? 1 : MOST_EXCESS;
      groups.add(weigh(members, members.stream().map(bands::get).toList(), mostExcess));
    }
    groups.removeIf(group -> group.gainers().isEmpty());
    return groups;
  }

  /** Returns the median of a measure among neighbours in the stack that share no speckle. */
  private static OptionalDouble typical(
      List<EdgeSignature> bands,
      double[][] shared,
      ToDoubleBiFunction<EdgeSignature, EdgeSignature> measure) {
    double[] pairs =
        IntStream.range(1, bands.size())
            .filter(a -> shared[a][a - 1] == 0)
            .mapToDouble(a -> measure.applyAsDouble(bands.get(a), bands.get(a - 1)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return Arrays.stream(pairs).skip(Math.max(pairs.length - 1, 0) / 2).findFirst();
  }

  /** Weighs each band by its looks, and splits one vote among bands with the same speckle. */
  private static CoregisteredGroup weigh(
      List<Integer> members, List<EdgeSignature> bands, double mostExcess) {
    int size = bands.size();
    double[][] shared = new double[size][size];
    double[] weights = new double[size];
    double total = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        shared[a][b] = a == b ? 1 : bands.get(a).sharedSpeckle(bands.get(b));
        shared[b][a] = shared[a][b];
      }
    }
    for (int a = 0; a < size; a++) {
      double copies = 0;
      for (double correlation : shared[a]) {
        copies += correlation;
      }
      weights[a] = 1 / (bands.get(a).variance * copies);
      total += weights[a];
    }
    double excess = typical(bands, shared, EdgeSignature::excess).orElse(1);
    excess = Math.max(1, Math.min(excess / SLIGHT, mostExcess));
    double variance = 0;
    List<Vote> votes = new ArrayList<>();
    for (int a = 0; a < size; a++) {
      EdgeSignature band = bands.get(a);
      for (int b = 0; b < size; b++) {
        double both = Math.sqrt(band.variance * bands.get(b).variance);
        variance += shared[a][b] * both * weights[a] * weights[b] / (total * total);
      }
      votes.add(
          new Vote((float) (weights[a] / total), band.level, (float) (excess * band.variance)));
    }
    int lead =
        IntStream.range(0, size)
            .boxed()
            .sorted((a, b) -> Double.compare(weights[a], weights[b]))
            .toList()
            .get(size / 2);
    return new CoregisteredGroup(
        List.copyOf(members),
        List.copyOf(votes),
        excess,
        (float) (excess * variance),
        members.get(lead));
  }
}
