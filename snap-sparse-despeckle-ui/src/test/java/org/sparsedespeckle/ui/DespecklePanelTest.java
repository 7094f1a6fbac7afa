package org.sparsedespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.ui.form.Entries;
import org.sparsedespeckle.ui.preview.Phrases;
import org.sparsedespeckle.ui.source.MemorySource;
import org.sparsedespeckle.ui.widgets.ChoiceEditor;
import org.sparsedespeckle.ui.widgets.Note;

/** The panel is never shown here, so it starts no work and needs no event thread. */
class DespecklePanelTest {
  private final AtomicInteger helpCalls = new AtomicInteger();
  private final DespecklePanel panel = new DespecklePanel(helpCalls::incrementAndGet, false);

  private <T> T find(String name, Class<T> type) {
    return Widgets.find(panel.component(), name, type);
  }

  private boolean inView(Parameter parameter) {
    return Widgets.isUnfolded(find(parameter.key(), JComponent.class));
  }

  private Map<String, Object> stored() {
    Map<String, Object> map = new HashMap<>();
    panel.entries().store(map);
    return map;
  }

  private String problem() {
    return find("report", Note.class).getForeground().equals(Note.PROBLEM) ? report() : "";
  }

  private String report() {
    return find("report", Note.class).getText();
  }

  @Test
  void opensWithPresetLooksGrainAndJointOnly() {
    assertThat(Parameter.inDisplayOrder())
        .filteredOn(this::inView)
        .containsExactly(Parameter.PRESET, Parameter.LOOKS, Parameter.GRAIN, Parameter.JOINT);
    List<Parameter> rest = Stream.of(Parameter.values()).filter(one -> !inView(one)).toList();
    find("tabs", JTabbedPane.class).setSelectedIndex(1);
    assertThat(rest).allMatch(this::inView);
  }

  @Test
  void theReportFollowsTheSourceTheBandsAndTheParameters() {
    panel.setSource(new MemorySource("VV", "VH", "elevation"));
    assertThat(report()).contains("Band VV: filtered", "Band VH: filtered", "elevation: copied");
    find("band VH", AbstractButton.class).doClick(0);
    assertThat(report()).contains("Band VH: filtered").doesNotContain("Band VV", "faint details");
    find("keepTargets", ChoiceEditor.class).setSelectedItem("false");
    assertThat(report().lines().findFirst().orElseThrow()).contains("faint details");
    find("looks", JTextField.class).setText("none");
    assertThat(problem()).contains("'none'").doesNotContain("Band VH");
    find("looks", JTextField.class).setText("");
    panel.setSource(null);
    assertThat(report()).isEmpty();
  }

  @Test
  void theJointBoxIsSavedAndLoaded() {
    AbstractButton joint = find("joint", AbstractButton.class);
    joint.doClick(0);
    assertThat(stored()).containsEntry("joint", true);
    panel.show(Entries.from(Map.of("preset", "best")));
    assertThat(joint.isSelected()).isFalse();
    panel.show(Entries.from(Map.of("joint", "TRUE")));
    assertThat(joint.isSelected()).isTrue();
    panel.show(Entries.from(Map.of("joint", "maybe")));
    assertThat(problem()).contains("'maybe'");
  }

  @Test
  void theGrainFieldFollowsLooksAndTakesBothForms() {
    assertThat(Widgets.all(panel.component()).filter(JTextField.class::isInstance))
        .map(Component::getName)
        .containsSequence("looks", "grain");
    JTextField grain = find("grain", JTextField.class);
    assertThat(grain.getAccessibleContext().getAccessibleDescription()).isEqualTo("automatic");
    grain.setText("2.2");
    assertThat(stored()).containsEntry("grain", "2.2");
    grain.setText("2.2 × 3");
    assertThat(stored()).containsEntry("grain", "2.2x3");
    assertThat(panel.entries().order().settings().get(Parameter.GRAIN)).contains("2.2x3");
    grain.setText("2,2x3");
    assertThat(problem()).contains("decimal comma", "2.2x3");
    assertThat(stored()).doesNotContainKey("grain");
    panel.show(Entries.from(Map.of("grain", "3 X 1.50")));
    find("Reset", AbstractButton.class).doClick(0);
    assertThat(grain.getText()).isEqualTo("3x1.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.25", "100000", "4.4,3.9", "VV=4.4,VH=3.9"})
  void eachFormOfLooksIsSavedAndLoaded(String looks) {
    panel.setSource(new MemorySource("VV", "VH"));
    find("looks", JTextField.class).setText(looks);
    Map<String, Object> saved = stored();
    panel.show(Entries.from(Map.of()));
    panel.show(Entries.from(saved));
    assertThat(find("looks", JTextField.class).getText()).isEqualToIgnoringCase(looks);
    assertThat(problem()).isEmpty();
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
      assertThat(find("presetHint", Note.class).getText()).isNotEmpty();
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
  void loadingCountsAdvancedValuesAndResetClearsOnlyThem() {
    panel.show(Entries.from(Map.of("looks", 2, "solver", "ADMM", "outputRatio", true)));
    assertThat(find("tabs", JTabbedPane.class).getTitleAt(1)).isEqualTo("Advanced (2 set)");
    find("Reset", AbstractButton.class).doClick(0);
    assertThat(stored())
        .isEqualTo(Map.of("preset", "balanced", "looks", "2", "outputRatio", false));
  }

  @Test
  void anotherProductKeepsWhatWasEnteredAndPointsOutALostBand() {
    panel.setSource(new MemorySource("VV", "VH"));
    find("band VH", AbstractButton.class).doClick(0);
    find("looks", JTextField.class).setText("3");
    panel.setSource(new MemorySource("HH"));
    assertThat(panel.entries().bands()).containsExactly("VH");
    assertThat(stored()).containsEntry("looks", "3");
    assertThat(problem()).isEqualTo("There is no band 'VH': choose from HH.");
    assertThat(Widgets.isUnfolded(find("previewBand", JComponent.class))).isFalse();
    find("band VH", AbstractButton.class).doClick(0);
    assertThat(panel.entries().bands()).isEmpty();
    assertThat(problem()).isEmpty();
  }

  @Test
  void bandsLoadedBeforeTheirProductAreMatchedInAnyCase() {
    panel.show(Entries.from(Map.of("sourceBands", "vh")));
    panel.setSource(new MemorySource("VV", "VH"));
    assertThat(find("band VH", AbstractButton.class).isSelected()).isTrue();
    assertThat(panel.entries().bands()).containsExactly("VH");
  }

  @Test
  void aBandsNameIsNeverReadAsHtml() {
    panel.setSource(new MemorySource("<html><b>VV"));
    assertThat(find("band <html><b>VV", JComponent.class).getClientProperty("html")).isNull();
    assertThat(report()).startsWith("Band <html><b>VV: ");
  }

  @Test
  void aClosedProductIsExplainedAndIsNoError() {
    MemorySource source = new MemorySource("VV");
    panel.setSource(source);
    source.closed = true;
    find("looks", JTextField.class).setText("3");
    assertThat(find("status", Note.class).getText()).isEqualTo(Phrases.CLOSED);
    assertThat(problem()).isEmpty();
  }
}
