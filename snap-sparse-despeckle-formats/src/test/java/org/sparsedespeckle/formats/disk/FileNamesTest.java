package org.sparsedespeckle.formats.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FileNamesTest {
  @Test
  void aQuoteAtTheEndWasABackslashOnWindowsOnly() {
    assertThat(FileNames.unquoted("C:\\my chips\"", Shell.CMD)).isEqualTo("C:\\my chips\\");
    assertThat(FileNames.unquoted("my chips\"", Shell.POSIX)).isEqualTo("my chips\"");
  }

  @Test
  void argumentsThatABackslashJoinedAreRefused() {
    assertThatThrownBy(() -> FileNames.unquoted("my chips\" --output-dir clean", Shell.CMD))
        .hasMessageContainingAll("\"my chips\\\"", "leave out the backslash");
  }

  @Test
  void aBackslashEndsAFolderOnWindowsOnly() {
    assertThat(FileNames.endsAsFolder("clean\\", Shell.CMD)).isTrue();
    assertThat(FileNames.endsAsFolder("my clean\"", Shell.CMD)).isTrue();
    assertThat(FileNames.endsAsFolder("clean\\a.tif", Shell.CMD)).isFalse();
    assertThat(FileNames.endsAsFolder("clean\\", Shell.POSIX)).isFalse();
  }

  @Test
  void wildcardsIgnoreCaseOnWindowsOnly() {
    assertThat("A.TIF")
        .matches(Wildcards.pattern("*.tif", Shell.CMD))
        .doesNotMatch(Wildcards.pattern("*.tif", Shell.POSIX));
  }
}
