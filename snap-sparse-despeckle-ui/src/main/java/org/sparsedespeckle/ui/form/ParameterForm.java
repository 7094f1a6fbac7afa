package org.sparsedespeckle.ui.form;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.ui.widgets.GridPanel;
import org.sparsedespeckle.ui.widgets.Note;

/** The editors of all parameters: bands, preset, looks, grain and joint, and a tab of the rest. */
public final class ParameterForm {
  private static final int ADVANCED_TAB = 1;

  private final Map<Parameter, Field> fields = new EnumMap<>(Parameter.class);
  private final BandList bands = new BandList(this::changed);
  private final JCheckBox ratio = new JCheckBox("Add a ratio band");
  private final Note presetHint = new Note("presetHint");
  private final JTabbedPane tabs = new JTabbedPane();
  private final Runnable onChange;
  private boolean filling;

  /** Makes the form. The polarimetric operator has no bands, joint, unit or ratio to choose. */
  public ParameterForm(Runnable onChange, Runnable onHelp, boolean polarimetric) {
    this.onChange = onChange;
    for (Parameter parameter : Parameter.values()) {
      fields.put(parameter, new Field(parameter, this::changed));
    }
    tabs.setName("tabs");
    addTab("Basic", basicTab(onHelp, polarimetric));
    addTab("Advanced", advancedTab(polarimetric));
  }

  private void addTab(String title, GridPanel rows) {
    rows.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
    tabs.addTab(title, rows);
  }

  private GridPanel basicTab(Runnable onHelp, boolean polarimetric) {
    GridPanel rows = new GridPanel();
    if (!polarimetric) {
      rows.row(new JLabel(Captions.BANDS)).growing(1, bands.component());
    }
    addHinted(rows, Parameter.PRESET, presetHint);
    Field looks = field(Parameter.LOOKS);
    rows.wide(looks.label(), looks.editor().component());
    if (!polarimetric) {
      rows.wide(new JLabel(), hint(Captions.LOOKS_HINT));
    }
    addHinted(rows, Parameter.GRAIN, hint(Captions.GRAIN_HINT));
    if (!polarimetric) {
      addHinted(rows, Parameter.JOINT, hint(Captions.JOINT_HINT));
    }
    JButton help = new JButton("Help");
    help.setName("Help");
    help.addActionListener(event -> onHelp.run());
    return polarimetric ? rows.row(help).growing(1, new JLabel()) : rows.row(help);
  }

  private void addHinted(GridPanel rows, Parameter parameter, Note hint) {
    Field field = field(parameter);
    rows.wide(field.label(), new GridPanel().wide(field.editor().component(), hint));
  }

  private static Note hint(String text) {
    Note hint = new Note("hint");
    hint.setText(text);
    return hint;
  }

  public JComponent component() {
    return tabs;
  }

  public Entries entries() {
    Map<Parameter, String> texts = new EnumMap<>(Parameter.class);
    fields.forEach((parameter, field) -> texts.put(parameter, field.editor().text()));
    return new Entries(texts, bands.ticked(), ratio.isSelected());
  }

  public void show(Entries entries, List<String> bandNames) {
    filling = true;
    fields.forEach((parameter, field) -> field.editor().setText(entries.shown(parameter)));
    bands.show(bandNames, entries.bands());
    ratio.setSelected(entries.ratio());
    filling = false;
    changed();
  }

  /** Lists another product's bands and leaves all values as they are. */
  public void showBands(List<String> bandNames) {
    bands.show(bandNames, bands.ticked());
  }

  private GridPanel advancedTab(boolean polarimetric) {
    GridPanel rows = new GridPanel();
    for (Parameter parameter : Entries.ADVANCED) {
      if (!polarimetric || parameter != Parameter.UNIT) {
        rows.wide(field(parameter).label(), field(parameter).editor().component());
      }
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
    return rows.row(reset, ratio).growing(1, new JLabel());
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
    tabs.setTitleAt(ADVANCED_TAB, count == 0 ? "Advanced" : "Advanced (" + count + " set)");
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
