package org.sparsedespeckle.core.internal.joint;

import java.util.ArrayList;
import java.util.List;

/**
 * Sorts bands into groups that have their edges in the same places. The two groups that are most
 * alike on average are merged until none are alike, so the order of the bands does not matter.
 */
final class BandGrouping {
  /**
   * The least correlation of the edges' heights. Different scenes reach about 0.02, and the dates
   * of small fields that each have their own season about 0.08.
   */
  private static final double RELATED = 0.04;

  private final List<List<Integer>> groups = new ArrayList<>();

  /** For two groups: the sum of the correlations between their bands, and how many there are. */
  private final double[][] sums;

  private final int[][] counts;

  private BandGrouping(List<EdgeSignature> bands) {
    sums = new double[bands.size()][bands.size()];
    counts = new int[bands.size()][bands.size()];
    for (int a = 0; a < bands.size(); a++) {
      groups.add(new ArrayList<>(List.of(a)));
      for (int b = 0; b < a; b++) {
        double shared = bands.get(a).sharedEdges(bands.get(b));
        if (Double.isFinite(shared)) {
          link(a, b, shared, 1);
        }
      }
    }
  }

  /** Returns the places of each group's bands, in rising order. */
  static List<List<Integer>> groups(List<EdgeSignature> bands) {
    BandGrouping kinship = new BandGrouping(bands);
    for (int[] pair = kinship.closest(); pair.length > 0; pair = kinship.closest()) {
      if (bands.get(pair[1]).isShiftedFrom(bands.get(pair[0]))) {
        kinship.link(pair[0], pair[1], Double.NEGATIVE_INFINITY, 1);
      } else {
        kinship.merge(pair[0], pair[1]);
      }
    }
    return kinship.groups.stream()
        .filter(group -> !group.isEmpty())
        .map(group -> group.stream().sorted().toList())
        .toList();
  }

  /** Returns the two groups that are most alike, the earlier first, or nothing. */
  private int[] closest() {
    int[] pair = {};
    double best = RELATED;
    for (int a = 0; a < sums.length; a++) {
      for (int b = 0; b < a; b++) {
        if (sums[a][b] > best * counts[a][b]) {
          best = sums[a][b] / counts[a][b];
          pair = new int[] {b, a};
        }
      }
    }
    return pair;
  }

  private void merge(int into, int from) {
    groups.get(into).addAll(groups.get(from));
    groups.get(from).clear();
    for (int other = 0; other < sums.length; other++) {
      link(
          into,
          other,
          sums[into][other] + sums[from][other],
          counts[into][other] + counts[from][other]);
      link(from, other, 0, 0);
    }
  }

  private void link(int a, int b, double sum, int count) {
    sums[a][b] = sum;
    sums[b][a] = sum;
    counts[a][b] = count;
    counts[b][a] = count;
  }
}
