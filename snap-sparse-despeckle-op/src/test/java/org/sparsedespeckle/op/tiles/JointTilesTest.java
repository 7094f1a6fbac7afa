package org.sparsedespeckle.op.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.engine.tiles.Tiling;

@Timeout(60)
class JointTilesTest {
  private static final Region IMAGE = new Region(0, 0, 150, 131);
  private static final int BANDS = 3;
  private static final int SIDE = 32;
  private static final Runnable GO_ON = () -> {};

  @TempDir private Path folder;
  private final List<Request> computed = new CopyOnWriteArrayList<>();

  private record Request(int band, Region region) {}

  private static float[] samples(int band, Region region) {
    float[] samples = new float[region.size()];
    for (int i = 0; i < samples.length; i++) {
      int row = region.y() + i / region.width();
      samples[i] = band * 1e6f + row * 1000 + region.x() + i % region.width();
    }
    return samples;
  }

  private JointTiles tiles(int workers) {
    JointTiles.Filter filter =
        (region, check, sink) -> {
          for (int band = 0; band < BANDS; band++) {
            computed.add(new Request(band, region));
            check.run();
            sink.accept(samples(band, region), band);
          }
        };
    return new JointTiles(
        filter, BANDS, new Tiling(IMAGE.width(), IMAGE.height(), SIDE, workers), folder);
  }

  private static Region block(int column, int row) {
    return new Region(column * SIDE, row * SIDE, SIDE, SIDE);
  }

  @ParameterizedTest
  @CsvSource({
    "tiles, 32, 32",
    "bands, 32, 32",
    "random, 32, 32",
    "tiles, 64, 64",
    "bands, 16, 16",
    "tiles, 150, 5"
  })
  void filtersEachBlockOnceInAnyOrder(String order, int width, int height) throws Exception {
    List<Request> requests = new ArrayList<>();
    for (int y = 0; y < IMAGE.height(); y += height) {
      for (int x = 0; x < IMAGE.width(); x += width) {
        for (int band = 0; band < BANDS; band++) {
          requests.add(new Request(band, new Region(x, y, width, height).intersect(IMAGE)));
        }
      }
    }
    if (order.equals("bands")) {
      requests.sort((a, b) -> a.band() - b.band());
    } else if (order.equals("random")) {
      Collections.shuffle(requests, new Random(1));
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try (JointTiles tiles = tiles(3)) {
      List<Future<float[]>> results =
          requests.stream()
              .map(each -> threads.submit(() -> tiles.get(each.band(), each.region(), GO_ON)))
              .toList();
      for (int i = 0; i < results.size(); i++) {
        assertThat(results.get(i).get())
            .isEqualTo(samples(requests.get(i).band(), requests.get(i).region()));
      }
    } finally {
      threads.shutdown();
    }
    assertThat(computed).hasSize(5 * 5 * BANDS).doesNotHaveDuplicates();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"0, 2, 2", "0, 1, 1", "2, 2, 1"})
  void aWaitingThreadWorksAheadUnlessInASubsetOrShortOfMemory(int row, int workers, int blocks) {
    CountDownLatch begun = new CountDownLatch(1);
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    try (JointTiles tiles = tiles(workers)) {
      Runnable stall =
          () -> {
            if (!computed.isEmpty()) {
              begun.countDown();
              released.join();
            }
          };
      CompletableFuture<float[]> first =
          CompletableFuture.supplyAsync(() -> tiles.get(0, block(0, row), stall));
      while (begun.getCount() > 0) {
        Thread.onSpinWait();
      }
      AtomicInteger checks = new AtomicInteger();
      Runnable release =
          () -> {
            if (checks.incrementAndGet() > BANDS + 2) {
              released.complete(true);
            }
          };
      assertThat(tiles.get(1, block(0, row), release)).isEqualTo(samples(1, block(0, row)));
      first.join();
    }
    assertThat(computed).hasSize(blocks * BANDS).doesNotHaveDuplicates();
  }

  @Test
  void aCancelledBlockIsFilteredAgain() {
    try (JointTiles tiles = tiles(1)) {
      Runnable halfway =
          () -> {
            if (computed.size() == 2) {
              throw new CancellationException();
            }
          };
      assertThatThrownBy(() -> tiles.get(0, block(1, 1), halfway))
          .isInstanceOf(CancellationException.class);
      assertThat(tiles.get(2, block(1, 1), GO_ON)).isEqualTo(samples(2, block(1, 1)));
    }
  }

  @Test
  void namesAFolderThatCannotBeUsed() {
    folder = folder.resolve("missing");
    assertThatThrownBy(() -> tiles(1)).hasMessageContainingAll("missing", "-Djava.io.tmpdir");
  }

  @ParameterizedTest
  @CsvSource({"2, 1000, 5", "1, 1000, 100", "1, 20, 20"})
  void theFileGrowsOnlyForBandsThatAreStillDue(int fetched, int capacity, int slots) {
    BlockShelf shelf = new BlockShelf(2, 4, capacity);
    int used = 0;
    for (int block = 0; block < 100; block++) {
      int slot = shelf.reserve();
      used = Math.max(used, slot + 1);
      shelf.fill(slot, block);
      for (int band = 0; band < fetched; band++) {
        assertThat(shelf.borrow(block, band, true)).contains(slot);
        shelf.giveBack(block);
      }
    }
    assertThat(used).isEqualTo(slots);
  }

  @Test
  void aBlockKeepsItsSlotWhileItIsRead() {
    BlockShelf shelf = new BlockShelf(1, 0, 1);
    int slot = shelf.reserve();
    shelf.fill(slot, 7);
    shelf.borrow(7, 0, true);
    assertThat(shelf.reserve()).isNotEqualTo(slot);
    shelf.giveBack(7);
    assertThat(shelf.reserve()).isEqualTo(slot);
  }
}
