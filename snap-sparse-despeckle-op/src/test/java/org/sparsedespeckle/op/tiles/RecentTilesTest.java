package org.sparsedespeckle.op.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Region;

class RecentTilesTest {
  private static final int SIDE = 1024;
  private static final int COLUMNS = 25;

  private final List<Region> computed = new CopyOnWriteArrayList<>();
  private final RecentTiles tiles = new RecentTiles(RecentTiles.capacityFor(25_000, SIDE));

  private float[] get(Region region) {
    return tiles.get(
        region,
        () -> {
          computed.add(region);
          return new float[] {region.x(), region.y()};
        });
  }

  private static Region tile(int column, int row) {
    return new Region(column * SIDE, row * SIDE, SIDE, SIDE);
  }

  @Test
  void overlappingStripsComputeEachTileOnce() {
    for (int top = 0; top + 60 < 4 * SIDE; top += 10) {
      for (int row = top / SIDE; row <= (top + 60) / SIDE; row++) {
        int at = row;
        IntStream.range(0, 2 * COLUMNS).parallel().forEach(i -> get(tile(i / 2, at)));
      }
    }
    assertThat(computed).hasSize(4 * COLUMNS).doesNotHaveDuplicates();
  }

  @Test
  void forgetsRowsThatAreLongPast() {
    IntStream.range(0, 3 * COLUMNS).forEach(i -> get(tile(i % COLUMNS, i / COLUMNS)));
    get(tile(0, 0));
    assertThat(computed).hasSize(3 * COLUMNS + 1);
  }

  @Test
  void aCallerCannotSpoilWhatIsKept() {
    get(tile(1, 2))[0] = -1;
    assertThat(get(tile(1, 2))).containsExactly(SIDE, 2 * SIDE);
  }
}
