package org.sparsedespeckle.ui.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Parameter;

class HelpTest {
  @Test
  void hasARowForEveryParameterAndPreset() throws IOException {
    try (InputStream in =
        Captions.class.getResourceAsStream("/org/sparsedespeckle/ui/help/sparse-despeckle.html")) {
      String page = new String(in.readAllBytes(), UTF_8);
      for (Parameter parameter : Parameter.values()) {
        assertThat(page).contains("<tr><td>" + Captions.label(parameter) + "</td>");
      }
      for (String preset : Parameter.PRESET.choices()) {
        assertThat(page).contains("<tr><td>" + preset + "</td>");
      }
    }
  }
}
