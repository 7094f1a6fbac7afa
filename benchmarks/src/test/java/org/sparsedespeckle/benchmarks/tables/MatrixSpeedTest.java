package org.sparsedespeckle.benchmarks.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class MatrixSpeedTest {
  @Test
  void givesEachFilterTheProductAndARow(@TempDir Path folder) throws IOException {
    Path gpt =
        Files.writeString(
            folder.resolve("gpt"),
            """
            #!/bin/sh
            cat "$1" "$4" >>"$0.log" && touch "$3"
            """);
    assertThat(gpt.toFile().setExecutable(true)).isTrue();
    StringWriter out = new StringWriter();
    int code =
        Benchmarks.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(new StringWriter()))
            .execute("matrix-speed", gpt.toString(), "--size=64", "--rounds=1", "--dual");
    assertThat(code).isZero();
    assertThat(out.toString())
        .contains("| Refined Lee |", "| IDAN |", "| Polarimetric-Sparse-Despeckle, balanced |");
    assertThat(Files.readString(folder.resolve("gpt.log")))
        .containsSubsequence(
            "Refined Lee Filter", "q_VH", "IDAN Filter", "q_VH", "<preset>balanced", "q_VH");
  }
}
