package org.sparsedespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/** The panel is never shown here, so it starts no work and needs no event thread. */
class DespecklePanelTest {
  private final AtomicInteger helpCalls = new AtomicInteger();
  private final DespecklePanel panel = new DespecklePanel(helpCalls::incrementAndGet);

  private <T> T find(String name, Class<T> type) {
    return Widgets.find(panel.component(), name, type);
  }

  private boolean inView(Parameter parameter) {
    return Widgets.isUnfolded(find(parameter.key(), JComponent.class));
  }

  private String problem() {
    return find("problem", Note.class).getText();
  }

  @Test
  void opensWithPresetAndLooksOnly() {
    assertThat(Parameter.values())
        .filteredOn(this::inView)
        .containsExactly(Parameter.PRESET, Parameter.LOOKS);
    find("Advanced", AbstractButton.class).doClick(0);
    assertThat(Parameter.values()).allMatch(this::inView);
  }

  @Test
  void theHelpButtonOpensHelp() {
    find("Help", AbstractButton.class).doClick(0);
    assertThat(helpCalls).hasValue(1);
  }

  @Test
  void everyTooltipGivesMeaningAndRange() {
    for (Parameter parameter : Parameter.values()) {
      assertThat(find(parameter.key(), JComponent.class).getToolTipText())
          .contains(parameter.description(), parameter.range());
    }
  }

  @Test
  void anEmptyFieldShowsTheValueOfTheChosenPreset() {
    JTextField groupSize = find("groupSize", JTextField.class);
    for (String preset : Parameter.PRESET.choices()) {
      find("preset", ChoiceEditor.class).setSelectedItem(preset);
      Settings settings = Settings.defaults().with(Parameter.PRESET, preset);
      assertThat(groupSize.getAccessibleContext().getAccessibleDescription())
          .isEqualTo(settings.get(Parameter.GROUP_SIZE).orElseThrow() + " (preset)");
      assertThat(Words.presetHint(preset)).isNotEmpty();
    }
  }

  @Test
  void reportsAWrongValueAsItIsTyped() {
    JTextField looks = find("looks", JTextField.class);
    looks.setText("4,4");
    assertThat(problem()).contains("decimal comma");
    assertThat(looks.getClientProperty("JComponent.outline")).isEqualTo("error");
    looks.setText("4.4");
    assertThat(problem()).isEmpty();
    assertThat(looks.getClientProperty("JComponent.outline")).isNull();
  }

  @Test
  void aLoadedWordThatIsNoChoiceIsReportedAndNotReplaced() {
    panel.show(Entries.from(Map.of("preset", "bset")));
    assertThat(problem()).contains("'bset'", "balanced");
    assertThat(panel.entries().problem()).isPresent();
  }

  @Test
  void loadingUnfoldsAdvancedValuesAndResetClearsOnlyThem() {
    panel.show(Entries.from(Map.of("looks", 2, "solver", "ADMM", "outputRatio", true)));
    assertThat(inView(Parameter.SOLVER)).isTrue();
    assertThat(find("Advanced", AbstractButton.class).getText()).isEqualTo("Advanced (2 set)");
    find("Reset", AbstractButton.class).doClick(0);
    assertThat(panel.entries().advancedCount()).isZero();
    assertThat(panel.entries().shown(Parameter.LOOKS)).isEqualTo("2");
  }

  @Test
  void anotherProductKeepsWhatWasEnteredAndPointsOutALostBand() {
    panel.setScene(new MemoryScene("VV", "VH"));
    find("band VH", AbstractButton.class).doClick(0);
    find("looks", JTextField.class).setText("3");
    panel.setScene(new MemoryScene("HH"));
    assertThat(panel.entries().bands()).containsExactly("VH");
    assertThat(panel.entries().shown(Parameter.LOOKS)).isEqualTo("3");
    assertThat(problem()).isEqualTo("Choose from [HH]");
    find("band VH", AbstractButton.class).doClick(0);
    assertThat(panel.entries().bands()).isEmpty();
    assertThat(problem()).isEmpty();
  }

  @Test
  void bandsLoadedBeforeTheirProductAreMatchedInAnyCase() {
    panel.show(Entries.from(Map.of("sourceBands", "vh")));
    panel.setScene(new MemoryScene("VV", "VH"));
    assertThat(find("band VH", AbstractButton.class).isSelected()).isTrue();
    assertThat(panel.entries().bands()).containsExactly("VH");
  }

  @Test
  void aBandsNameIsNeverReadAsHtml() {
    panel.setScene(new MemoryScene("<html><b>VV"));
    assertThat(find("band <html><b>VV", JComponent.class).getClientProperty("html")).isNull();
  }

  @Test
  void aClosedProductIsExplainedAndIsNoError() {
    MemoryScene scene = new MemoryScene("VV");
    panel.setScene(scene);
    scene.closed = true;
    find("looks", JTextField.class).setText("3");
    assertThat(find("speckle", Note.class).getText()).isEqualTo(Words.CLOSED);
    assertThat(problem()).isEmpty();
  }
}
