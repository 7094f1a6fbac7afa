package org.sparsedespeckle.cli.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.tiff.TiffOutline;

/**
 * What the file is that already has an output's name.
 *
 * @param reason why it is dated or other, to follow its name in a sentence
 */
public record OldOutput(State state, String reason) {
  /** What a run without {@code --overwrite} makes of the file. */
  public enum State {
    CURRENT,
    /** An output of 1.0.0 or 1.1.0, of which nothing more is known. */
    UNRECORDED,
    /** It has the input and flags that are asked for, but a new run would give other pixels. */
    DATED,
    /** An output that lacks its end, and so can be replaced at no loss. */
    CUT,
    /** Not what is asked for, and perhaps of value. */
    OTHER
  }

  /** Judges an existing file as the output of an input. */
  public static OldOutput of(Path output, ImageFile input, RunSignature wanted) throws IOException {
    if (Files.size(output) == 0) {
      return new OldOutput(State.CUT, "");
    }
    Optional<TiffOutline> outline = TiffOutline.of(output);
    if (outline.isEmpty()) {
      return new OldOutput(State.OTHER, "cannot be read as a TIFF");
    }
    TiffOutline file = outline.get();
    Optional<Provenance> origin = Provenance.in(file);
    boolean fits = file.width() == input.width() && file.height() == input.height();
    if (origin.isEmpty() && !(fits && file.hasReleaseLayout())) {
      return new OldOutput(State.OTHER, "has no record of being filtered");
    } else if (file.isCut()) {
      return new OldOutput(State.CUT, "");
    } else if (origin.isPresent()) {
      return compare(origin.get(), output, input, wanted);
    }
    return Files.mismatch(output, input.path()) < 0
        ? new OldOutput(State.OTHER, "is an unfiltered copy")
        : new OldOutput(State.UNRECORDED, "");
  }

  private static OldOutput compare(
      Provenance origin, Path output, ImageFile input, RunSignature wanted) throws IOException {
    RunSignature used = origin.recipe();
    if (!isOf(origin, output, input.path())) {
      return new OldOutput(State.OTHER, "was made from another input, or an older one");
    } else if (!used.flags().equals(wanted.flags())) {
      return new OldOutput(
          State.OTHER, "was made with '" + used.flags() + "', not '" + wanted.flags() + "'");
    } else if (!used.version().equals(wanted.version())) {
      // Another version may read the same sidecars otherwise, so the labels prove nothing.
      return new OldOutput(State.DATED, "was made by version " + used.version());
    } else if (!origin.labels().equals(Checksums.labels(input))) {
      return new OldOutput(State.OTHER, "was made when the input had other files beside it");
    } else if (!used.stack().equals(wanted.stack())) {
      return new OldOutput(State.DATED, "was made from another stack");
    }
    return new OldOutput(State.CURRENT, "");
  }

  /** Reads all of an input only if it may have been edited since, so resuming a run is quick. */
  private static boolean isOf(Provenance origin, Path output, Path input) throws IOException {
    boolean older =
        Files.getLastModifiedTime(input).compareTo(Files.getLastModifiedTime(output)) < 0;
    return origin.sample().equals(Checksums.sample(input))
        && (older || origin.input().equals(Checksums.whole(input)));
  }
}
