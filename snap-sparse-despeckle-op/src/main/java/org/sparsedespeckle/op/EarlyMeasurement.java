package org.sparsedespeckle.op;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.op.internal.Inputs;
import org.sparsedespeckle.op.internal.Pixels;
import org.sparsedespeckle.op.internal.ProductOrigin;
import org.sparsedespeckle.op.internal.Upstream;

/**
 * Measures bands whose labels leave their unit or type open while the operator is set up, because
 * the next operator of a graph is set up before anything runs.
 *
 * <p>Graph Builder sets a graph up after each edit, and the user waits meanwhile. So the desktop
 * looks only at stored pixels, and remembers what it saw.
 */
final class EarlyMeasurement {
  private static final int REMEMBERED = 32;
  private static final Map<Key, List<TargetLabel>> SEEN = new LinkedHashMap<>();

  private record Key(
      File file, long modified, int width, int height, List<BandJob> jobs, Settings settings) {}

  private final Product source;
  private final Inputs inputs;
  private final boolean desktop = System.getProperty("netbeans.user") != null;

  EarlyMeasurement(Product source, Inputs inputs) {
    this.source = source;
    this.inputs = inputs;
  }

  /**
   * Returns the inputs' labels, unless they need no look or must wait for the run.
   *
   * @param runsAtOnce whether the run, which can be cancelled, precedes any later operator's set-up
   */
  Optional<List<TargetLabel>> take(boolean runsAtOnce, Supplier<List<Estimate>> measure) {
    if (inputs.bands().stream().noneMatch(this::isOpen)
        || (desktop && (runsAtOnce || ProductOrigin.isComputed(source)))) {
      return Optional.empty();
    }
    Optional<List<TargetLabel>> seen;
    synchronized (SEEN) {
      seen = key().map(SEEN::get);
    }
    List<TargetLabel> labels = seen.orElseGet(() -> look(measure));
    remember(labels);
    return Optional.of(labels);
  }

  private List<TargetLabel> look(Supplier<List<Estimate>> measure) {
    if (desktop) {
      Upstream.prepare(source);
    }
    return TargetLabel.measured(source, inputs, measure.get());
  }

  /** Replaces what was seen before, which another subset or an unsaved edit may have outdated. */
  void remember(List<TargetLabel> labels) {
    synchronized (SEEN) {
      key().ifPresent(key -> SEEN.put(key, labels));
      if (SEEN.size() > REMEMBERED) {
        SEEN.remove(SEEN.keySet().iterator().next());
      }
    }
  }

  private boolean isOpen(Inputs.Input input) {
    BandJob job = input.job();
    if (job.imaginary() != null) {
      return false;
    }
    boolean labelled = job.declaredUnit().isPresent() && !input.samples().isRescaled();
    if (inputs.bands().size() == 1) {
      return !labelled && inputs.settings().get(Parameter.UNIT).isEmpty();
    }
    // One of several bands may be a layer whatever its unit, and a wide one must keep its type.
    return !labelled || Pixels.isWide(source.getBand(job.band().name()));
  }

  private Optional<Key> key() {
    List<BandJob> jobs = inputs.bands().stream().map(Inputs.Input::job).toList();
    int width = source.getSceneRasterWidth();
    int height = source.getSceneRasterHeight();
    return ProductOrigin.file(source)
        .filter(file -> desktop)
        .map(file -> new Key(file, file.lastModified(), width, height, jobs, inputs.settings()));
  }
}
