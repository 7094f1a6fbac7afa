package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PythonFormatsTest extends FolderFixture {
  private Path file(String name, String start) throws IOException {
    return Files.write(folder.resolve(name), Arrays.copyOf(HexFormat.of().parseHex(start), 4096));
  }

  private static void assertPointsToPython(Result result, String format) {
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("looks like " + format, "Python package", "python.md");
  }

  @ParameterizedTest
  @CsvSource({
    "a.vrt,3c565254,a VRT",
    "a.VRT,efbbbf3c,a VRT",
    "a,43444601,NetCDF",
    "a.nc,89484446,HDF5 or NetCDF",
    "a.h5,00,HDF5",
    "a.tif,0000000c,JPEG 2000",
    "a.j2k,ff4fff51,JPEG 2000"
  })
  void aFilePointsToPython(String name, String start, String format) throws IOException {
    assertPointsToPython(run(file(name, start), out()), format);
  }

  @ParameterizedTest
  @ValueSource(strings = {".zgroup", ".zarray", "zarr.json"})
  void aZarrStorePointsToPython(String mark) throws IOException {
    Path store = Files.createDirectory(folder.resolve("store"));
    Files.writeString(store.resolve(mark), "{}");
    assertPointsToPython(run(store, out()), "Zarr");
    assertPointsToPython(batch("store"), "Zarr");
  }

  @Test
  void besideAHeaderRawSamplesMayStartWithAnyBytes() throws IOException {
    Files.writeString(
        folder.resolve("a.hdr"),
        "ENVI\nsamples = 64\nlines = 64\nbands = 1\ndata type = 1\nbyte order = 0\ninterleave = bsq\n");
    assertThat(run(file("a.img", "0000000c"), out()).err()).doesNotContain("JPEG");
    assertPointsToPython(run(file("a.jp2", "0000000c"), out()), "JPEG 2000");
  }
}
