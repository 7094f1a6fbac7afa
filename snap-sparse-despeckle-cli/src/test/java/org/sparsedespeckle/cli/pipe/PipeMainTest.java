package org.sparsedespeckle.cli.pipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.cli.pipe.Wire.Message;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;

/** Plays Python's part. The tests in {@code python/tests} cover the bands. */
class PipeMainTest {
  private static final Region IMAGE = new Region(0, 0, 900, 40);

  private record Read(Region region) {}

  private record Failure(String cause, String message) {}

  private record Expect(List<List<Region>> batches) {}

  private final SampleSource band = speckle();
  private final List<Region> reads = new ArrayList<>();
  private final OutputStream requests;
  private final Wire wire;
  private final FutureTask<Boolean> server;

  PipeMainTest() throws IOException {
    Pipe down = Pipe.open();
    Pipe up = Pipe.open();
    requests = Channels.newOutputStream(down.sink());
    InputStream answers = Channels.newInputStream(up.source());
    wire = new Wire(answers, requests);
    Wire child =
        new Wire(Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()));
    server =
        new FutureTask<>(
            () -> {
              new PipeMain(child).serve();
              return true;
            });
    new Thread(server).start();
    assertThat(Integer.reverseBytes(new DataInputStream(answers).readInt())).isEqualTo(Wire.MARK);
  }

  @AfterEach
  void endsWithItsInput() throws Exception {
    requests.close();
    assertThat(server.get()).isTrue();
  }

  @Test
  void filtersARegionLikeAWholeRun() throws IOException {
    wire.send(1, "measure", scene(Map.of(), true));
    assertThat(next().type()).isEqualTo("expect");
    Measured measured =
        Objects.requireNonNull(next().body(Measuring.Result.class).groups().get(0).measured());
    assertThat(next().type()).isEqualTo("done");
    Region region = new Region(500, 8, 60, 20);
    wire.send(2, "filter", new Filtering(measured, List.of(0), region, false));
    float[] whole = Despeckler.prepare(band, Settings.defaults()).filter(IMAGE);
    assertThat(next().samples()).containsExactly(SampleSource.of(whole, 900, 40).read(region));
    assertThat(next().type()).isEqualTo("done");
  }

  @Test
  void foretellsEveryWindow() throws IOException {
    wire.send(1, "measure", scene(Map.of(), true));
    List<Region> told = next().body(Expect.class).batches().stream().flatMap(List::stream).toList();
    assertThat(next().type()).isEqualTo("measured");
    assertThat(next().type()).isEqualTo("done");
    assertThat(reads).hasSameElementsAs(told);
  }

  @Test
  void refusesACallWhileAnotherWaitsAndIsCancelled() throws IOException {
    wire.send(1, "measure", scene(Map.of(), false));
    assertThat(wire.receive().type()).isEqualTo("read");
    wire.send(2, "measure", scene(Map.of("lokks", "4"), false));
    Failure refusal = wire.receive().body(Failure.class);
    assertThat(refusal.cause()).isEqualTo("input");
    assertThat(refusal.message()).startsWith("There is no parameter 'lokks'");
    wire.send(1, "cancel", Map.of());
    Message last = wire.receive();
    assertThat(last.call() + " " + last.type()).isEqualTo("1 failed");
  }

  /** Answers reads, and returns the first other message. */
  private Message next() throws IOException {
    Message message = wire.receive();
    while (message.type().equals("read")) {
      Region region = message.body(Read.class).region();
      reads.add(region);
      wire.send(message.call(), "samples", Map.of(), band.read(region));
      message = wire.receive();
    }
    return message;
  }

  private static Scene scene(Map<String, String> parameters, boolean lazy) {
    Scene.Band bare = new Scene.Band("", Map.of(), Map.of(), false, false, false, false, false, 0);
    return new Scene(IMAGE, List.of(bare), List.of(), parameters, List.of(), "auto", lazy, false);
  }

  private static SampleSource speckle() {
    Random random = new Random(2);
    float[] samples = new float[IMAGE.size()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) random.nextExponential();
    }
    return SampleSource.of(samples, IMAGE.width(), IMAGE.height());
  }
}
