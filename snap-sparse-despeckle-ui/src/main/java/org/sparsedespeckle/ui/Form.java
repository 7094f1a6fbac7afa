package org.sparsedespeckle.ui;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/** The editors of all parameters: bands, preset and looks in view, the rest folded away. */
final class Form {
  private final Map<Parameter, Field> fields = new EnumMap<>(Parameter.class);
  private final BandList bands = new BandList(this::changed);
  private final JCheckBox ratio = new JCheckBox("Add a ratio band");
  private final JLabel presetHint = new JLabel();
  private final Rows rows = new Rows();
  private final Fold advanced;
  private final Runnable onChange;
  private boolean filling;

  Form(Runnable onChange, Runnable onHelp) {
    this.onChange = onChange;
    for (Parameter parameter : Parameter.values()) {
      fields.put(parameter, new Field(parameter, this::changed));
    }
    JComponent section = advancedSection();
    advanced = new Fold("Advanced", section, false);
    Field preset = field(Parameter.PRESET);
    Field looks = field(Parameter.LOOKS);
    JLabel bandHint =
        new JLabel(
            "<html>The result holds the ticked bands. With none<br>ticked, all backscatter is filtered and the<br>other bands are copied.");
    JButton help = new JButton("Help");
    help.setName("Help");
    help.addActionListener(event -> onHelp.run());
    rows.row(
            new JLabel("Source bands:"),
            new Rows().row(bands.component(), new Rows().row(bandHint).row(help)))
        .row(preset.label(), new Rows().row(preset.editor().component(), presetHint))
        .row(looks.label(), looks.editor().component())
        .row(advanced)
        .row(section);
  }

  JComponent component() {
    return rows;
  }

  Entries entries() {
    Map<Parameter, String> texts = new EnumMap<>(Parameter.class);
    fields.forEach((parameter, field) -> texts.put(parameter, field.editor().text()));
    return new Entries(texts, bands.ticked(), ratio.isSelected());
  }

  /** Fills the editors, and unfolds Advanced if that would hide a value. */
  void show(Entries entries, List<String> bandNames) {
    filling = true;
    fields.forEach((parameter, field) -> field.editor().setText(entries.shown(parameter)));
    bands.show(bandNames, entries.bands());
    ratio.setSelected(entries.ratio());
    filling = false;
    if (entries.advancedCount() > 0) {
      advanced.setSelected(true);
    }
    changed();
  }

  /** Lists another product's bands and leaves all values as they are. */
  void showBands(List<String> bandNames) {
    bands.show(bandNames, bands.ticked());
  }

  private JComponent advancedSection() {
    List<JComponent> cells = new ArrayList<>();
    for (Parameter parameter : Entries.ADVANCED) {
      cells.add(field(parameter).label());
      cells.add(field(parameter).editor().component());
    }
    Rows section = new Rows();
    for (int i = 0; i < cells.size(); i += 4) {
      section.row(cells.subList(i, Math.min(i + 4, cells.size())).toArray(JComponent[]::new));
    }
    ratio.setName(Entries.RATIO);
    ratio.setToolTipText(
        "Adds the input's intensity over the output's, which should be pure speckle.");
    ratio.addItemListener(event -> changed());
    JButton reset = new JButton("Reset");
    reset.setName("Reset");
    reset.setToolTipText("Leaves every value under Advanced to the preset.");
    reset.addActionListener(event -> resetAdvanced());
    return section.row(new Rows().row(ratio, reset));
  }

  private void resetAdvanced() {
    Entries.ADVANCED.forEach(parameter -> field(parameter).editor().setText(""));
    ratio.setSelected(false);
  }

  private void changed() {
    if (filling) {
      return;
    }
    Entries entries = entries();
    Settings inForce = entries.validSettings();
    fields.forEach(
        (parameter, field) -> {
          field.markWrong(entries.problem(parameter).isPresent());
          field.editor().setPlaceholder(placeholder(inForce, parameter));
        });
    presetHint.setText(Words.presetHint(entries.shown(Parameter.PRESET)));
    int count = entries.advancedCount();
    advanced.setText(count == 0 ? "Advanced" : "Advanced (" + count + " set)");
    onChange.run();
  }

  private static String placeholder(Settings inForce, Parameter parameter) {
    return inForce
        .with(parameter, null)
        .get(parameter)
        .map(value -> value + " (preset)")
        .orElse(Words.AUTOMATIC);
  }

  private Field field(Parameter parameter) {
    return Objects.requireNonNull(fields.get(parameter));
  }
}
