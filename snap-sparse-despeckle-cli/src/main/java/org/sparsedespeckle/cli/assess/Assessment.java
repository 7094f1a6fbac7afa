package org.sparsedespeckle.cli.assess;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.cli.measure.Comparison;
import org.sparsedespeckle.cli.measure.Fidelity;
import org.sparsedespeckle.cli.measure.Span;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.RescaledSource;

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

  /**
   * An input with the meaning of its numbers.
   *
   * @param scale the decibels in one step of a logarithm, and 1 for the other units
   * @param fill an undeclared value for missing pixels
   */
  record Image(Input input, Unit unit, double scale, OptionalDouble fill) {
    Channel channel() {
      return new Channel(new RescaledSource(input.samples(), scale, fill), unit);
    }

    /** Returns the same samples in another unit, which has no scale. */
    Image in(Unit other) {
      return new Image(input, other, 1, fill);
    }
  }

  /** Where ENL is measured, and what was measured there. */
  record Window(Region region, boolean given, Comparison measures) {}

  /** A clean image, and how close the other two are to it. */
  record Reference(Image image, Span span, Fidelity noisy, Fidelity filtered) {}
}
