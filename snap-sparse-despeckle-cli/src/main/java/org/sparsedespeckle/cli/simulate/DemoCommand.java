package org.sparsedespeckle.cli.simulate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.terminal.SettingsOptions;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.formats.disk.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows the filter at work without any data. */
@Command(
    name = "demo",
    description = "Filters a simulated scene, writes a before-and-after PNG and prints the gain.",
    modelTransformer = SettingsOptions.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DemoCommand implements Callable<Integer> {
  private static final String DEFAULT_NAME = "despeckle-demo.png";

  /** Typical of a Sentinel-1 GRD, as are the default looks. */
  private static final double DEFAULT_CORRELATION = 0.4;

  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "OUT.png",
      description = "The picture. By default " + DEFAULT_NAME + ", which each run replaces.")
  @Nullable Path output;

  @Option(names = "--overwrite", description = "Replaces OUT.png if it exists.")
  boolean overwrite;

  @Option(
      names = "--looks",
      paramLabel = "N",
      description = "The looks to simulate, by default 4.4. The filter is not told them.")
  String looks = "4.4";

  @Mixin SpeckleOptions speckleOptions;

  @Override
  public Integer call() throws IOException {
    Settings settings = SettingsOptions.settings(spec);
    SpeckleOptions.Model model = speckleOptions.model(looks, DEFAULT_CORRELATION);
    Path target = output == null ? Path.of(DEFAULT_NAME) : output;
    PrintWriter out = spec.commandLine().getOut();
    try (OutputFile file = OutputFile.create(target, overwrite || output == null)) {
      Demo demo = new Demo(model, settings);
      demo.writePicture(file.path());
      file.commit();
      demo.summary().forEach(out::println);
    }
    out.println("Wrote " + target + ": before on the left, after on the right.");
    return 0;
  }
}
