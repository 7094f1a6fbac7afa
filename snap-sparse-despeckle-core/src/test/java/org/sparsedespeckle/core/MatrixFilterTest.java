package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.MatrixScene.Cover;
import org.sparsedespeckle.core.MatrixScene.Land;
import org.sparsedespeckle.scenes.Chip;

class MatrixFilterTest {
  private static final int SIDE = 112;
  private static final Land FIELDS =
      (x, y) -> (x / 56 + y / 56) % 2 == 0 ? new Cover(0.1, 0.8, 0.3) : new Cover(0.01, 0.4, 2.5);
  private static final Region FIELD = new Region(8, 8, 40, 40);
  private static final Region DARK = new Region(64, 8, 40, 40);

  @ParameterizedTest
  @CsvSource({"2, 1", "3, 1", "3, 4", "4, 2"})
  void eachElementIsSmoothAndKeepsItsLocalMean(int size, int looks) {
    MatrixScene noisy = MatrixScene.draw(size, SIDE, SIDE, looks, FIELDS);

    MatrixScene result = noisy.filtered();

    assertThat(noisy.prepare().get(0).estimate().looks()).isCloseTo(looks, withinPercentage(20));
    for (Region field : List.of(FIELD, DARK)) {
      double power = noisy.get(0).crop(field).mean();
      assertThat(result.get(0).crop(field).looks()).isGreaterThan(80);
      for (int i = 0; i < size * size; i++) {
        assertThat(result.get(i).crop(field).mean() / power)
            .isCloseTo(noisy.get(i).crop(field).mean() / power, within(0.03));
      }
    }
  }

