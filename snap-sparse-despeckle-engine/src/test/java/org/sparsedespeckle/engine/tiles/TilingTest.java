package org.sparsedespeckle.engine.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;

class TilingTest {
  private static final int SIDE = Despeckler.tileSize();
  private static final long TILE = (long) SIDE * SIDE;

  private static Tiling plan(int imageSide, OptionalInt size, int threads, long heap) {
    Region image = new Region(0, 0, imageSide, imageSide);
    return Tiling.plan(image, size, SIDE, threads, side -> (long) side * side, heap);
  }

  @Property(seed = "1", tries = 50)
  void everyPixelOfEveryBandIsInOneTile(
      @ForAll @IntRange(min = 1, max = 90) int width,
      @ForAll @IntRange(min = 1, max = 90) int height,
      @ForAll @IntRange(min = 1, max = 100) int side,
      @ForAll @IntRange(min = 1, max = 5) int threads) {
    int[] visits = new int[2 * width * height];
    new Tiling(width, height, side, threads)
        .forEach(
            2,
            (band, tile) -> {
              for (int i = 0; i < tile.size(); i++) {
                int y = band * height + tile.y() + i / tile.width();
                visits[y * width + tile.x() + i % tile.width()]++;
              }
            });
    assertThat(visits).containsOnly(1);
  }

  @Example
  void theHeapLimitsThreadsAndThenTheTile() {
    OptionalInt free = OptionalInt.empty();
    assertThat(plan(25_000, free, 4, 3 * TILE)).isEqualTo(new Tiling(25_000, 25_000, SIDE, 3));
    assertThat(plan(25_000, free, 8, 3 * TILE)).isEqualTo(new Tiling(25_000, 25_000, SIDE / 2, 8));
    assertThat(plan(25_000, free, 1, TILE - 1).tileSize()).isEqualTo(SIDE / 2);
    assertThatThrownBy(() -> plan(25_000, OptionalInt.of(SIDE), 1, TILE - 1))
        .isInstanceOf(Tiling.NoRoom.class)
        .hasMessageContaining("A tile of 1024 pixels needs 1 MB");
  }

  @Example
  void aSmallImageIsSharedAmongThreadsAndNeedsLittleMemory() {
    assertThat(plan(SIDE, OptionalInt.empty(), 2, 9 * TILE).tiles()).isEqualTo(4);
    assertThat(plan(SIDE, OptionalInt.empty(), 1, 9 * TILE).tiles()).isEqualTo(1);
    assertThat(plan(100, OptionalInt.of(16384), 1, 10_000).tiles()).isEqualTo(1);
  }

  @Example
  void aFailureEndsTheRunAndIsThrown() {
    AtomicInteger started = new AtomicInteger();
    Tiling.Task task =
        (band, tile) -> {
          started.incrementAndGet();
          throw new OutOfMemoryError("first");
        };
    assertThatThrownBy(() -> new Tiling(100, 100, 1, 3).forEach(1, task))
        .isInstanceOf(OutOfMemoryError.class);
    assertThat(started).hasValueBetween(1, 3);
  }

  @Test
  void jointTilesStartLargerAndShrinkOnlyAsFarAsMemoryAsks() {
    Region image = new Region(0, 0, 9000, 9000);
    assertThat(Tiling.plan(image, OptionalInt.empty(), 2 * SIDE, 2, side -> side, 5000).tileSize())
        .isEqualTo(2 * SIDE);
    assertThat(Tiling.plan(image, OptionalInt.empty(), 2 * SIDE, 2, side -> side, 800))
        .isEqualTo(new Tiling(9000, 9000, 384, 2));
  }
}
