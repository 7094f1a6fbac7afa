package org.sparsedespeckle.cli.pipe;

import java.util.List;
import org.sparsedespeckle.core.Region;

/**
 * A request to filter one of Dask's blocks. It takes one thread, since Dask runs many at once.
 *
 * @param members which of the measured filters to run
 * @param shared whether they share their work
 */
record Filtering(Measured measured, List<Integer> members, Region region, boolean shared) {
  void run(Call call) {
    new Tiles(0, measured.restore(call), members, region, shared).send(call, 1);
  }
}
