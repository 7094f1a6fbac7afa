package org.sparsedespeckle.cli.pipe;

import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.engine.bands.Part;

/**
 * The filters of one preparation, as a small value that Python hands to any process.
 *
 * @param formed the matrix whose channels the feeds are, if they are
 * @param saved the filters, in Base64
 */
record Measured(Region image, List<Feed> feeds, @Nullable MatrixKind formed, String saved) {
  static Measured of(
      Region image, List<Feed> feeds, @Nullable MatrixKind formed, List<Despeckler> filters) {
    return new Measured(
        image, feeds, formed, Base64.getEncoder().encodeToString(Despeckler.save(filters)));
  }

  List<Despeckler> restore(Call call) {
    return Despeckler.restore(sources(call), Base64.getDecoder().decode(saved));
  }

  private List<SampleSource> sources(Call call) {
    List<SampleSource> sources = feeds.stream().map(feed -> feed.open(call, image)).toList();
    if (formed == null) {
      return sources;
    }
    List<Part> parts =
        IntStream.range(0, sources.size())
            .mapToObj(i -> new Part(new BandInfo("part " + i, "", "", false, false), false))
            .toList();
    return new MatrixJob(formed, formed.names(""), parts, true)
        .elements(part -> sources.get(parts.indexOf(part)));
  }
}
