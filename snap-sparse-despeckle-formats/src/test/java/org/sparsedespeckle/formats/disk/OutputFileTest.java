package org.sparsedespeckle.formats.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.core.BadInputException;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aTargetThatIsHeldOpenIsRefusedBeforeAnyWork() throws IOException {
    Path target = Files.writeString(folder.resolve("out"), "old");
    assertThatThrownBy(() -> OutputFile.create(target, true, Files::exists))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("open in another program");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void theWorkIsKeptIfTheTargetIsOpenedMeanwhile() throws IOException {
    Path target = folder.resolve("out");
    try (OutputFile file = OutputFile.create(target, true, Files::exists)) {
      Files.writeString(file.path(), "new");
      // No system lets a file replace a folder.
      Files.createDirectory(target);
      assertThatThrownBy(file::commit).hasMessageContainingAll("open in another program", "new-");
    }
    assertThat(folder.toFile().listFiles(File::isFile))
        .satisfiesExactly(kept -> assertThat(kept).hasContent("new"));
  }

  @Test
  void theOldFileStaysUntilTheNewOneIsCommitted() throws IOException {
    Path target = Files.writeString(folder.resolve("out"), "old");
    try (OutputFile file = OutputFile.create(target, true)) {
      Files.writeString(file.path(), "half");
    }
    assertThat(target).hasContent("old");
    try (OutputFile file = OutputFile.create(target, true)) {
      Files.writeString(file.path(), "new");
      assertThat(target).hasContent("old");
      file.commit();
    }
    assertThat(target).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void aFileThatAppearsMeanwhileIsNotReplaced() throws IOException {
    Path target = folder.resolve("out");
    try (OutputFile file = OutputFile.create(target, false)) {
      Files.writeString(target, "theirs");
      assertThatThrownBy(file::commit).isInstanceOf(BadInputException.class);
    }
    assertThat(target).hasContent("theirs");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedAndNeverLeadToTheInput() throws IOException {
    Path input = Files.writeString(folder.resolve("in"), "old");
    Path soft = Files.createSymbolicLink(folder.resolve("soft"), input);
    Path hard = Files.createLink(folder.resolve("hard"), input);
    for (Path link : new Path[] {soft, hard}) {
      assertThatThrownBy(() -> OutputFile.create(link, true, input))
          .hasMessageContaining("is the input");
    }
    try (OutputFile file = OutputFile.create(soft, true)) {
      Files.writeString(file.path(), "new");
      file.commit();
    }
    assertThat(soft).isSymbolicLink();
    assertThat(input).hasContent("new");
  }
}
