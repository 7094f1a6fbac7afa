package org.sparsedespeckle.benchmarks.tables;

import java.util.List;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Rivals;

/** A way to filter the bands of a series that has 4 looks. */
enum SeriesFilter {
  JOINT("joint"),
  ALONE("band by band"),
  QUEGAN("Quegan 7 x 7"),
  LEE("Lee 7 x 7");

  private final String label;

  SeriesFilter(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  List<Chip> filter(List<Chip> bands) {
    return switch (this) {
      case JOINT -> Chip.filtered(bands, JointCommand.JOINT);
      case ALONE -> Chip.filtered(bands, Settings.defaults());
      case QUEGAN -> Rivals.quegan(bands);
      case LEE -> bands.stream().map(band -> Rivals.lee(band, 4)).toList();
    };
  }
}
