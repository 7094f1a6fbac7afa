package org.sparsedespeckle.engine.bands;

import java.util.List;

/**
 * What a front end shows the engine: bands with their labels, and the words to speak of them in.
 */
public interface Dataset extends SampleAccess {
  /** Returns the bands of each product, such as a file or one date of a cube. */
  List<List<BandInfo>> products();

  /** Returns what follows the word "Band" in messages. */
  String label(BandInfo band);

  /**
   * Returns how the user writes an option: {@code bands}, {@code unit}, {@code matrix} or {@code
   * joint}.
   */
  String option(String name);

  /** Returns what starts a message on a product, where the user must be told which it is. */
  default String prefix(int product) {
    return "";
  }

  /** Returns the name that the user knows a band by, if that is not the one that describes it. */
  default String ownName(BandInfo band) {
    return band.name();
  }

  /** Returns the same number for all the bands that {@code joint} may filter together. */
  default int stack(BandInfo band) {
    return 0;
  }

  /** Returns whether a band says where the others are valid. It is always kept. */
  default boolean isAlpha(BandInfo band) {
    return false;
  }

  /** Returns whether the bands' names end in their date, as those of SNAP's stacks do. */
  default boolean hasDatedNames() {
    return false;
  }

  /** Returns whether the front end keeps the bands that the user did not name. */
  default boolean keepsUnnamed() {
    return false;
  }

  /** Returns whether a text is a band's name, in any letter case. */
  default boolean isCalled(BandInfo band, String text) {
    return band.name().equalsIgnoreCase(text) || ownName(band).equalsIgnoreCase(text);
  }
}
