package org.sparsedespeckle.cli.pipe;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;

/**
 * What Python asks to have measured.
 *
 * @param products the sets of bands that the band rule sees together, such as those of one date.
 *     Without any, no label counts and each band is filtered.
 * @param names the bands that the user named
 * @param matrix the user's word for a matrix, or {@code auto}
 * @param filter whether to filter it all in the same call, which spares saving the filters
 * @param lazy whether reading is dear, so that Python wants to hear of the windows beforehand
 */
record Scene(
    Region image,
    List<Band> bands,
    List<List<Integer>> products,
    Map<String, String> parameters,
    List<String> names,
    String matrix,
    boolean lazy,
    boolean filter) {

  /**
   * What an array says of one band.
   *
   * @param shared the items that it has in common with others
   * @param stack the same number for the bands that {@code joint} filters together
   */
  record Band(
      String name,
      Map<String, String> items,
      Map<String, String> shared,
      boolean complex,
      boolean coded,
      boolean integers,
      boolean scaled,
      boolean zeroIsGap,
      int stack) {}

  Settings settings() {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, String> given : parameters.entrySet()) {
      settings = settings.with(parameter(given.getKey()), given.getValue());
    }
    return settings.validate();
  }

  private static Parameter parameter(String key) {
    for (Parameter parameter : Parameter.values()) {
      if (parameter.key().equals(key)) {
        return parameter;
      }
    }
    String known =
        Stream.of(Parameter.values()).map(Parameter::key).collect(Collectors.joining(", "));
    throw new BadInputException("There is no parameter '" + key + "': use " + known + ".");
  }
}
