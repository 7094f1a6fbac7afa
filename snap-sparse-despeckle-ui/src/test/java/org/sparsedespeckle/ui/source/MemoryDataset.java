package org.sparsedespeckle.ui.source;

import java.util.List;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.Dataset;
import org.sparsedespeckle.engine.bands.Part;

/** One product of real bands that have names and no other label. */
public record MemoryDataset(List<String> names, List<? extends SampleSource> bands)
    implements Dataset {
  @Override
  public List<List<BandInfo>> products() {
    return List.of(
        IntStream.range(0, names.size())
            .mapToObj(i -> new BandInfo(i, names.get(i), "", "", false, false, "", false))
            .toList());
  }

  @Override
  public SampleSource samples(Part part) {
    return bands.get(part.band().number());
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
    return name;
  }
}
