package org.sparsedespeckle.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.formats.TestTiff;

/** What a second run makes of the files that it finds. */
class ResumeTest extends FolderFixture {
  private Path output() {
    return target().resolve("a.tif");
  }

  private static void edit(Path file, String from, String to) throws IOException {
    String bytes = Files.readString(file, ISO_8859_1);
    assertThat(bytes).contains(from);
    Files.writeString(file, bytes.replace(from, to), ISO_8859_1);
  }

  private void assertNamedAndKept(String reason, String... flags) throws IOException {
    byte[] before = Files.readAllBytes(output());
    Result result = batch("in", flags);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(output().toString(), reason, "--overwrite");
    assertThat(output()).hasBinaryContent(before);
  }

  private String assertSkipped(String inputs, String... flags) {
    Result result = batch(inputs, flags);
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("Wrote 0 files", "Skipped 1 file");
    return result.out();
  }

  @Test
  void aCopiedInputAndFlagsThatChangeNoByteLeaveAnOutputCurrent() throws IOException {
    write("in/a.tif");
    batch("in", "--looks", "1");
    write(chip("in/a.tif"), "copy/a.tif");
    Files.writeString(
        folder.resolve("copy/a.tif.aux.xml"),
        "<PAMDataset><PAMRasterBand band='1'><Metadata><MDI key='STATISTICS_MEAN'>1</MDI>"
            + "</Metadata></PAMRasterBand></PAMDataset>");
    String flags = "--preset BALANCED --looks 1.0 --joint false --threads 1 --compress none";
    assertThat(assertSkipped("copy", flags.split(" "))).hasLineCount(1).doesNotContain("checked");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--preset fast", "--looks 2", "--nodata 0", "--bands 1", "--cog"})
  void anOutputOfOtherFlagsIsNamed(String flags) throws IOException {
    write("in/a.tif");
    batch("in");
    assertNamedAndKept(flags, flags.split(" "));
  }

  @Test
  void anOutputOfAnotherInputOrOtherSidecarsIsNamed() throws IOException {
    write("in/a.tif");
    batch("in");
    Files.writeString(folder.resolve("in/a.tfw"), "1\n0\n0\n-1\n5\n5\n");
    assertNamedAndKept("other files beside it");
    write(chip("other"), "in/a.tif").toFile().setLastModified(1000);
    assertNamedAndKept("another input");
  }

  @Test
  void oneEditedPixelOfALargeInputIsNoticed() throws IOException {
    write(new TestTiff(1024, 1024, (band, x, y, part) -> 0).noData("0"), "in/a.tif");
    batch("in");
    output().toFile().setLastModified(1000);
    assertSkipped("in");
    // This row lies between the first two blocks of the sample.
    write(
        new TestTiff(1024, 1024, (b, x, y, p) -> x + y * 1024 == 40_000 ? 1 : 0).noData("0"),
        "in/a.tif");
    assertNamedAndKept("another input");
  }

  @Test
  void filesThatWeDidNotWriteAreNamed() throws IOException {
    write("in/a.tif");
    write(chip("in/a.tif"), "clean/a.tif");
    assertNamedAndKept("no record");
    Files.write(output(), Arrays.copyOf(Files.readAllBytes(output()), 5000));
    assertNamedAndKept("a.tif");
    Files.writeString(output(), "some notes");
    assertNamedAndKept("cannot be read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--compress none", "--compress zstd", "--cog", "--cog --compress none"})
  void anOutputOfAReleaseWithNoRecordIsSkipped(String flags) throws IOException {
    write("in/a.tif");
    batch("in", flags.split(" "));
    edit(output(), "\"SPARSE_DESPECKLE\"", "\"SOMETHING_ELSE_1\"");
    assertThat(assertSkipped("in")).contains("not checked for 1 file");
    Files.write(folder.resolve("in/a.tif"), Files.readAllBytes(output()));
    assertNamedAndKept("unfiltered copy");
  }

  @Test
  void theSameTilesFromLibtiffAreNoOutputOfARelease() throws IOException {
    write("in/a.tif");
    batch("in", "--cog");
    edit(output(), "\"SPARSE_DESPECKLE\"", "\"SOMETHING_ELSE_1\"");
    // The entry of the image's width, from one long to one short.
    edit(output(), "\0\1\4\0\1\0\0\0", "\0\1\3\0\1\0\0\0");
    assertNamedAndKept("no record");
  }

  @Test
  void anOutputOfAnotherVersionIsNamedAndIsNoFailure() throws IOException {
    write("in/a.tif");
    batch("in");
    edit(output(), "(not packaged)", "0.9.0-SNAPSHOT");
    assertThat(assertSkipped("in")).contains(output() + " was made by version 0.9.0-SNAPSHOT");
  }

  @ParameterizedTest
  @CsvSource({"--joint false, 5000", "--joint true, 5000", "--cog, 5000", "--joint true, 0"})
  void aCutOutputIsMadeAgainAlone(String flags, int length) throws IOException {
    write("in/a.tif");
    write("in/b.tif");
    Files.writeString(folder.resolve("in/a.tif.aux.xml"), aux());
    Files.writeString(folder.resolve("in/b.tif.aux.xml"), aux());
    assertThat(batch("in", flags.split(" ")).err()).isEmpty();
    byte[] whole = Files.readAllBytes(output());
    Files.write(output(), Arrays.copyOf(whole, length));
    Path theirs = Files.writeString(target().resolve("a.tif.ovr"), "theirs");
    target().resolve("b.tif").toFile().setLastModified(1000);
    Result result = batch("in", flags.split(" "));
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("was cut", "Wrote 1 file", "Skipped 1 file");
    assertThat(output()).hasBinaryContent(whole);
    assertThat(theirs).exists();
    assertThat(target().resolve("b.tif").toFile().lastModified()).isEqualTo(1000);
  }

  /** Returns a system that the output needs an .aux.xml for. */
  private static String aux() {
    return "<PAMDataset><SRS>+proj=utm +zone=3</SRS></PAMDataset>";
  }

  @Test
  void aNewDateIsWrittenAndTheOutputsThatLackItAreNamed() throws IOException {
    write("in/a.tif");
    write("in/b.tif");
    batch("in", "--joint", "true");
    write("in/c.tif");
    Result result = batch("in", "--joint", "true");
    assertThat(result.code()).isZero();
    assertThat(result.out())
        .contains(output() + " was made from another stack", "Wrote 1 file", "Skipped 2 files");
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aSearchPassesOverEarlierOutputs(String joint) throws IOException {
    Path input = write("in/a.tif");
    run(input, out(), "--joint", joint);
    Path earlier = Files.createDirectory(folder.resolve("in/first")).resolve("a.tif");
    Files.copy(out(), earlier);
    assertThat(batch("in", "--joint", joint).out()).contains("Passed over " + earlier);
    assertThat(outputs()).containsExactly("a.tif");
    assertThat(output()).hasSameBinaryContentAs(out());
  }

  @Test
  void outputsThatAreNamedOrAloneInTheirFolderAreFilteredAgain() throws IOException {
    Path once = Files.createDirectory(folder.resolve("once")).resolve("a.tif");
    run(write("in/b.tif"), once, "--preset", "fast");
    for (String inputs : List.of("once", "once/a.tif")) {
      assertThat(batch(inputs, "--overwrite").out()).contains("Wrote 1 file");
      assertSkipped(inputs);
    }
  }
}
