package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of the files that lie beside an output's name. */
class LeftoversTest extends FolderFixture {
  private void touch(String names) throws IOException {
    for (String name : names.split(" ")) {
      Files.writeString(folder.resolve(name), "old");
    }
  }

  @Test
  void overwriteLeavesNothingOfTheOldOutputForGdalToShow() throws IOException {
    write("in.tif");
    String stale =
        "out.tif.ovr out.tif.MSK out.tif.aux.xml out.tif.msk.ovr out.RPB out.tfw out.tifw out.wld"
            + " out_RPC.TXT out.rpc";
    touch(stale + " out.json out.tab");
    String warnings = run(in(), out()).out();
    for (String name : stale.split(" ")) {
      assertThat(warnings).containsIgnoringCase(name + " is older");
      assertThat(folder.resolve(name)).exists();
    }
    assertThat(run(in(), out(), "--overwrite").out()).contains("Removed", "out.tab for the output");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("in.tif", "out.tif", "out.json", "out.tab");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.tiff", "OUT.gtif", "out", "out.txt"})
  void theInputKeepsItsSidecars(String name) throws IOException {
    Path input = write(name);
    touch("out.tfw out.wld out.RPB");
    Result result = run(input, out(), "--overwrite");
    assertThat(result.code()).isZero();
    assertThat(result.out()).doesNotContain("Removed", "GDAL will use");
    for (String sidecar : List.of("out.tfw", "out.wld", "out.RPB")) {
      assertThat(folder.resolve(sidecar)).exists();
    }
  }

  @Test
  void aThirdImageKeepsTheSidecarsThatItReads() throws IOException {
    write("in.tif");
    touch("out.ntf out.RPB out.tfw");
    assertThat(run(in(), out(), "--overwrite").out()).contains("may belong to out.ntf");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("in.tif", "out.tif", "out.ntf", "out.RPB");
  }
}