  @Test
  void aCoherencyMatrixGivesTheResultOfItsCovarianceMatrix() {
    double half = Math.sqrt(0.5);
    MatrixScene c = MatrixScene.draw(3, SIDE, SIDE, 2, FIELDS).filtered();
    MatrixScene t =
        MatrixScene.draw(
                3,
                SIDE,
                SIDE,
                2,
                FIELDS,
                k ->
                    new double[] {
                      half * (k[0] + k[4]),
                      half * (k[1] + k[5]),
                      half * (k[0] - k[4]),
                      half * (k[1] - k[5]),
                      k[2],
                      k[3]
                    })
            .filtered();

    Chip miss =
        c.get(0)
            .with(
                (x, y) -> {
                  double mean = (c.get(0).get(x, y) + c.get(8).get(x, y)) / 2;
                  return (Math.abs(t.get(0).get(x, y) - mean - c.get(3).get(x, y))
                          + Math.abs(t.get(2).get(x, y) + c.get(4).get(x, y))
                          + Math.abs(t.get(8).get(x, y) - c.get(5).get(x, y)))
                      / mean;
                });
    assertThat(miss.mean()).isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"0.8, -1", "0.1, 1"})
  void anEdgeInPhaseOrCoherenceAloneStaysSharp(double coherence, double phase) {
    Land land = (x, y) -> x < 56 ? new Cover(1, 0.8, 1) : new Cover(1, coherence, phase);

    Chip term = MatrixScene.draw(3, SIDE, SIDE, 2, land).filtered().get(4);

    double step = 0.8 * Math.sin(1) - coherence * Math.sin(phase);
    // A boxcar of 7 keeps 0.43 of the step between these columns.
    double kept = term.mean((x, y) -> x == 54) - term.mean((x, y) -> x == 57);
    assertThat(kept / step).isGreaterThan(0.65);
  }

  @Test
  void aPointTargetKeepsItsMatrixAndLeavesItsNeighboursAlone() {
    MatrixScene clutter = MatrixScene.draw(3, SIDE, SIDE, 1, FIELDS);
    MatrixScene noisy = clutter;
    double[] dihedral = {200, 0, 0, -200, 0, 0, 0, 0, 200};
    for (int i = 0; i < dihedral.length; i++) {
      noisy = noisy.with(i, noisy.get(i).filled((x, y) -> x == 25 && y == 30, dihedral[i]));
    }

    MatrixScene result = noisy.filtered();

    for (int i = 0; i < dihedral.length; i++) {
      assertThat((double) result.get(i).get(25, 30)).isCloseTo(dihedral[i], within(0.05));
    }
    assertThat(result.leastMinor(25, 30)).isPositive();
    assertThat(result.get(3).mean((x, y) -> Math.abs(x - 25) + Math.abs(y - 30) == 2))
        .isCloseTo(0.08 * Math.cos(0.3), withinPercentage(25));
  }

  @ParameterizedTest
  @ValueSource(strings = {"indefinite", "singular", "noise removed", "tiny", "huge"})
  void theResultIsPositiveDefiniteWhateverTheInput(String flaw) {
    MatrixScene plain = MatrixScene.draw(3, 64, 64, 1, (x, y) -> new Cover(1, 0.98, x / 9.0));
    MatrixScene noisy =
        switch (flaw) {
          case "indefinite" -> plain.with(3, plain.get(3).map(v -> 1.3 * v));
          case "singular" -> MatrixScene.draw(3, 64, 64, 1, (x, y) -> new Cover(1, 1, 0));
          case "noise removed" -> plain.with(5, plain.get(5).map(v -> v - 0.12));
          default -> plain.map(chip -> chip.map(v -> v * (flaw.equals("tiny") ? 1e-25 : 1e25)));
        };

    MatrixScene result = noisy.filtered();

    assertThat(result.get(0).with((x, y) -> result.leastMinor(x, y) > 0 ? 0 : 1).mean()).isZero();
    assertThat(result.get(0).mean()).isCloseTo(noisy.get(0).mean(), withinPercentage(15));
    assertThat(result.get(0).looks()).isGreaterThan(15);
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, 0, -9999, 9999, Float.POSITIVE_INFINITY})
  void noDataStaysAndTouchesNothing(float fill) {
    Chip.Mask hole = (x, y) -> x + y < 30 || (x == 40 && y == 40);
    MatrixScene whole = MatrixScene.draw(2, 64, 64, 2, FIELDS);
    MatrixScene expected = whole.map(chip -> chip.filled(hole, Double.NaN)).filtered();

    MatrixScene result = whole.map(chip -> chip.filled(hole, fill)).filtered();

    Region all = whole.get(0).bounds();
    for (int i = 0; i < 4; i++) {
      assertThat(result.get(i).read(all)).isEqualTo(expected.get(i).filled(hole, fill).read(all));
    }
    assertThat(expected.get(0).mean((x, y) -> x + y == 30)).isCloseTo(0.1, withinPercentage(15));
  }

  @ParameterizedTest
  @CsvSource({"2, 900, 24, 1", "3, 20, 800, 1", "2, 1500, 16, 2"})
  void aRegionHasTheBitsOfTheWholeImage(int size, int width, int height, int zoom) {
    Random random = new Random(width);
    Land land = (x, y) -> random.nextInt(900) == 0 ? new Cover(30, 1, 3) : FIELDS.at(x, y);
    MatrixScene noisy =
        MatrixScene.draw(size, width, height, 1, land)
            .map(chip -> chip.with((x, y) -> chip.get(x / zoom, y / zoom)))
            .map(chip -> chip.filled((x, y) -> (x + y) % 211 < 9, Double.NaN));
    MatrixScene whole = noisy.filtered();
    List<Despeckler> filters = noisy.prepare();

    for (int round = 0; round < 5; round++) {
      Region region =
          new Region(random.nextInt(width), random.nextInt(height), 37, 29)
              .intersect(noisy.get(0).bounds());
      for (int i = 0; i < filters.size(); i++) {
        assertThat(filters.get(i).filter(region)).isEqualTo(whole.get(i).read(region));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "5, 1, 1", "30, 30, NaN", "30, 30, 0"})
  void aTinyOrEmptyMatrixComesBack(int width, int height, double gain) {
    MatrixScene noisy =
        MatrixScene.draw(2, width, height, 3, FIELDS).map(chip -> chip.map(v -> gain * v));

    double mean = noisy.filtered().get(0).mean();

    assertThat(mean).isCloseTo(noisy.get(0).mean(), within(0.03));
  }

  @Test
  void refusesWhatIsNoMatrix() {
    List<Chip> elements = MatrixScene.draw(2, 8, 8, 1, FIELDS).elements();
    Settings decibels = Settings.defaults().with(Parameter.UNIT, "db");

    assertThatThrownBy(
            () -> Despeckler.prepareMatrix(elements.subList(0, 3), Settings.defaults(), d -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("4, 9 or 16");
    assertThatThrownBy(() -> Despeckler.prepareMatrix(elements, decibels, d -> {}))
        .hasMessageContaining("leave out the unit");
  }
}
