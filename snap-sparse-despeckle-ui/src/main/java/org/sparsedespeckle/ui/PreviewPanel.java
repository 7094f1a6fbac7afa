package org.sparsedespeckle.ui;

import java.util.List;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;

/** The preview. It works only while it is in view, and only once the user has paused. */
final class PreviewPanel implements Previewer.Listener {
  private static final int PAUSE_MILLIS = 200;
  private static final String NEEDS_CONSENT =
      "The operators before this one have to run for a preview, which can be slow and can fetch"
          + " their auxiliary data. Press Compute preview to start them in the background.";

  private record Subject(Scene scene, List<Scene.Input> inputs) {}

  private final Previewer previewer = new Previewer(SwingUtilities::invokeLater, this);
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> request());
  private final ChoiceEditor band = new ChoiceEditor(List.of(), false, this::refresh);
  private final JButton consent = new JButton("Compute preview");
  private final JLabel position = new JLabel();
  private final Viewer viewer = new Viewer(this::refresh);
  private final Note speckle = new Note("speckle");
  private final Note runTime = new Note("runTime");
  private final Note remarks = new Note("remarks");
  private final Rows rows = new Rows();
  private @Nullable Subject subject;
  private boolean inView;
  private boolean consented;

  PreviewPanel() {
    pause.setRepeats(false);
    band.setName("previewBand");
    band.setPrototypeDisplayValue("Intensity_IW1_VV_mst_01Jan2020");
    position.setName("position");
    consent.setName("consent");
    consent.setVisible(false);
    consent.addActionListener(
        event -> {
          consented = true;
          refresh();
        });
    speckle.setRows(1);
    runTime.setRows(1);
    remarks.setRows(2);
    rows.row(new Rows().row(new JLabel("Band:"), band, consent, position))
        .row(viewer.component())
        .row(speckle)
        .row(runTime)
        .row(remarks);
  }

  JComponent component() {
    return rows;
  }

  void setInView(boolean shown) {
    inView = shown;
    refresh();
  }

  /** Previews one of the bands that a run would filter. */
  void preview(Scene scene, List<Scene.Input> inputs) {
    String chosen = band.text();
    List<String> names = inputs.stream().map(Scene.Input::name).toList();
    DefaultComboBoxModel<String> choices = new DefaultComboBoxModel<>(names.toArray(String[]::new));
    if (names.contains(chosen)) {
      choices.setSelectedItem(chosen);
    }
    band.setModel(choices);
    subject = new Subject(scene, inputs);
    refresh();
  }

  /** Stops previewing, and says why. */
  void suspend(String reason) {
    subject = null;
    refresh();
    consent.setVisible(false);
    showFailure(reason);
  }

  @Override
  public void show(Picture picture) {
    viewer.show(picture);
    boolean looksGiven =
        subject != null && shown(subject).settings().get(Parameter.LOOKS).isPresent();
    speckle.setText(Words.speckle(picture.estimate(), looksGiven));
    runTime.setText("Expected run time: measuring...");
    remarks.setText(String.join(" ", picture.estimate().notes()));
  }

  @Override
  public void showRunTime(String sentence) {
    runTime.setText(sentence);
  }

  @Override
  public void showFailure(String message) {
    viewer.clear();
    say(message);
  }

  private void refresh() {
    previewer.cancel();
    pause.stop();
    Subject now = subject;
    if (now == null) {
      return;
    }
    if (now.scene().isClosed()) {
      showFailure(Words.CLOSED);
      return;
    }
    viewer.fit(Previewer.bounds(shown(now).samples()));
    Region crop = viewer.crop();
    position.setText(
        "Centre at x = "
            + (crop.x() + crop.width() / 2)
            + ", y = "
            + (crop.y() + crop.height() / 2));
    boolean waiting = now.scene().isComputed() && !consented;
    consent.setVisible(waiting);
    if (waiting) {
      showFailure(NEEDS_CONSENT);
    } else if (inView) {
      viewer.markStale();
      say("Computing the preview...");
      pause.restart();
    }
  }

  private void say(String status) {
    speckle.setText(status);
    runTime.setText("");
    remarks.setText("");
  }

  private void request() {
    Subject now = subject;
    if (now != null) {
      previewer.request(
          new Previewer.Request(now.scene(), now.inputs(), shown(now), viewer.crop()));
    }
  }

  private Scene.Input shown(Subject now) {
    return now.inputs().get(band.getSelectedIndex());
  }
}
