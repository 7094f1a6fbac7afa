package org.sparsedespeckle.op;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.Job;
import org.sparsedespeckle.op.internal.OperatorPlan;
import org.sparsedespeckle.op.internal.Pixels;
import org.sparsedespeckle.op.internal.ProductOrigin;
import org.sparsedespeckle.op.internal.TargetBand;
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
      File file, long modified, int width, int height, List<Job> jobs, Settings settings) {}

  private final Product source;
  private final OperatorPlan plan;

  /** The desktop sets this. Asking for its value would make SNAP 13 log that it is obsolete. */
  private final boolean desktop = System.getProperties().containsKey("netbeans.user");

  EarlyMeasurement(Product source, OperatorPlan plan) {
    this.source = source;
    this.plan = plan;
  }

  /**
   * Returns the filtered bands' labels, unless they need no look or must wait for the run.
   *
   * @param runsAtOnce whether the run, which can be cancelled, precedes any later operator's set-up
   */
  Optional<List<TargetLabel>> take(boolean runsAtOnce, Supplier<Run> measure) {
    if (plan.bands().stream().noneMatch(this::isOpen)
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

  private List<TargetLabel> look(Supplier<Run> measure) {
    if (desktop) {
      Upstream.prepare(source);
    }
    return TargetLabel.measured(plan, measure.get());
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

  private boolean isOpen(TargetBand band) {
    if (!(band.filtered().job() instanceof BandJob job) || job.isComplex()) {
      return false;
    }
    boolean labelled = job.declaredUnit().isPresent() && !band.isRescaled();
    if (plan.bands().size() == 1) {
      return !labelled && plan.settings().get(Parameter.UNIT).isEmpty();
    }
    // One of several bands may be a layer whatever its unit, and a wide one must keep its type.
    return !labelled || Pixels.isWide(band.origin());
  }

  private Optional<Key> key() {
    List<Job> jobs = plan.plan().products().get(0).jobs();
    int width = source.getSceneRasterWidth();
    int height = source.getSceneRasterHeight();
    return ProductOrigin.file(source)
        .filter(file -> desktop)
        .map(file -> new Key(file, file.lastModified(), width, height, jobs, plan.settings()));
  }
}
