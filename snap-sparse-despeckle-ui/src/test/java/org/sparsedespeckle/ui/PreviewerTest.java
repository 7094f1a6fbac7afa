package org.sparsedespeckle.ui;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sparsedespeckle.ui.PictureTest.pixels;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;

class PreviewerTest implements Previewer.Listener {
  private static final Region CROP = new Region(70, 90, 48, 40);

  private final MemoryScene scene = new MemoryScene("VV", "VH");
  private final BlockingQueue<Object> results = new LinkedBlockingQueue<>();
  private final Previewer previewer = new Previewer(Runnable::run, this);
  private volatile Runnable afterPicture = () -> {};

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

  private Scene.Input request(int band, Map<String, ?> values, Region crop) {
    List<Scene.Input> inputs = scene.inputs(Entries.from(values));
    previewer.request(new Previewer.Request(scene, inputs, inputs.get(band), crop));
    return inputs.get(band);
  }

  private Object next() throws InterruptedException {
    return results.poll(2, MINUTES);
  }

  private void assertShowsTheRun(int band, Map<String, ?> values) throws InterruptedException {
    Scene.Input input = request(band, values, CROP);
    Picture shown = (Picture) next();
    assertThat((String) next()).contains("for 2 bands on 2 threads");

    Despeckler run = Despeckler.prepare(input.samples(), input.settings());
    float[] whole = run.filter(Previewer.bounds(input.samples()));
    float[] after = SampleSource.of(whole, MemoryScene.WIDTH, MemoryScene.HEIGHT).read(CROP);
    Picture expected = Picture.of(CROP, input.samples().read(CROP), after, run.estimate());
    assertThat(pixels(shown.after())).isEqualTo(pixels(expected.after()));
    assertThat(shown.meanRatio()).isEqualTo(expected.meanRatio());
    assertThat(shown.estimate().looks()).isEqualTo(run.estimate().looks());
  }

  @Test
  void showsTheRunsPixelsAfterEachChangeOfBandOrSettings() throws InterruptedException {
    assertShowsTheRun(0, Map.of("preset", "fast"));
    assertShowsTheRun(1, Map.of("preset", "fast"));
    assertShowsTheRun(1, Map.of("preset", "fast", "looks", 3));
  }

  @Test
  void movingTheCropMeasuresNothingAgain() throws InterruptedException {
    request(0, Map.of("preset", "fast"), CROP);
    Picture first = (Picture) next();
    Object runTime = next();
    request(0, Map.of("preset", "fast"), new Region(0, 0, 20, 20));
    assertThat(((Picture) next()).estimate()).isSameAs(first.estimate());
    assertThat(next()).isEqualTo(runTime);
  }

  @Test
  void takesNoTimeFromNoData() throws InterruptedException {
    request(0, Map.of(), new Region(0, 0, 40, MemoryScene.EMPTY_ROWS));
    assertThat(((Picture) next()).meanRatio()).isEmpty();
    assertThat((String) next()).contains("move the crop onto data");
  }

  @Test
  void passesOnARefusal() throws InterruptedException {
    scene.beforeRead =
        () -> {
          throw new BadInputException("The file is cut.");
        };
    request(0, Map.of(), CROP);
    assertThat(next()).isEqualTo("Failed: The file is cut.");
  }

  @Test
  void showsNothingReadFromAProductThatClosedWithoutAnError() throws InterruptedException {
    scene.beforeRead = () -> scene.closed = true;
    request(0, Map.of("preset", "fast"), CROP);
    assertThat(next()).isEqualTo("Failed: " + Words.CLOSED);
  }

  @Test
  void givesNoTimeFromAProductThatClosedDuringTheTrials() throws InterruptedException {
    afterPicture = () -> scene.beforeRead = () -> scene.closed = true;
    request(0, Map.of("preset", "fast"), CROP);
    assertThat(next()).isInstanceOf(Picture.class);
    assertThat(next()).isEqualTo("Failed: " + Words.CLOSED);
  }

  @Test
  void explainsAProductThatClosesMeanwhile() throws InterruptedException {
    scene.beforeRead =
        () -> {
          scene.closed = true;
          throw new IllegalStateException();
        };
    request(0, Map.of(), CROP);
    assertThat(next()).isEqualTo("Failed: " + Words.CLOSED);
  }
}
