package org.sparsedespeckle.engine.bands;

import java.util.List;
import java.util.Optional;

/**
 * What happens to some bands of a product.
 *
 * @param job what is filtered, if anything is
 * @param text says so to the user, in a sentence whose subject is left out
 */
public record BandAction(Kind kind, List<BandInfo> bands, Optional<Job> job, String text) {
  /** A band that is given to the filter is copied after all if it shows no speckle. */
  public enum Kind {
    FILTER,
    COPY,
    LEAVE_OUT
  }

  static BandAction filter(Job job) {
    return new BandAction(
        Kind.FILTER,
        job.bands(),
        Optional.of(job),
        job instanceof MatrixJob matrix ? text(matrix) : text((BandJob) job));
  }

  static BandAction of(Kind kind, BandInfo band, String text) {
    return new BandAction(kind, List.of(band), Optional.empty(), text);
  }

  private static String text(MatrixJob job) {
    return "filtered as the polarimetric matrix "
        + job.kind()
        + (job.formed() ? " that they form." : ".");
  }

  private static String text(BandJob job) {
    return switch (job.kind()) {
      case OPEN -> "filtered if it shows speckle.";
      case BACKSCATTER -> "filtered.";
      case COMPLEX -> "filtered as an intensity, without the phase.";
      case CONTRAST -> "filtered as a difference or ratio.";
    };
  }
}
