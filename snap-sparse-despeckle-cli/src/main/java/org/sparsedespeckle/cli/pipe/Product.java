package org.sparsedespeckle.cli.pipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.cli.bands.BandRule;
import org.sparsedespeckle.cli.bands.BandWords;
import org.sparsedespeckle.cli.pipe.Feed.Take;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.BandPlan;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.engine.bands.Part;

/** Some of a scene's bands in the terms of core's band rule. */
final class Product implements BandRule.Image {
  private final Call call;
  private final Scene scene;
  private final List<Integer> numbers;
  private final List<BandInfo> infos = new ArrayList<>();

  Product(Call call, Scene scene, List<Integer> numbers) {
    this.call = call;
    this.scene = scene;
    this.numbers = numbers;
    List<Scene.Band> bands = numbers.stream().map(scene.bands()::get).toList();
    List<String> names =
        BandWords.uniqueNames(bands.stream().map(band -> Optional.of(band.name())).toList());
    for (int i = 0; i < bands.size(); i++) {
      Scene.Band band = bands.get(i);
      infos.add(
          new BandWords(Optional.empty(), band.items(), band.shared())
              .info(names.get(i), band.complex(), band.coded(), band.integers(), band.scaled()));
    }
  }

  /** Applies the band rule. Real bands without names are a matrix if the user says so. */
  BandRule rule(Settings settings) {
    Optional<MatrixKind> wanted = BandRule.matrix(option("matrix"), scene.matrix());
    boolean bare =
        infos.stream().map(this::band).allMatch(band -> band.name().isEmpty() && !band.complex());
    if (wanted.isPresent() && bare && wanted.get().elements().size() == infos.size()) {
      List<Part> parts = infos.stream().map(info -> new Part(info, false)).toList();
      MatrixJob matrix = new MatrixJob(wanted.get(), wanted.get().names(""), parts, false);
      return new BandRule(List.of(matrix), new BandPlan(List.of(), List.of(), true), List.of());
    }
    return BandRule.of(this, scene.names(), wanted, settings);
  }

  int number(BandInfo band) {
    return numbers.get(infos.indexOf(band));
  }

  Scene.Band band(BandInfo band) {
    return scene.bands().get(number(band));
  }

  Feed feed(Part part) {
    return Feed.of(number(part.band()), part.imaginary() ? Take.IMAGINARY : Take.REAL);
  }

  Feed feed(BandJob job) {
    BandInfo band = job.band();
    BandInfo imaginary = job.imaginary();
    if (imaginary != null && !imaginary.equals(band)) {
      return new Feed(number(band), Take.REAL, number(imaginary), false, false);
    }
    Take take = imaginary == null ? Take.REAL : Take.INTENSITY;
    return new Feed(number(band), take, null, band(band).zeroIsGap(), band.integers());
  }

  @Override
  public List<BandInfo> infos() {
    return List.copyOf(infos);
  }

  @Override
  public boolean isAlpha(BandInfo band) {
    return false;
  }

  @Override
  public SampleSource numbers(Part part) {
    return feed(part).open(call, scene.image());
  }

  @Override
  public String title(BandInfo band) {
    return "Band '" + band.name() + "'";
  }

  @Override
  public String option(String name) {
    return name + "=";
  }
}
