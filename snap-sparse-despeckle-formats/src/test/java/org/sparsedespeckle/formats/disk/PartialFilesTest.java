package org.sparsedespeckle.formats.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A draft goes only when its run has ended. */
class PartialFilesTest {
  @TempDir Path folder;

  private static Path aged(Path file, int hours) throws IOException {
    return Files.setLastModifiedTime(
        file, FileTime.from(Instant.now().minus(Duration.ofHours(hours))));
  }

  private Path draft(String machine, String process, int hours) throws IOException {
    long id =
        switch (process) {
          case "own" -> ProcessHandle.current().pid();
          case "live" -> ProcessHandle.current().parent().orElseThrow().pid();
          default -> Integer.MAX_VALUE;
        };
    String[] parts = PartialFiles.name(Path.of("out")).split("-", -1);
    parts[2] = machine.equals("here") ? parts[2] : machine;
    parts[3] = Long.toString(id);
    return aged(Files.createFile(folder.resolve(String.join("-", parts))), hours);
  }

  @ParameterizedTest
  @CsvSource({
    "here, gone, ext4, 0, false",
    "here, live, ext4, 25, true",
    "here, gone, nfs4, 23, true",
    "here, gone, nfs4, 25, false",
    "here, own, ext4, 23, true",
    "here, own, ext4, 25, false",
    "far, gone, ext4, 23, true",
    "far, gone, nfs4, -5, true",
    "far, gone, nfs4, 25, false",
    "far, own, ext4, 23, true",
    "far, live, ext4, 25, false"
  })
  void aProcessThatCanBeSeenDecidesAndElseTheAge(
      String machine, String process, String disk, int hours, boolean stays) throws IOException {
    Path draft = draft(machine, process, hours);
    Path other = aged(Files.createFile(folder.resolve("download.part")), hours);
    PartialFiles.removeDead(folder, disk);
    assertThat(Files.exists(draft)).isEqualTo(stays);
    assertThat(other).exists();
  }

  @Test
  void finishingAFileSparesAnotherMachinesLiveDraftOfIt() throws IOException {
    Path live = draft("far", "gone", 0);
    Path abandoned = draft("far", "gone", 25);
    try (OutputFile file = OutputFile.create(folder.resolve("out"), false)) {
      file.commit();
    }
    assertThat(live).exists();
    assertThat(abandoned).doesNotExist();
  }

  @Test
  void aDraftThatWaitsForDaysIsKeptByTouchingIt() throws IOException {
    try (OutputFile file = OutputFile.create(folder.resolve("out"), false)) {
      aged(file.path(), 72);
      OutputFile.touchAll();
      PartialFiles.removeDead(folder, "nfs4");
      assertThat(file.path()).exists();
    }
  }
}
