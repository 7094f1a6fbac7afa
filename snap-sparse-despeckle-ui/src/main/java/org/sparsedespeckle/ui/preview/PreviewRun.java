package org.sparsedespeckle.ui.preview;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.engine.FilteredBand;
import org.sparsedespeckle.engine.Group;
import org.sparsedespeckle.engine.Plan;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.ui.source.PreviewSource;

/**
 * The run that a preview shows crops of. All its bands are measured, as the operator does, so it
 * stays valid while only the band or the crop changes.
 */
public final class PreviewRun {
  /** No-data costs next to nothing, so a trial must be mostly data to say anything of speed. */
  private static final double MIN_DATA_SHARE = 0.8;

  private final PreviewSource source;
  private final PreviewSource.Order order;
  private final Run run;
  private final double measuringSeconds;
  private volatile @Nullable String runTime;

  /** Measures the bands. {@code check} cancels by throwing, here and in the other methods. */
  public PreviewRun(PreviewSource source, PreviewSource.Order order, Runnable check) {
    this.source = source;
    this.order = order;
    Plan plan = source.open(order);
    long start = nanos();
    run = plan.measure(done -> check.run());
    measuringSeconds = (nanos() - start) / 1e9;
  }

  boolean serves(Previewer.Request request) {
    return source.equals(request.source()) && order.equals(request.order());
  }

  public Run run() {
    return run;
  }

  /** Returns the filtered samples of a crop of a band, or of each element of a matrix. */
  public List<float[]> pixels(String title, Region crop, Runnable check) {
    List<FilteredBand> bands = shown(title);
    Group group = run.group(bands.get(0));
    float[][] all = group.filter(crop, check);
    return bands.stream().map(band -> all[group.bands().indexOf(band.index())]).toList();
  }

  Picture picture(String title, Region crop, Runnable check) {
    List<FilteredBand> bands = shown(title);
    List<float[]> before = bands.stream().map(band -> band.samples().read(crop)).toList();
    List<float[]> after = pixels(title, crop, check);
    BandEstimate estimate = run.estimate(bands.get(0));
    return bands.get(0).job() instanceof MatrixJob matrix
        ? Picture.of(
            crop,
            new Composite(matrix.kind(), before),
            new Composite(matrix.kind(), after),
            estimate)
        : Picture.of(crop, before.get(0), after.get(0), estimate);
  }

  /** Returns a sentence on the time of a run, which is measured once, around a crop. */
  String runTime(String title, Region crop, Runnable check) {
    String known = runTime;
    FilteredBand band = shown(title).get(0);
    if (known != null) {
      return known;
    } else if (!run.estimate(band).hasSpeckle()) {
      return "Expected run time: choose a band with speckle to measure it.";
    } else if (dataShare(band.samples().read(crop)) < MIN_DATA_SHARE) {
      return "Expected run time: move the crop onto data to measure it.";
    }
    PreviewSource.Schedule schedule = source.schedule();
    Group group = run.group(band);
    Region image = run.plan().image();
    Speed speed =
        Speed.measure(
            image,
            crop,
            schedule.tileSize(),
            group.halo(),
            region -> trial(group, region, check) / dataShare(band.samples().read(region)));
    check.run();
    int bands = (int) run.estimates().stream().filter(BandEstimate::hasSpeckle).count();
    int rounds = Math.round((float) bands / group.bands().size());
    known =
        Phrases.runTime(
            measuringSeconds + speed.seconds(image, rounds, schedule),
            bands,
            bands > 1 && group.bands().size() >= bands,
            schedule.threads());
    runTime = known;
    return known;
  }

  /** A title that the plan lacks stands for its first. */
  private List<FilteredBand> shown(String title) {
    return run.plan().results().get(Math.max(0, run.plan().titles().indexOf(title)));
  }

  /** Returns the seconds that a group takes for a region. */
  private double trial(Group group, Region region, Runnable check) {
    for (int band : group.bands()) {
      check.run();
      // This fills the tile cache, which keeps earlier operators out of the time.
      run.plan().filtered().get(band).samples().read(region);
    }
    long start = nanos();
    group.filter(region, check);
    return (nanos() - start) / 1e9;
  }

  private static double dataShare(float[] samples) {
    int data = 0;
    for (float sample : samples) {
      data += Float.isFinite(sample) && sample != 0 ? 1 : 0;
    }
    return (double) data / samples.length;
  }

  /** Returns this thread's processor time, which other work on the machine does not add to. */
  private static long nanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled()
        ? threads.getCurrentThreadCpuTime()
        : System.nanoTime();
  }
}
