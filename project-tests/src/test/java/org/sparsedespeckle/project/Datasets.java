package org.sparsedespeckle.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsedespeckle.formats.TestTiff;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.simulation.Speckle;

/** Files on which the front ends could go different ways. */
final class Datasets {
  static final int WIDTH = 110;
  static final int HEIGHT = 90;
  private static final Chip GROUND = Grounds.farmland(WIDTH, HEIGHT, 3);

  /**
   * A file and what is asked of it.
   *
   * @param named whether it has labels, which a plain array cannot carry
   * @param says what the right report holds
   */
  record Case(
      String name, TestTiff file, boolean named, Map<String, String> parameters, String says) {
    @Override
    public String toString() {
      return name;
    }
  }

  private Datasets() {}

  static List<Case> all() {
    Chip vv = date(1).map(Chip::decibels);
    Chip vh = date(2).map(power -> Chip.decibels(power) - 7);
    List<Chip> besideMatrix = new ArrayList<>(c2());
    besideMatrix.addAll(List.of(date(1), GROUND.with((x, y) -> 30 + x / 20.0)));
    TestTiff pair =
        tiff(List.of(part(1), part(2)).stream()
                .map(chip -> chip.map(v -> Math.rint(300 * v)).filled((x, y) -> x < 15, 0))
                .toList())
            .type(2, 16)
            .noData("0");
    return List.of(
        new Case(
            "integers",
            tiff(List.of(
                    GROUND
                        .under(Speckle.white(30, 1))
                        .map(power -> Math.rint(900 * Math.sqrt(power)))))
                .type(1, 16),
            false,
            Map.of(),
            "amplitude (guessed)"),
        new Case("unnamed_matrix", tiff(c2()), false, Map.of(), "matrix C2 (guessed)"),
        new Case("unnamed_pair", pair, false, Map.of(), "intensity (from complex)"),
        new Case(
            "difference",
            tiff(List.of(vv, vh, GROUND.with((x, y) -> vv.get(x, y) - vh.get(x, y)))),
            false,
            Map.of(),
            "a difference or ratio"),
        new Case(
            "beside_matrix",
            named(
                besideMatrix, "C11", "C12_real", "C12_imag", "C22", "Sigma0_VV", "incidence_angle"),
            true,
            Map.of("looks", "Sigma0_VV=5"),
            "looks 5.0 (given)"),
        new Case(
            "stack",
            tiff(List.of(date(1), date(2).filled((x, y) -> x + y < 30, -9999), date(3)))
                .noData("-9999"),
            false,
            Map.of("joint", "true", "looks", "4,auto,0.4", "keepTargets", "false", "stride", "7"),
            "faint details"),
        new Case(
            "empty_band",
            tiff(List.of(date(1), GROUND.with((x, y) -> Double.NaN))),
            false,
            Map.of("unit", "intensity"),
            "no data."),
        new Case(
            "complex_in_db",
            named(List.of(part(1), part(2)), "i_VV", "q_VV"),
            true,
            Map.of("unit", "db"),
            "Refused"));
  }

  private static Chip date(int seed) {
    return GROUND.under(Speckle.white(4, seed));
  }

  private static Chip part(int seed) {
    Random random = new Random(seed);
    return GROUND.map(power -> Math.sqrt(power) * random.nextGaussian());
  }

  /** Returns the single-look C2 of the channels a + ib and c + id. */
  private static List<Chip> c2() {
    Chip a = part(1);
    Chip b = part(2);
    Chip c = part(3);
    Chip d = part(4);
    return List.of(dot(a, a, b, b), dot(a, c, b, d), dot(b, c, a.map(v -> -v), d), dot(c, c, d, d));
  }

  private static Chip dot(Chip a, Chip b, Chip c, Chip d) {
    return GROUND.with((x, y) -> a.get(x, y) * b.get(x, y) + c.get(x, y) * d.get(x, y));
  }

  private static TestTiff tiff(List<Chip> bands) {
    TestTiff tiff = new TestTiff(WIDTH, HEIGHT, (band, x, y, part) -> bands.get(band).get(x, y));
    tiff.bands = bands.size();
    return tiff;
  }

  private static TestTiff named(List<Chip> bands, String... names) {
    String items =
        IntStream.range(0, names.length)
            .mapToObj(
                i ->
                    "<Item name='DESCRIPTION' sample='%d' role='description'>%s</Item>"
                        .formatted(i, names[i]))
            .collect(Collectors.joining());
    return tiff(bands).tag(42112, "<GDALMetadata>" + items + "</GDALMetadata>");
  }
}
