package org.sparsedespeckle.ui.form;

import java.awt.BorderLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.ui.widgets.Columns;
import org.sparsedespeckle.ui.widgets.Fold;
import org.sparsedespeckle.ui.widgets.GridPanel;
import org.sparsedespeckle.ui.widgets.Note;

/**
 * The editors of all parameters: bands, preset, looks, grain and joint in view, the rest folded.
 */
public final class ParameterForm {
  private final Map<Parameter, Field> fields = new EnumMap<>(Parameter.class);
  private final BandList bands = new BandList(this::changed);
  private final JCheckBox ratio = new JCheckBox("Add a ratio band");
  private final Note presetHint = new Note("presetHint");
  private final GridPanel rows = new GridPanel();
  private final Fold advanced;
  private final Runnable onChange;
  private boolean filling;

  /** Makes the form. The polarimetric operator has no bands, joint, unit or ratio to choose. */
  public ParameterForm(Runnable onChange, Runnable onHelp, boolean polarimetric) {
    this.onChange = onChange;
    for (Parameter parameter : Parameter.values()) {
      fields.put(parameter, new Field(parameter, this::changed));
    }
    JComponent section = advancedSection(polarimetric);
    advanced = new Fold("Advanced", section, false);
    Field preset = field(Parameter.PRESET);
    Field looks = field(Parameter.LOOKS);
    Field grain = field(Parameter.GRAIN);
    Field joint = field(Parameter.JOINT);
    JButton help = new JButton("Help");
    help.setName("Help");
    help.addActionListener(event -> onHelp.run());
    JPanel looksAndHelp = new JPanel(new BorderLayout());
    looksAndHelp.add(looks.editor().component(), BorderLayout.LINE_START);
    looksAndHelp.add(help, BorderLayout.LINE_END);
    if (!polarimetric) {
      rows.growing(1, new JLabel("Source bands:"), bands.component())
          .wide(new JLabel(), hint(Captions.BANDS_HINT));
    }
    rows.wide(preset.label(), new GridPanel().wide(preset.editor().component(), presetHint))
        .wide(looks.label(), looksAndHelp)
        .wide(
            grain.label(),
            new GridPanel().wide(grain.editor().component(), hint(Captions.GRAIN_HINT)));
    if (!polarimetric) {
      rows.wide(
          joint.label(),
          new GridPanel().wide(joint.editor().component(), hint(Captions.JOINT_HINT)));
    }
    rows.row(advanced).wide(section);
  }

  private static Note hint(String text) {
    Note hint = new Note("hint");
    hint.setText(text);
    return hint;
  }

  public JComponent component() {
    return rows;
  }

  public Entries entries() {
    Map<Parameter, String> texts = new EnumMap<>(Parameter.class);
    fields.forEach((parameter, field) -> texts.put(parameter, field.editor().text()));
    return new Entries(texts, bands.ticked(), ratio.isSelected());
  }

  /** Fills the editors, and unfolds Advanced if that would hide a value. */
  public void show(Entries entries, List<String> bandNames) {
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
  public void showBands(List<String> bandNames) {
    bands.show(bandNames, bands.ticked());
  }

  private JComponent advancedSection(boolean polarimetric) {
    Columns cells = new Columns(4);
    for (Parameter parameter : Entries.ADVANCED) {
      if (polarimetric && parameter == Parameter.UNIT) {
        continue;
      }
      JPanel cell = new JPanel(new BorderLayout(10, 0));
      cell.add(field(parameter).label());
      cell.add(field(parameter).editor().component(), BorderLayout.LINE_END);
      cells.add(cell);
    }
    ratio.setVisible(!polarimetric);
    ratio.setName(Entries.RATIO);
    ratio.setToolTipText(
        "Adds the input's intensity over the output's, which should be pure speckle.");
    ratio.addItemListener(event -> changed());
    JButton reset = new JButton("Reset");
    reset.setName("Reset");
    reset.setToolTipText("Leaves every value under Advanced to the preset.");
    reset.addActionListener(event -> resetAdvanced());
    return new GridPanel().wide(cells).row(new GridPanel().row(ratio, reset));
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
    presetHint.setText(Captions.presetHint(entries.shown(Parameter.PRESET)));
    int count = entries.advancedCount();
    advanced.setText(count == 0 ? "Advanced" : "Advanced (" + count + " set)");
    onChange.run();
  }

  private static String placeholder(Settings inForce, Parameter parameter) {
    return inForce
        .with(parameter, null)
        .get(parameter)
        .map(value -> value + " (preset)")
        .orElse(Captions.AUTOMATIC);
  }

  private Field field(Parameter parameter) {
    return Objects.requireNonNull(fields.get(parameter));
  }
}
