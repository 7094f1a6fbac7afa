package org.sparsedespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class PolarimetricPanelTest {
  private static List<String> controls(boolean polarimetric) throws Exception {
    return Widgets.ask(
        () ->
            Widgets.all(new DespecklePanel(() -> {}, polarimetric).component())
                .filter(Component::isVisible)
                .map(Component::getName)
                .filter(Objects::nonNull)
                .toList());
  }

  @Test
  void offersNothingThatTheOperatorLacks() throws Exception {
    assertThat(controls(false)).contains("unit", "joint", "outputRatio");
    assertThat(controls(true))
        .contains("preset", "looks", "sparsity")
        .doesNotContain("unit", "joint", "outputRatio");
  }
}
