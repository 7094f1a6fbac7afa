package org.sparsedespeckle.formats.disk;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.tif           | a.tif                 | a.tif
          C:\\my data\\a  | "C:\\my data\\a"      | 'C:\\my data\\a'
          it's R&D        | "it's R&D"            | 'it'\\''s R&D'
          a,b=c           | "a,b=c"               | a,b=c
          D:\\            | "D:\\\\"              | 'D:\\'
          a\\%OS%b        | "a\\\\"^%"OS"^%"b"    | 'a\\%OS%b'
          """)
  void quotesForEachShell(String name, String cmd, String posix) {
    assertThat(Shell.CMD.quote(name)).isEqualTo(cmd);
    assertThat(Shell.POSIX.quote(name)).isEqualTo(posix);
  }

  @Test
  void advisesJavaOptsOnlyUnderALauncher() {
    assertThat(Shell.POSIX.javaOption("-Xmx4g", true)).isEqualTo("JAVA_OPTS=-Xmx4g");
    assertThat(Shell.CMD.javaOption("-Xmx4g", true))
        .isEqualTo("set JAVA_OPTS=-Xmx4g (in PowerShell, $env:JAVA_OPTS='-Xmx4g')");
    for (Shell shell : Shell.values()) {
      assertThat(shell.javaOption("-Xmx4g", false)).isEqualTo("java -Xmx4g -jar despeckle.jar");
    }
  }

  @Test
  void advisesMoreHeapThanThereIs() {
    assertThat(Shell.largerHeap(256L << 20)).isEqualTo("-Xmx4g");
    assertThat(Shell.largerHeap((8L << 30) - 1)).isEqualTo("-Xmx16g");
  }
}
