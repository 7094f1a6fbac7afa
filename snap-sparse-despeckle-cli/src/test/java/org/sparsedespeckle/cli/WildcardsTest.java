package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class WildcardsTest extends FolderFixture {
  private Result many(String pattern) {
    return run(List.of("filter", folder + "/" + pattern, "--output-dir", target().toString()));
  }

  private Result one(String input, String output) {
    return run(List.of("filter", folder + "/" + input, folder + "/" + output, "--overwrite"));
  }

  @Test
  void matchInFoldersAndNamesAndTakeOtherSignsAsTheyAre() throws IOException {
    for (String name : "d1/[a]1.tif d2/[a]2.tif d2/a3.tif d2/[a]44.tif .d/[a]5.tif".split(" ", 0)) {
      write(name);
    }
    assertThat(many("*/[a]?.tif").err()).isEmpty();
    assertThat(outputs()).containsExactlyInAnyOrder("[a]1.tif", "[a]2.tif");
  }

  @Test
  void aPatternThatMatchesNothingIsNamed() {
    Result result = many("*.tif");
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("*.tif", "check the name");
  }

  @Test
  void neverPickTheOutput() throws IOException {
    write("a1.tif");
    assertThat(one("a*.tif", "out.tif").code()).isZero();
    Path second = Files.writeString(folder.resolve("a2.tif"), "mine");
    assertThat(one("a*.tif", "out.tif").err()).contains("3 files", "--output-dir");
    assertThat(run(List.of("filter", folder + "/a*.tif", "--overwrite")).code()).isEqualTo(2);
    one("a1.tif", "?2.tif");
    assertThat(second).hasContent("mine");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileWithAStarInItsNameIsItself() throws IOException {
    write("a*.tif");
    write("ab.tif");
    assertThat(many("a*.tif").code()).isZero();
    assertThat(outputs()).containsExactly("a*.tif");
  }
}
