package org.sparsedespeckle.ui.preview;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.ui.source.PreviewSource;

/**
 * The filters that one band's preview needs: its own, with {@code joint} those of all bands, or
 * those of a matrix's elements. They are prepared on whole bands, as in a run, and stay valid while
 * only the crop moves.
 */
final class PreparedBands {
  /** No-data costs next to nothing, so a trial must be mostly data to say anything of speed. */
  private static final double MIN_DATA_SHARE = 0.8;

  private final Previewer.Request request;
  private final PreviewSource.Work work;
  private final List<String> names;
  private final List<? extends SampleSource> samples;
  private final @Nullable MatrixKind kind;
  private final List<Despeckler> filters;
  private final double measuringSeconds;
  private final AtomicInteger trials = new AtomicInteger();
  private volatile @Nullable Speed speed;

  /** Measures the bands. {@code check} cancels by throwing, here and in the other methods. */
  PreparedBands(Previewer.Request request, Runnable check) {
    this.request = request;
    work = request.source().open(request.order());
    boolean matrix = !work.matrices().isEmpty();
    boolean joint =
        !matrix && work.settings().get(Parameter.JOINT).filter("true"::equals).isPresent();
    int from = joint ? 0 : Math.max(0, work.names().indexOf(request.band()));
    int to = joint ? work.names().size() : from + 1;
    names = work.names().subList(from, to);
    kind = matrix ? work.matrices().get(from) : null;
    samples = matrix ? work.elements(from) : work.samples().subList(from, to);
    long start = nanos();
    filters =
        matrix
            ? Despeckler.prepareMatrix(samples, work.settings(), done -> check.run())
            : Despeckler.prepare(samples, work.settings(), done -> check.run());
    measuringSeconds = (nanos() - start) / 1e9;
  }

  boolean serves(Previewer.Request other) {
    return request.source().equals(other.source())
        && request.order().equals(other.order())
        && (names.contains(other.band()) || request.band().equals(other.band()));
  }

  /** Returns the names of all bands that a run filters. */
  List<String> bands() {
    return work.names();
  }

  Picture picture(String band, Region crop, Runnable check) {
    Despeckler filter = filters.get(index(band));
    if (kind != null) {
      return Picture.of(
          crop,
          new Composite(kind, samples.stream().map(element -> element.read(crop)).toList()),
          new Composite(
              kind, filters.stream().map(element -> element.filter(crop, check)).toList()),
          filter.estimate());
    }
    float[] input = samples.get(index(band)).read(crop);
    return Picture.of(crop, input, filter.filter(crop, check), filter.estimate());
  }

  /** Returns a sentence on the time of a run, which is measured once, around a crop. */
  String runTime(String band, Region crop, Runnable check) {
    PreviewSource.Schedule schedule = request.source().schedule();
    Speed known = speed;
    if (known == null) {
      Despeckler filter = filters.get(index(band));
      SampleSource shown = samples.get(index(band));
      if (!filter.estimate().hasSpeckle()) {
        return "Expected run time: choose a band with speckle to measure it.";
      }
      if (dataShare(shown.read(crop)) < MIN_DATA_SHARE) {
        return "Expected run time: move the crop onto data to measure it.";
      }
      known =
          Speed.measure(
              work.image(),
              crop,
              schedule.tileSize(),
              filter.overlap(),
              region -> trial(region, check) / dataShare(shown.read(region)));
      check.run();
      speed = known;
    }
    int bands = work.samples().size();
    int rounds = work.names().size() / names.size();
    double seconds = rounds * measuringSeconds + known.seconds(work.image(), rounds, schedule);
    return Phrases.runTime(seconds, bands, filters.size() > 1, schedule.threads());
  }

  private int index(String band) {
    return Math.max(0, names.indexOf(band));
  }

  /** Returns the seconds that all the filters take for a region. */
  private double trial(Region around, Runnable check) {
    // Joint filters remember their latest regions, so no trial may repeat one.
    int less = filters.size() == 1 ? 0 : trials.incrementAndGet();
    Region region =
        new Region(around.x(), around.y(), Math.max(1, around.width() - less), around.height());
    for (SampleSource band : samples) {
      check.run();
      // This fills the tile cache, which keeps earlier operators out of the time.
      band.read(region);
    }
    long start = nanos();
    filters.forEach(filter -> filter.filter(region, check));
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
