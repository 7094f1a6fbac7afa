package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.formats.TestTiff;

/** However a GeoTIFF holds a matrix, it gets the pixels that core gives for its elements. */
class MatrixTest extends MatrixFixture {
  private final float[][] matrix = covariance(channels(2));

  private static TestTiff tiff(List<String> names, boolean complex, float[]... planes) {
    int parts = complex ? 2 : 1;
    TestTiff tiff =
        new TestTiff(SIDE, SIDE, (band, x, y, part) -> planes[band * parts + part][y * SIDE + x]);
    tiff.bands = planes.length / parts;
    tiff.type(complex ? 6 : 3, 32 * parts);
    return tiff.items(
        IntStream.range(0, names.size())
            .boxed()
            .flatMap(i -> Stream.<Object>of(i, "description", names.get(i)))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--threads=1", "--tile-size=20", "--joint=true", "--matrix=c2"})
  void namedElementsKeepTheirOrderBesideALayer(String flag) throws IOException {
    List<String> names = List.of("C11", "C22", "elevation", "C12_real", "C12_imag");
    float[] layer = speckle(SIDE, 1, 100);
    filter(tiff(names, false, matrix[0], matrix[3], layer, matrix[1], matrix[2]), flag);
    float[][] clean = filtered(matrix);
    assertThat(clean[1]).isNotEqualTo(matrix[1]);
    assertThat(bands(out()))
        .isDeepEqualTo(new float[][] {clean[0], clean[3], layer, clean[1], clean[2]});
    assertThat(names(out())).isEqualTo(names);
    assertThat(printed).contains("a polarimetric matrix C2, ", "(elevation): copied");
  }

  @Test
  void backscatterBesideAMatrixIsFilteredAlone() throws IOException {
    float[] noisy = speckle(SIDE, 1, 1);
    float[] alone = filter(tiff(List.of("Sigma0_VV"), false, noisy));
    List<String> names = Stream.concat(Stream.of("Sigma0_VV"), C2.stream()).toList();
    TestTiff both = tiff(names, false, noisy, matrix[0], matrix[1], matrix[2], matrix[3]);
    assertThat(filter(both)).isEqualTo(alone);
    filter(both, "--bands", "2,3,4,5");
    assertThat(bands(out())).isDeepEqualTo(filtered(matrix));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void anUnnamedMatrixIsFound(int size) throws IOException {
    float[][] elements = covariance(channels(size));
    filter(tiff(List.of(), false, elements));
    assertThat(bands(out())).isDeepEqualTo(filtered(elements));
    assertThat(printed).contains("matrix C" + size + " (guessed)");
  }

  @Test
  void nisarsComplexTermsBecomeRealBandsAndNoPowerIsSquared() throws IOException {
    float[] zero = new float[SIDE * SIDE];
    TestTiff terms =
        tiff(
            List.of("HHHH", "HHHV", "HVHV"),
            true,
            matrix[0],
            zero,
            matrix[1],
            matrix[2],
            matrix[3],
            zero);
    filter(terms);
    assertThat(bands(out())).isDeepEqualTo(filtered(matrix));
    assertThat(names(out())).containsExactly("HHHH", "HHHV_real", "HHHV_imag", "HVHV");
    assertThat(filter(terms, "--bands", "HHHH"))
        .isEqualTo(filter(tiff(List.of("HHHH"), false, matrix[0]), "--unit", "intensity"));
  }

  @Test
  void theFlagFormsAMatrixOfComplexBandsOrOfPairs() throws IOException {
    float[][] parts = channels(2);
    filter(
        tiff(List.of("VH", "VV"), true, parts[2], parts[3], parts[0], parts[1]), "--matrix", "C2");
    assertThat(bands(out())).isDeepEqualTo(filtered(matrix));
    assertThat(names(out())).isEqualTo(C2);
    filter(tiff(List.of("i_HH", "q_HH", "i_HV", "q_HV"), false, parts), "--matrix", "C2");
    assertThat(bands(out())).isDeepEqualTo(filtered(matrix));
  }

  @ParameterizedTest
  @ValueSource(floats = {0, -9999})
  void noDataStaysAndALoneZeroIsData(float noData) throws IOException {
    matrix[2][500] = 0;
    float[][] gaps = Stream.of(matrix).map(float[]::clone).toArray(float[][]::new);
    for (int e = 0; e < matrix.length; e++) {
      Arrays.fill(matrix[e], 0, 100, noData);
      Arrays.fill(gaps[e], 0, 100, Float.NaN);
    }
    filter(tiff(C2, false, matrix).noData("" + noData));
    assertArrayEquals(filtered(gaps), bands(out()));
  }

  @Test
  void whatMakesNoMatrixIsRefused() throws IOException {
    tiff(C2.subList(0, 2), false, matrix[0], matrix[1]).write(in());
    assertRefused(run(in(), out()), "lacks C12_imag, C22");
    tiff(C2, false, matrix).write(in());
    assertRefused(run(in(), out(), "--matrix", "T3"), "C2 already");
    assertRefused(run(in(), out(), "--matrix", "S2"), "give C2, C3, C4, T3 or T4");
    assertRefused(run(in(), out(), "--unit", "db"), "unit");
    assertRefused(run(in(), out(), "--bands", "C11,C33"), "no band 'C33'");
    List<String> larger = Stream.concat(C2.stream(), Stream.of("C15_real")).toList();
    tiff(larger, false, matrix[0], matrix[1], matrix[2], matrix[3], matrix[1]).write(in());
    assertRefused(run(in(), out()), "polarimetric matrix");
    tiff(List.of("VV", "VH"), true, channels(2)).write(in());
    assertRefused(run(in(), out(), "--matrix", "T3"), "3 or 4 complex channels");
    assertThat(out()).doesNotExist();
  }
}
