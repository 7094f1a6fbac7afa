package org.sparsedespeckle.engine.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.ChipDataset;
import org.sparsedespeckle.scenes.Chip;

class MatricesTest {
  private final List<String> notes = new ArrayList<>();

  /** A name that ends in * is that of a complex band. */
  private static List<BandInfo> bands(String names) {
    return Stream.of(names.split(" "))
        .map(n -> ChipDataset.info(n.replace("*", ""), n.endsWith("*") ? BandInfo.PACKED : ""))
        .toList();
  }

  private List<MatrixJob> named(String names) {
    return Matrices.named(bands(names), "--bands", notes::add);
  }

  @ParameterizedTest
  @CsvSource({
    "C22 angle C12_imag C11 C12_real, C11 C12_real C12_imag C22",
    "C11 C12* C22, C11 C12_real C12_imag C22",
    "HHHH* HHHV* HVHV*, HHHH HHHV_real HHHV_imag HVHV",
    "VHVH VVVV q_VVVH i_VVVH, VVVV i_VVVH q_VVVH VHVH"
  })
  void putsTheElementsInOrder(String names, String expected) {
    assertThat(named(names))
        .singleElement()
        .satisfies(job -> assertThat(job.names()).containsExactly(expected.split(" ")));
  }

  @Test
  void tellsTheDatesOfAStackApart() {
    String dates =
        String.join(" ", MatrixKind.T3.names("_mst_01Jan2020"))
            + " "
            + String.join(" ", MatrixKind.T3.names("_slv1_13Jan2020"));

    assertThat(named(dates))
        .extracting(MatrixJob::kind)
        .containsExactly(MatrixKind.T3, MatrixKind.T3);
  }

  @Test
  void namesWhatAnIncompleteMatrixLacks() {
    assertThatThrownBy(() -> named("C11 C12_real C22")).hasMessageContaining("lacks C12_imag:");
    assertThat(named("HHHH HVHV VVVV HHVV*")).isEmpty();
    assertThat(notes).singleElement().asString().contains("HHHV_real");
    assertThat(named("C11 C22 HHHH HVHV T34")).isEmpty();
  }

  /** HH = 1 + 2i, HV = 3i, VH = 1 + i and VV = -2. */
  @ParameterizedTest
  @CsvSource({
    "C2, VH* VV*, 4 -2 2 2",
    "C3, HH* HV* VH* VV*, 5 6.364 -1.414 -2 -4 8.5 -1.414 -5.657 4",
    "T3, VV* HH* HV* VH*, 2.5 0.5 4 3.5 3 6.5 5.5 -5 8.5",
    "T3, HH* HV* VV*, 2.5 0.5 4 6 3 6.5 6 -9 18",
    "T4, HH* HV* VH* VV*, 2.5 0.5 4 3.5 3 0 -2.5 6.5 5.5 -5 -4 -0.5 8.5 -3 -3.5 2.5"
  })
  void formsAMatrixFromItsChannels(MatrixKind kind, String names, String expected) {
    Map<String, List<Integer>> values =
        Map.of("HH", List.of(1, 2), "HV", List.of(0, 3), "VH", List.of(1, 1), "VV", List.of(-2, 0));
    List<BandJob> jobs = bands(names).stream().map(BandJob::of).toList();
    List<SampleSource> channels =
        Channels.matrices(jobs, Optional.of(kind)).get(0).parts().stream()
            .<SampleSource>map(
                p ->
                    Chip.of(1, 1, (x, y) -> values.get(p.band().name()).get(p.imaginary() ? 1 : 0)))
            .toList();
    List<SampleSource> elements = new FormedMatrix(kind, channels).elements();
    assertThat(elements.stream().mapToDouble(e -> e.read(new Region(0, 0, 1, 1))[0]).toArray())
        .containsExactly(
            Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"0.4, true, true", "3, true, false", "0.4, false, false"})
  void findsAMatrixWithoutNamesByItsBounds(double size, boolean signed, boolean matrix) {
    Random random = new Random(1);
    List<Chip> chips =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    Chip.of(
                        40,
                        40,
                        (x, y) ->
                            i % 3 == 0
                                ? 1 + random.nextDouble()
                                : size * (2 * random.nextDouble() - (signed ? 1 : 0))))
            .toList();
    List<BandInfo> bands = bands("band_1 band_2 band_3 band_4");

    assertThat(UnlabelledMatrix.find(bands, p -> chips.get(bands.indexOf(p.band()))).isPresent())
        .isEqualTo(matrix);
  }
}
