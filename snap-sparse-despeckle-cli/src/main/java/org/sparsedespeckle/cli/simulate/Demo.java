package org.sparsedespeckle.cli.simulate;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.cli.measure.Comparison;
import org.sparsedespeckle.cli.measure.Fidelity;
import org.sparsedespeckle.cli.measure.FlatWindow;
import org.sparsedespeckle.cli.measure.Span;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.simulation.Scene;

/** A simulated scene, filtered without knowledge of its speckle. */
final class Demo {
  private static final int SIDE = 512;
  private static final int GAP = 8;
  private static final Region ALL = new Region(0, 0, SIDE, SIDE);

  /** Black and white of the picture in dB. PSNR and SSIM are those of the picture. */
  private static final Span SHOWN = new Span(-24, -2);

  private final SpeckleOptions.Model model;
  private final Settings settings;
  private final Estimate estimate;
  private final Channel clean;
  private final Channel noisy;
  private final Channel filtered;

  Demo(SpeckleOptions.Model model, Settings settings) {
    this.model = model;
    this.settings = settings;
    Unit unit = settings.get(Parameter.UNIT).flatMap(Unit::fromLabel).orElse(Unit.INTENSITY);
    clean = held(new Scene(SIDE, SIDE, model.seed()).read(ALL), Unit.INTENSITY);
    noisy = held(model.speckle(0).over(clean.in(unit)).read(ALL), unit);
    Despeckler filter = Despeckler.prepare(noisy.in(unit), settings);
    estimate = filter.estimate();
    filtered = held(filter.filter(ALL), unit);
  }

  /** Writes the two images side by side. They have no captions, as a server may have no fonts. */
  void writePicture(Path path) throws IOException {
    BufferedImage image = new BufferedImage(2 * SIDE + GAP, SIDE, BufferedImage.TYPE_BYTE_GRAY);
    WritableRaster raster = image.getRaster();
    int[] white = new int[GAP * SIDE];
    Arrays.fill(white, 255);
    raster.setPixels(0, 0, SIDE, SIDE, greys(noisy));
    raster.setPixels(SIDE, 0, GAP, SIDE, white);
    raster.setPixels(SIDE + GAP, 0, SIDE, SIDE, greys(filtered));
    try (OutputStream file = Files.newOutputStream(path);
        ImageOutputStream stream = new MemoryCacheImageOutputStream(file)) {
      ImageIO.write(image, "png", stream);
    }
  }

  List<String> summary() {
    float[] shown = clean.in(Unit.DB).read(ALL);
    for (int i = 0; i < shown.length; i++) {
      shown[i] = (float) SHOWN.clip(shown[i]);
    }
    Fidelity before = Fidelity.of(noisy, held(shown, Unit.DB), SHOWN);
    Fidelity after = Fidelity.of(filtered, held(shown, Unit.DB), SHOWN);
    Comparison flat = Comparison.of(noisy, filtered, FlatWindow.find(noisy).orElse(ALL));
    SpeckleOptions.Model found =
        new SpeckleOptions.Model(
            estimate.looks(), estimate.correlationX(), estimate.correlationY(), 0);
    return List.of(
        "Simulated: " + model.describe() + ".",
        "Estimated: " + found.describe() + ".",
        "",
        row("", "Before", "After"),
        row("PSNR of the picture, dB", fixed(before.psnr(), 2), fixed(after.psnr(), 2)),
        row("SSIM of the picture", fixed(before.ssim(), 3), fixed(after.ssim(), 3)),
        row("ENL in a flat window", fixed(flat.noisyEnl(), 1), fixed(flat.filteredEnl(), 1)),
        "",
        String.format(
            Locale.ROOT,
            "Gain: %.2f dB with the %s preset. The mean intensity changed by %+.2f %%.",
            after.psnr() - before.psnr(),
            settings.get(Parameter.PRESET).orElseThrow(),
            100 * (Comparison.of(noisy, filtered).meanRatio() - 1)));
  }

  private static String row(String name, String before, String after) {
    return String.format(Locale.ROOT, "%-24s %8s %8s", name, before, after);
  }

  private static int[] greys(Channel channel) {
    return Arrays.stream(channel.intensity(ALL))
        .mapToInt(power -> SHOWN.grey(10 * Math.log10(power)))
        .toArray();
  }

  private static Channel held(float[] samples, Unit unit) {
    return new Channel(SampleSource.of(samples, SIDE, SIDE), unit);
  }
}
