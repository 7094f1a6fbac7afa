package org.sparsedespeckle.cli.assess;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.bands.NumberOptions;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.disk.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Grades the output of any filter. This class holds the flags; {@link Assessor} acts on them. */
@Command(
    name = "assess",
    description = "Grades the output of any speckle filter against its input.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class AssessCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "NOISY", description = "The filter's input.")
  Path noisy;

  @Parameters(index = "1", paramLabel = "FILTERED", description = "The filter's output.")
  Path filtered;

  @Option(
      names = "--reference",
      paramLabel = "CLEAN",
      description = "The image without speckle. Adds PSNR and SSIM.")
  @Nullable Path reference;

  @Option(
      names = "--window",
      paramLabel = "X,Y,W,H",
      description = "A uniform area for ENL, in pixels. By default the flattest one in NOISY.")
  @Nullable String window;

  @Option(names = "--json", description = "Prints JSON in place of the table.")
  boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Writes one self-contained page with pictures and the ratio's histogram.")
  @Nullable Path report;

  @Option(names = "--overwrite", description = "Replaces the report if it exists.")
  boolean overwrite;

  @Option(
      names = "--looks",
      paramLabel = "N",
      description = "The looks of NOISY, which set the ideal ratio. Estimated if left out.")
  @Nullable String looks;

  @Option(
      names = "--unit",
      paramLabel = "WORD",
      description = "The unit of all files: amplitude, intensity or db. Found if left out.")
  @Nullable String unit;

  @Option(names = "--filtered-unit", paramLabel = "WORD", description = "The unit of FILTERED.")
  @Nullable String filteredUnit;

  @Option(names = "--reference-unit", paramLabel = "WORD", description = "The unit of CLEAN.")
  @Nullable String referenceUnit;

  @Option(
      names = "--band",
      paramLabel = "BAND",
      description = "The band's name or number, in each file that has several. By default 1.")
  @Nullable String band;

  @Option(names = "--filtered-band", paramLabel = "BAND", description = "The band of FILTERED.")
  @Nullable String filteredBand;

  @Option(
      names = "--peak",
      paramLabel = "N",
      description =
          "The white level for PSNR and SSIM. By default 255 for 8 bits, else CLEAN's maximum.")
  @Nullable String peak;

  /** They describe NOISY: a filter's output has them applied. */
  @Mixin NumberOptions numbers = new NumberOptions();

  @Override
  public Integer call() throws IOException {
    NumberOptions asStated = new NumberOptions();
    try (ImageFile noisyFile = ImageFile.open(noisy);
        ImageFile filteredFile = ImageFile.open(filtered);
        ImageFile cleanFile = reference == null ? null : ImageFile.open(reference);
        OutputFile page =
            report == null
                ? null
                : OutputFile.create(
                    report, overwrite, ImageFile.filesOf(noisyFile, filteredFile, cleanFile))) {
      Input before = Input.choose(noisy, noisyFile, numbers, band, false);
      Input after =
          filteredBand == null
              ? Input.choose(filtered, filteredFile, asStated, band, true)
              : Input.choose(filtered, filteredFile, asStated, filteredBand, false);
      Input clean =
          reference == null || cleanFile == null
              ? null
              : Input.choose(reference, cleanFile, asStated, band, true).sizedLike(before);
      Assessment assessment = new Assessor(this).assess(before, after.sizedLike(before), clean);
      if (page != null) {
        Files.writeString(page.path(), HtmlReport.html(assessment));
        page.commit();
      }
      spec.commandLine().getOut().print(json ? Json.of(assessment) : Table.text(assessment));
      spec.commandLine().getOut().flush();
    }
    return 0;
  }
}
