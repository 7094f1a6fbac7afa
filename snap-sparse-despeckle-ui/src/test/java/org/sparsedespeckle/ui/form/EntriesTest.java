package org.sparsedespeckle.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

class EntriesTest {
  private static Map<String, Object> stored(Map<String, ?> loaded) {
    Map<String, Object> map = new HashMap<>(loaded);
    Entries.from(loaded).store(map);
    return map;
  }

  @Test
  void leavesEverythingButThePresetUnsetByDefault() {
    assertThat(stored(Map.of())).isEqualTo(Map.of("preset", "balanced", "outputRatio", false));
  }

  @Test
  void storesTheOperatorsTypesWhateverTheSpelling() {
    Map<String, Object> map =
        stored(Map.of("preset", " BEST", "looks", 4, "patchSize", "8.0", "weights", "False"));
    assertThat(map)
        .containsEntry("preset", "best")
        .containsEntry("looks", "4")
        .containsEntry("patchSize", 8)
        .containsEntry("weights", false);
  }

  @ParameterizedTest
  @EnumSource(Parameter.class)
  void everyValueSurvivesSavingAndLoading(Parameter parameter) {
    String value = parameter.choices().isEmpty() ? "4" : parameter.choices().get(1);
    Entries loaded = Entries.from(stored(Map.of(parameter.key(), value)));
    assertThat(loaded.shown(parameter)).isEqualTo(value);
    assertThat(loaded.validSettings().get(parameter)).contains(value);
  }

  @Test
  void keepsAWrongValueInViewAndOutOfTheMap() {
    Entries entries = Entries.from(Map.of("looks", "4,4"));
    assertThat(entries.shown(Parameter.LOOKS)).isEqualTo("4,4");
    assertThat(entries.problem().orElseThrow()).contains("decimal comma", "4.4");
    assertThat(entries.problem(Parameter.STRIDE)).isEmpty();
    assertThat(stored(Map.of("looks", "4,4"))).doesNotContainKey("looks");
  }

  @Test
  void blamesBothSidesOfAConflict() {
    Entries entries = Entries.from(Map.of("patchSize", 4, "stride", 5));
    assertThat(entries.problem()).isPresent();
    assertThat(Parameter.values())
        .filteredOn(parameter -> entries.problem(parameter).isPresent())
        .containsExactly(Parameter.PATCH_SIZE, Parameter.STRIDE);
  }

  @Test
  void readsEachFormOfABandList() {
    Object[] nested = {new String[] {"VV"}, new String[] {"VH"}};
    for (Object bands : List.of("VV, VH,", new String[] {"VV", "VH"}, nested)) {
      assertThat((String[]) stored(Map.of("sourceBands", bands)).get("sourceBands"))
          .containsExactly("VV", "VH");
    }
  }

  @Test
  void clearsValuesThatTheUserRemoved() {
    Map<String, Object> map = stored(Map.of("sourceBands", "VV", "looks", 2));
    Entries.from(Map.of()).store(map);
    assertThat(map).doesNotContainKeys("sourceBands", "looks");
  }

  @Test
  void aGermanLocaleChangesNothing() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Entries.from(stored(Map.of("looks", "4.4"))).shown(Parameter.LOOKS))
          .isEqualTo("4.4");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Property(seed = "3", tries = 500)
  void anyTextIsEitherStoredOrReported(@ForAll Parameter parameter, @ForAll String text) {
    Entries entries = new Entries(Map.of(parameter, text), List.of(), false);
    Map<String, Object> map = new HashMap<>();
    entries.store(map);
    if (entries.problem().isEmpty()) {
      assertThat(Entries.from(map).validSettings().get(parameter))
          .isEqualTo(Settings.defaults().with(parameter, text).get(parameter));
    } else {
      assertThat(entries.problem().orElseThrow()).contains(parameter.key());
    }
  }
}
