package org.sparsedespeckle.benchmarks.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/** The value of {@code --presets}. */
final class PresetOption {
  static final String ALL = "fast,balanced,best,paper";

  private PresetOption() {}

  /** Returns each preset's settings by its name, having checked all names before any work. */
  static Map<String, Settings> named(List<String> names) {
    Map<String, Settings> presets = new LinkedHashMap<>();
    for (String name : names) {
      Settings settings = Settings.defaults().with(Parameter.PRESET, name);
      presets.put(settings.get(Parameter.PRESET).orElseThrow(), settings);
    }
    return presets;
  }
}
