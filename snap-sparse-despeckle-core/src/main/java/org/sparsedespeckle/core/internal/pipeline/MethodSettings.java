package org.sparsedespeckle.core.internal.pipeline;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.internal.coding.Coding;
import org.sparsedespeckle.core.internal.grouping.PatchSearch;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;
import org.sparsedespeckle.core.internal.transform.ImageTransform;
import org.sparsedespeckle.core.internal.transform.PilotTransform;
import org.sparsedespeckle.core.internal.transform.Transform;

/**
 * Settings as the pipeline needs them: typed, and with the values of every pass.
 *
 * @param coarse the pass at half the resolution
 * @param later the passes that refine the first
 */
public record MethodSettings(
    Coding coding,
    TransformKind transform,
    boolean keepsTargets,
    boolean restoresDetails,
    PassSettings first,
    PassSettings coarse,
    List<PassSettings> later) {
  /** The one value of each preset that no parameter overrides. */
  private static final List<Boolean> RESTORES_DETAILS = List.of(false, true, true, true);

  /** What Yeo-Johnson is applied to: the log ratio to a pilot, the log image, or nothing. */
  enum TransformKind {
    PILOT,
    IMAGE,
    LOG
  }

  static MethodSettings of(Settings settings) {
    Coding coding =
        new Coding(
            Double.parseDouble(text(settings, Parameter.SPARSITY)),
            Coding.Solver.valueOf(constant(settings, Parameter.SOLVER)),
            Boolean.parseBoolean(text(settings, Parameter.WEIGHTS)));
    PatchSearch search =
        new PatchSearch(
            whole(settings, Parameter.PATCH_SIZE),
            whole(settings, Parameter.GROUP_SIZE),
            whole(settings, Parameter.SEARCH_RADIUS),
            whole(settings, Parameter.STRIDE));
    PassSettings first =
        PassSettings.first(
            search,
            Stream.of(Parameter.values())
                .filter(settings::isGiven)
                .collect(Collectors.toUnmodifiableSet()));
    boolean keepsTargets = Boolean.parseBoolean(text(settings, Parameter.KEEP_TARGETS));
    return new MethodSettings(
        coding,
        TransformKind.valueOf(constant(settings, Parameter.TRANSFORM)),
        keepsTargets,
        restoresDetails(settings),
        first,
        first.coarse(),
        Collections.nCopies(whole(settings, Parameter.PASSES) - 1, first.later()));
  }

  /** Returns what the transform takes from a band's windows, for each zone or for none. */
  List<ImageTransform.Fit> fits(SpeckleModel model, Supplier<List<Plane>> windows) {
    if (transform != TransformKind.IMAGE) {
      return List.of();
    }
    List<Plane> sample = windows.get();
    return model.zoneSpeckle().stream()
        .map(speckle -> ImageTransform.fit(sample.stream().map(speckle.grid()::average).toList()))
        .toList();
  }

  /** Returns the transform for the speckle that is coded. */
  Transform transformFor(SpeckleStatistics speckle, Supplier<ImageTransform.Fit> fit) {
    return transform == TransformKind.IMAGE
        ? new ImageTransform(fit.get(), speckle.looks())
        : new PilotTransform(speckle.looks(), transform == TransformKind.LOG);
  }

  /** Returns whether time is spent on faint details, which the preset and keepTargets decide. */
  public static boolean restoresDetails(Settings settings) {
    return RESTORES_DETAILS.get(
            Parameter.PRESET.choices().indexOf(text(settings, Parameter.PRESET)))
        && Boolean.parseBoolean(text(settings, Parameter.KEEP_TARGETS));
  }

  private static String text(Settings settings, Parameter parameter) {
    return settings.get(parameter).orElseThrow();
  }

  private static String constant(Settings settings, Parameter parameter) {
    return text(settings, parameter).toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static int whole(Settings settings, Parameter parameter) {
    return Integer.parseInt(text(settings, parameter));
  }
}
