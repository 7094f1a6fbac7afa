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
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.cli.pipe.Wire.Message;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.bands.BandWords;

/** Plays Python's part. The tests in {@code python/tests} cover the bands. */
class PipeMainTest {
  private static final Region IMAGE = new Region(0, 0, 900, 40);

  private record Read(Region region) {}

  private record Failure(String cause, String message) {}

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
    assertThat(next().type()).isEqualTo("order");
    String saved = next().body(MeasureCall.Answer.class).groups().get(0).saved();
    assertThat(next().type()).isEqualTo("done");
    Region region = new Region(500, 8, 60, 20);
    wire.send(2, "filter", new FilterCall(IMAGE, saved, region));
    float[] whole = Despeckler.prepare(band, Settings.defaults()).filter(IMAGE);
    assertThat(next().samples()).containsExactly(SampleSource.of(whole, 900, 40).read(region));
    assertThat(next().type()).isEqualTo("done");
  }

  @Test
  void foretellsEveryWindow() throws IOException {
    wire.send(1, "measure", scene(Map.of(), true));
    List<Region> told = Stream.of(next().body(Region[][].class)).flatMap(Stream::of).toList();
    assertThat(next().type()).isEqualTo("order");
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

  private static MeasureCall scene(Map<String, String> parameters, boolean lazy) {
    ArrayDataset.Labels bare =
        new ArrayDataset.Labels(
            "0",
            "",
            Map.of(),
            Map.of(),
            new BandWords.Storage(false, false, false, false, false),
            0);
    return new MeasureCall(
        IMAGE, List.of(bare), List.of(List.of(0)), parameters, List.of(), "auto", lazy, false);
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
