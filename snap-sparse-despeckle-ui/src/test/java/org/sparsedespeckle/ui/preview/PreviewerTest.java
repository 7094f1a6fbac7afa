package org.sparsedespeckle.ui.preview;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.sparsedespeckle.ui.preview.PictureTest.pixels;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.engine.Plan;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.ui.form.Entries;
import org.sparsedespeckle.ui.source.MemorySource;
import org.sparsedespeckle.ui.source.PreviewSource;

class PreviewerTest implements Previewer.Listener {
  private static final Region CROP = new Region(70, 90, 48, 40);

  private final MemorySource source = new MemorySource("VV", "VH");
  private final BlockingQueue<Object> results = new LinkedBlockingQueue<>();
  private final Previewer previewer = new Previewer(Runnable::run, this);
  private volatile Runnable afterPicture = () -> {};
  private volatile Run measured;

  @Override
  public void showMeasured(Run run) {
    measured = run;
  }

  @Override
  public void show(Picture picture) {
    afterPicture.run();
    results.add(picture);
  }

  @Override
  public void showRunTime(String sentence) {
    results.add(sentence);
  }

  @Override
  public void showFailure(String message) {
    results.add("Failed: " + message);
  }

  private Plan request(int band, Map<String, ?> values, Region crop) {
    PreviewSource.Order order = Entries.from(values).order();
    previewer.request(new Previewer.Request(source, order, source.bandNames().get(band), crop));
    return source.plan(order);
  }

  private Object next() throws InterruptedException {
    return results.poll(2, MINUTES);
  }

  private void assertShowsTheRun(int band, Map<String, ?> values) throws InterruptedException {
    Plan plan = request(band, values, CROP);
    Picture shown = (Picture) next();
    assertThat((String) next())
        .contains(values.containsKey("joint") ? "2 bands together on" : "2 bands on");

    List<SampleSource> samples = source.bandNames().stream().map(source::samples).toList();
    Despeckler run = Despeckler.prepare(samples, plan.request().settings(), done -> {}).get(band);
    float[] whole = run.filter(plan.image());
    float[] after = SampleSource.of(whole, MemorySource.WIDTH, MemorySource.HEIGHT).read(CROP);
    BandEstimate estimate = measured.estimates().get(band);
    Picture expected = Picture.of(CROP, samples.get(band).read(CROP), after, estimate);
    assertThat(pixels(shown.after())).isEqualTo(pixels(expected.after()));
    assertThat(shown.meanRatio()).isEqualTo(expected.meanRatio());
    assertThat(estimate.looks()).isEqualTo(run.estimate().looks());
  }

  @Test
  void showsTheRunsPixelsAfterEachChangeOfBandOrSettings() throws InterruptedException {
    assertShowsTheRun(0, Map.of("preset", "fast"));
    assertShowsTheRun(1, Map.of("preset", "fast"));
    assertShowsTheRun(1, Map.of("preset", "fast", "looks", 3));
    assertShowsTheRun(1, Map.of("preset", "fast", "looks", 3, "joint", true));
    assertShowsTheRun(0, Map.of("preset", "fast", "looks", 3, "joint", true));
  }

  @Test
  void staleWorkStopsInsideTheFilter() {
    PreviewSource.Order order = Entries.from(Map.of("preset", "fast")).order();
    PreviewRun prepared = new PreviewRun(source, order, () -> {});
    Runnable stale =
        () -> {
          throw new CancellationException();
        };
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> prepared.picture("VV", CROP, stale));
  }

  @Test
  void saysWhatWasFoundAndWhatWasGuessed() throws InterruptedException {
    request(0, Map.of("preset", "fast", "unit", "intensity"), CROP);
    next();
    assertThat(measured.report().get(0).get(0).text())
        .startsWith("intensity (given)")
        .contains("looks 1.0", "grain");
    next();
    request(0, Map.of("preset", "fast"), CROP);
    next();
    assertThat(measured.report().get(0).get(0).text()).startsWith("intensity (guessed)");
  }

  @Test
  void movingTheCropMeasuresNothingAgain() throws InterruptedException {
    request(0, Map.of("preset", "fast"), CROP);
    next();
    Run first = measured;
    Object runTime = next();
    request(0, Map.of("preset", "fast"), new Region(0, 0, 20, 20));
    assertThat(next()).isInstanceOf(Picture.class);
    assertThat(measured).isSameAs(first);
    assertThat(next()).isEqualTo(runTime);
  }

  @Test
  void takesNoTimeFromNoData() throws InterruptedException {
    request(0, Map.of(), new Region(0, 0, 40, MemorySource.EMPTY_ROWS));
    assertThat(((Picture) next()).meanRatio()).isEmpty();
    assertThat((String) next()).contains("move the crop onto data");
  }

  @Test
  void passesOnARefusal() throws InterruptedException {
    source.beforeRead =
        () -> {
          throw new BadInputException("The file is cut.");
        };
    request(0, Map.of(), CROP);
    assertThat(next()).isEqualTo("Failed: The file is cut.");
  }

  @Test
  void showsNothingReadFromAProductThatClosedWithoutAnError() throws InterruptedException {
    source.beforeRead = () -> source.closed = true;
    request(0, Map.of("preset", "fast"), CROP);
    assertThat(next()).isEqualTo("Failed: " + Phrases.CLOSED);
  }

  @Test
  void givesNoTimeFromAProductThatClosedDuringTheTrials() throws InterruptedException {
    afterPicture = () -> source.beforeRead = () -> source.closed = true;
    request(0, Map.of("preset", "fast"), CROP);
    assertThat(next()).isInstanceOf(Picture.class);
    assertThat(next()).isEqualTo("Failed: " + Phrases.CLOSED);
  }

  @Test
  void explainsAProductThatClosesMeanwhile() throws InterruptedException {
    source.beforeRead =
        () -> {
          source.closed = true;
          throw new IllegalStateException();
        };
    request(0, Map.of(), CROP);
    assertThat(next()).isEqualTo("Failed: " + Phrases.CLOSED);
  }
}
