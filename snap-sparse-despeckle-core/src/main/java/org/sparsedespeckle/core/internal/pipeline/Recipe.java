package org.sparsedespeckle.core.internal.pipeline;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.internal.coding.Coding;
import org.sparsedespeckle.core.internal.grouping.Search;

/**
 * Settings as the pipeline needs them: typed, and with the values of every pass.
 *
 * @param coarse the pass at half the resolution, if there is one
 * @param later the passes that refine the first
 */
record Recipe(
    Coding coding,
    String transform,
    boolean keepsTargets,
    Pass first,
    Optional<Pass> coarse,
    List<Pass> later) {

  static Recipe of(Settings settings) {
    boolean published = text(settings, Parameter.PRESET).equals("paper");
    Coding coding =
        new Coding(
            Double.parseDouble(text(settings, Parameter.SPARSITY)),
            text(settings, Parameter.SOLVER).equals("admm"),
            Boolean.parseBoolean(text(settings, Parameter.WEIGHTS)),
            published);
    Search search =
        new Search(
            whole(settings, Parameter.PATCH_SIZE),
            whole(settings, Parameter.GROUP_SIZE),
            whole(settings, Parameter.SEARCH_RADIUS),
            whole(settings, Parameter.STRIDE),
            published);
    return new Recipe(
        coding,
        text(settings, Parameter.TRANSFORM),
        Boolean.parseBoolean(text(settings, Parameter.KEEP_TARGETS)),
        published ? Pass.published(search) : Pass.first(search),
        published ? Optional.empty() : Optional.of(Pass.coarse(search)),
        Collections.nCopies(
            whole(settings, Parameter.PASSES) - 1,
            published ? Pass.published(search) : Pass.later(search)));
  }

  private static String text(Settings settings, Parameter parameter) {
    return settings.get(parameter).orElseThrow();
  }

  private static int whole(Settings settings, Parameter parameter) {
    return Integer.parseInt(text(settings, parameter));
  }
}
