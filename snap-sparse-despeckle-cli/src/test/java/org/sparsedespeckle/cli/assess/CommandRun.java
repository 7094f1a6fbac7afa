package org.sparsedespeckle.cli.assess;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.sparsedespeckle.cli.Main;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.write.GeoTiffWriter;

/** What one command line did. */
public record CommandRun(int code, String out, String err) {
  public static CommandRun of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new CommandRun(code, out.toString(), err.toString());
  }

  /** Writes a float TIFF that declares no unit. */
  public static Path write(Path path, SampleSource band) throws IOException {
    try (OutputFile file = OutputFile.create(path, true)) {
      try (GeoTiffWriter writer = GeoTiffWriter.plain(file, band.width(), band.height())) {
        Region all = new Region(0, 0, band.width(), band.height());
        writer.write(0, all, band.read(all));
      }
      file.commit();
    }
    return path;
  }

  public CommandRun succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  public void refused(String... words) {
    assertThat(code).as(out + err).isEqualTo(2);
    assertThat(err).hasLineCount(1).contains(words);
    assertThat(out).isEmpty();
  }

  /** Returns the part of the printed JSON at a path such as {@code ratio.theta}. */
  public JsonElement json(String path) {
    JsonElement part =
        new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .create()
            .fromJson(succeeded().out, JsonElement.class);
    for (String key : path.isEmpty() ? new String[0] : path.split("\\.")) {
      part = part.getAsJsonObject().get(key);
    }
    return part;
  }

  public double number(String path) {
    return json(path).getAsDouble();
  }
}
