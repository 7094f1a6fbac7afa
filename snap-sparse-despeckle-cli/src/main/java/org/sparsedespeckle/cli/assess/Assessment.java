package org.sparsedespeckle.cli.assess;

import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.cli.measure.Comparison;
import org.sparsedespeckle.cli.measure.Fidelity;
import org.sparsedespeckle.cli.measure.Span;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;

/**
 * All that one run of the command found.
 *
 * @param looks those of the noisy image, given or estimated
 * @param notes sentences on each guess and on anything that makes a figure doubtful
 */
record Assessment(
    Image noisy,
    Image filtered,
    double looks,
    Comparison whole,
    Window window,
    Optional<Reference> reference,
    List<String> notes) {

  /** An input with its unit. */
  record Image(Input input, Unit unit) {
    Channel channel() {
      return new Channel(input.band(), unit);
    }
  }

  /** Where ENL is measured, and what was measured there. */
  record Window(Region region, boolean given, Comparison measures) {}

  /** A clean image, and how close the other two are to it. */
  record Reference(Image image, Span span, Fidelity noisy, Fidelity filtered) {}
}
