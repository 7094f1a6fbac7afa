package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.BandPlan;
import org.sparsedespeckle.engine.bands.Channels;
import org.sparsedespeckle.engine.bands.Matrices;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.engine.bands.Part;
import org.sparsedespeckle.engine.bands.UnlabelledMatrix;

/**
 * What core's rules for bands and for matrices make of one image, be it a file or an array.
 *
 * @param plan for the bands that are in no matrix
 * @param notes what the user should know of the choice
 */
public record BandRule(List<MatrixJob> matrices, BandPlan plan, List<String> notes) {
  /** What the rule asks of an image. */
  public interface Image {
    List<BandInfo> infos();

    boolean isAlpha(BandInfo band);

    /** Returns a part's real numbers, in which a no-data value of 0 stays 0. */
    SampleSource numbers(Part part);

    /** Returns how messages call a band. */
    String title(BandInfo band);

    /** Returns how the user writes an option, such as {@code bands}. */
    String option(String name);
  }

  /**
   * Applies the rule.
   *
   * @param names the bands that the user named, if any
   * @param wanted the matrix to form from complex channels
   * @throws BadInputException if the options do not suit the bands
   */
  public static BandRule of(
      Image image, List<String> names, Optional<MatrixKind> wanted, Settings settings) {
    Optional<Unit> given = settings.get(Parameter.UNIT).flatMap(Unit::fromLabel);
    List<String> notes = new ArrayList<>();
    List<MatrixJob> matrices = stored(image, names, given, notes::add);
    BandPlan plan =
        matrices.isEmpty()
            ? plan(image, image.infos(), names, given.isPresent() && wanted.isEmpty())
            : planBeside(matrices, image, names, given.isPresent());
    if (wanted.isPresent() && matrices.isEmpty()) {
      matrices = Channels.matrices(plan.jobs(), wanted);
      List<BandJob> real = plan.jobs().stream().filter(job -> job.imaginary() == null).toList();
      plan = new BandPlan(real, plan.copied(), plan.chosen());
    } else if (wanted.isPresent() && wanted.get() != matrices.get(0).kind()) {
      throw new BadInputException(
          "The bands are a matrix "
              + matrices.get(0).kind()
              + " already, which is filtered in its own basis: leave out "
              + image.option("matrix")
              + ".");
    }
    for (BandJob job : plan.jobs()) {
      if (job.imaginary() != null && given.orElse(Unit.INTENSITY) != Unit.INTENSITY) {
        throw new BadInputException(
            image.title(job.band())
                + " is complex, and comes back as intensity: leave out "
                + image.option("unit")
                + ".");
      }
    }
    return new BandRule(matrices, plan, notes);
  }

  /**
   * Returns the matrix that the user's word asks for.
   *
   * @throws BadInputException if there is none of that name
   */
  public static Optional<MatrixKind> matrix(String option, String word) {
    Optional<MatrixKind> kind =
        Stream.of(MatrixKind.values()).filter(one -> one.name().equalsIgnoreCase(word)).findFirst();
    if (kind.isEmpty() && !word.equalsIgnoreCase("auto")) {
      throw new BadInputException(option + " cannot be '" + word + "': give C2, C3, C4, T3 or T4.");
    }
    return kind;
  }

  /** Returns a job's samples with all that its labels say. */
  public SampleSource label(BandJob job, SampleSource samples, String title) {
    // A plan insists that its only job has speckle, which need not be so beside a matrix.
    BandPlan labeller =
        matrices.isEmpty() ? plan : new BandPlan(List.of(), List.of(), plan.chosen());
    return labeller.label(job, samples, title);
  }

  /** Whoever gives a unit says that the bands are not i and q. */
  static BandPlan plan(Image image, List<BandInfo> among, List<String> names, boolean unitGiven) {
    String option = image.option("bands");
    return unitGiven
        ? BandPlan.of(among, names, option)
        : BandPlan.of(among, names, option, job -> image.numbers(new Part(job.band(), false)));
  }

  /** Returns the matrices among the bands that the user named, or else among all. */
  private static List<MatrixJob> stored(
      Image image, List<String> names, Optional<Unit> given, Consumer<String> notes) {
    if (names.stream().anyMatch(name -> find(image, name).isEmpty())) {
      // The band rule has the message for a name that is unknown.
      return List.of();
    }
    List<BandInfo> bands =
        (names.isEmpty() ? image.infos() : named(image, names))
            .stream().filter(band -> !image.isAlpha(band)).toList();
    // Whoever names only the two parts of a cross term wants its magnitude.
    boolean meant = names.isEmpty() || bands.stream().anyMatch(Matrices::isDiagonal);
    List<MatrixJob> named = meant ? Matrices.named(bands, image.option("bands"), notes) : List.of();
    return named.isEmpty() && given.orElse(Unit.INTENSITY) == Unit.INTENSITY
        ? UnlabelledMatrix.find(bands, image::numbers).stream().toList()
        : named;
  }

  private static BandPlan planBeside(
      List<MatrixJob> matrices, Image image, List<String> names, boolean unitGiven) {
    List<BandInfo> rest = new ArrayList<>(image.infos());
    matrices.forEach(matrix -> rest.removeAll(matrix.bands()));
    if (!names.isEmpty()) {
      rest.retainAll(named(image, names));
    }
    // The band rule refuses bands without backscatter, so the matrix has a stand-in among them.
    String name = "Intensity_" + matrices.get(0).names().get(0);
    BandInfo standIn = new BandInfo(name, Unit.INTENSITY.toString(), "", false, false);
    rest.add(standIn);
    List<String> all = rest.stream().map(BandInfo::name).toList();
    BandPlan plan = plan(image, rest, names.isEmpty() ? names : all, unitGiven);
    List<BandJob> jobs = plan.jobs().stream().filter(job -> !job.band().equals(standIn)).toList();
    return new BandPlan(jobs, plan.copied(), plan.chosen());
  }

  private static List<BandInfo> named(Image image, List<String> names) {
    return names.stream().flatMap(name -> find(image, name).stream()).distinct().toList();
  }

  private static Optional<BandInfo> find(Image image, String name) {
    return image.infos().stream()
        .filter(band -> BandWords.key(band.name()).equals(BandWords.key(name)))
        .findFirst();
  }
}
