package org.sparsedespeckle.cli.pipe;

import java.util.Base64;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.engine.Group;

/**
 * Python's request to filter one of Dask's blocks. It takes one thread, since Dask runs many at
 * once.
 *
 * @param saved a group in Base64
 */
record FilterCall(Region image, String saved, Region region) {
  void run(Call call) {
    Group group = Group.restore(Base64.getDecoder().decode(saved), call.access(image));
    new TileSender(call, List.of(group), region).send(1);
  }
}
