package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.formats.TestImages;
import org.sparsedespeckle.formats.TestTiff;

class BatchRunTest extends FolderFixture {
  @Test
  void namesAndSubfoldersAreKeptAndEachFileIsThatOfARunOfItsOwn() throws IOException {
    List<Path> inputs = List.of(write("in/a.tif"), write("in/sub/a.TIFF"), write("b.tif"));
    write("in/.hidden/c.tif");
    Files.writeString(folder.resolve("in/notes.txt"), "text");
    Files.writeString(folder.resolve("b.tfw"), "1\n0\n0\n-1\n5\n5\n");
    ImageIO.write(
        new BufferedImage(9, 9, BufferedImage.TYPE_BYTE_GRAY),
        "png",
        folder.resolve("in/p.png").toFile());
    Result result = batch("in b.tif b.tfw ./b.tif", "--threads", "3", "--cog");
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("a.TIFF:", "  Band 1", "Wrote 4 files");
    List<String> names = List.of("a.tif", "sub/a.TIFF", "b.tif", "p.tif");
    assertThat(outputs()).containsExactlyInAnyOrderElementsOf(names);
    for (int i = 0; i < inputs.size(); i++) {
      assertThat(run(inputs.get(i), out(), "--overwrite", "--cog").code()).isZero();
      assertThat(target().resolve(names.get(i))).hasSameBinaryContentAs(out());
    }
  }

  @Test
  void aBadFileIsReportedTheRestGoOnAndASecondRunDoesWhatIsLeft() throws IOException {
    write("in/a.tif");
    write("in/c.tif");
    Files.writeString(folder.resolve("in/b.tif"), "no image at all");
    Result first = batch("in gone.tif");
    assertThat(first.code()).isEqualTo(2);
    assertThat(first.err()).hasLineCount(2).contains("b.tif is not a TIFF", "gone.tif does not");
    assertThat(outputs()).containsExactlyInAnyOrder("a.tif", "c.tif");

    write("in/b.tif");
    target().resolve("a.tif").toFile().setLastModified(1000);
    Result second = batch("in");
    assertThat(second.code()).isZero();
    assertThat(second.out()).contains("Wrote 1 file", "Skipped 2 files");
    assertThat(target().resolve("a.tif").toFile().lastModified()).isEqualTo(1000);
    assertThat(batch("in", "--overwrite").out()).contains("Wrote 3 files");
  }

  @Test
  void aLargeImageAmongSmallOnesIsFilteredToo() throws IOException {
    write("in/a.tif");
    write(new TestTiff(1100, 1000, (band, x, y, part) -> 0).type(1, 8).noData("0"), "in/b.tif");
    assertThat(batch("in", "--threads", "2").out()).contains("Wrote 2 files");
    assertThat(TestImages.read(target().resolve("b.tif"), 0)).hasSize(1_100_000);
  }

  @ParameterizedTest
  @CsvSource({"x/a.tif,y/a.tif,x y", "x/a.tif,x/a.png,x", "x/a.tif,y/A.tif,x/a.tif y/A.tif"})
  void inputsThatWouldShareAnOutputAreRefusedBeforeAnyWork(String one, String other, String inputs)
      throws IOException {
    Path first = write(one);
    Path second = write(other);
    Result result = batch(inputs);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(first.toString(), second.toString(), "both be written");
    assertThat(target()).doesNotExist();
  }

  @Test
  void noInputIsEverReplaced() throws IOException {
    write("clean/sub/a.tif");
    write("in/sub/a.tif");
    assertThat(batch("clean", "--overwrite").err()).contains("both an input and --output-dir");
    assertThat(batch("in clean/sub/a.tif", "--overwrite").err()).contains("would replace it");
    assertThat(target().resolve("sub/a.tif")).hasBinaryContent(chip("clean/sub/a.tif").bytes());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void neitherTheOutputsNorALoopOfLinksAreWalked() throws IOException {
    write("a.tif");
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    batch(".");
    assertThat(batch(".").out()).contains("Wrote 0 files", "Skipped 1 file");
    assertThat(outputs()).containsExactly("a.tif");
  }

  @Test
  void anEmptyFolderAndAFileInPlaceOfTheOutputFolderAreRefused() throws IOException {
    assertThat(batch(".").err()).contains("There is no .tif");
    write("a.tif");
    write("clean");
    assertThat(batch("a.tif").err()).contains("it is a file", "--output-dir");
  }
}
