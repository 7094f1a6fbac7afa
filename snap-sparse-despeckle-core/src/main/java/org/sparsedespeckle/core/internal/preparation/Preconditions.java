package org.sparsedespeckle.core.internal.preparation;

import java.util.Collections;
import java.util.List;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;

/** Refuses sources and settings that no filter can be prepared for. */
final class Preconditions {
  private static final int LONGEST_SIDE = 100_000_000;

  private Preconditions() {}

  /** Returns the settings for each band, in which the looks are one number or none. */
  static List<Settings> ofBands(List<? extends SampleSource> bands, Settings settings) {
    settings.validate();
    bands.forEach(Preconditions::checkSize);
    if (Preparation.isJoint(settings)) {
      bands.forEach(band -> checkSameSize(bands.get(0), band, ", or leave out joint"));
    }
    return each(settings, bands.size());
  }

  static void ofMatrix(List<? extends SampleSource> elements, Settings settings) {
    settings.validate();
    if (!List.of(4, 9, 16).contains(elements.size())) {
      throw new BadInputException(
          elements.size() + " bands make no polarimetric matrix: give its 4, 9 or 16 elements.");
    } else if (settings.get(Parameter.UNIT).flatMap(Unit::fromLabel).orElse(Unit.INTENSITY)
        != Unit.INTENSITY) {
      throw new BadInputException("A polarimetric matrix is in linear power: leave out the unit.");
    } else if (settings.get(Parameter.LOOKS).orElse("").matches("(?s).*[,=].*")) {
      throw new BadInputException(
          "The elements of a polarimetric matrix have the same looks: give one number for it.");
    }
    elements.forEach(Preconditions::checkSize);
    elements.forEach(element -> checkSameSize(elements.get(0), element, ""));
  }

  static List<Settings> each(Settings settings, int bands) {
    String looks = settings.get(Parameter.LOOKS).orElse("");
    List<String> items = List.of(looks.split(",", -1));
    if (looks.contains("=") || (items.size() > 1 && items.size() != bands)) {
      throw new BadInputException(
          "looks cannot be '"
              + looks
              + "' here: give one number"
              + (bands > 1 ? ", or " + bands + " in the order of the bands." : "."));
    }
    return items.size() == 1
        ? Collections.nCopies(bands, settings)
        : items.stream().map(own -> settings.with(Parameter.LOOKS, own)).toList();
  }

  private static void checkSameSize(SampleSource first, SampleSource other, String remedy) {
    if (first.width() != other.width() || first.height() != other.height()) {
      throw new BadInputException(
          "Bands of "
              + (first.width() + " x " + first.height())
              + (" and " + other.width() + " x " + other.height())
              + " pixels cannot be filtered together: resample them to one grid"
              + remedy
              + ".");
    }
  }

  private static void checkSize(SampleSource source) {
    if (Math.min(source.width(), source.height()) < 1
        || Math.max(source.width(), source.height()) > LONGEST_SIDE) {
      throw new BadInputException(
          "An image of "
              + source.width()
              + " x "
              + source.height()
              + " pixels cannot be filtered: each side must be from 1 to "
              + LONGEST_SIDE
              + ". Take a subset.");
    }
  }
}
