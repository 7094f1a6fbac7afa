package org.sparsedespeckle.engine;

import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.Dataset;
import org.sparsedespeckle.engine.bands.Part;
import org.sparsedespeckle.scenes.Chip;

/** One product in memory. */
public final class ChipDataset implements Dataset {
  private final List<BandInfo> bands = new ArrayList<>();
  private final List<Chip> chips = new ArrayList<>();

  /** Returns a stored band with a name and a unit alone. */
  public static BandInfo info(String name, String unit) {
    return new BandInfo(0, name, unit, "", false, false, "", false);
  }

  public ChipDataset add(String name, String unit, Chip chip) {
    return add(name, unit, "", chip);
  }

  public ChipDataset add(String name, String unit, String expression, Chip chip) {
    bands.add(new BandInfo(bands.size(), name, unit, expression, false, false, "", false));
    chips.add(chip);
    return this;
  }

  @Override
  public List<List<BandInfo>> products() {
    return List.of(bands);
  }

  @Override
  public SampleSource samples(Part part) {
    return chips.get(part.band().number());
  }

  @Override
  public SampleSource numbers(Part part) {
    return samples(part);
  }

  @Override
  public String label(BandInfo band) {
    return band.name();
  }

  @Override
  public String option(String name) {
    return "--" + name;
  }
}
