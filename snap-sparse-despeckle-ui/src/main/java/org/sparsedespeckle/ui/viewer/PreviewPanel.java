package org.sparsedespeckle.ui.viewer;

import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.engine.Plan;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.ui.preview.Phrases;
import org.sparsedespeckle.ui.preview.Picture;
import org.sparsedespeckle.ui.preview.Previewer;
import org.sparsedespeckle.ui.source.PreviewSource;
import org.sparsedespeckle.ui.widgets.ChoiceEditor;
import org.sparsedespeckle.ui.widgets.GridPanel;
import org.sparsedespeckle.ui.widgets.Note;

/** The preview. It works only while it is in view, and only once the user has paused. */
public final class PreviewPanel implements Previewer.Listener {
  private static final int PAUSE_MILLIS = 200;
  private static final String NEEDS_CONSENT =
      "The operators before this one have to run for a preview, which can be slow and can fetch"
          + " their auxiliary data. Press Compute preview to start them in the background.";

  private record Subject(PreviewSource source, PreviewSource.Order order) {}

  private final Previewer previewer = new Previewer(SwingUtilities::invokeLater, this);
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> request());
  private final ChoiceEditor band = new ChoiceEditor(List.of(), false, this::refresh);
  private final JButton consent = new JButton("Compute preview");
  private final JLabel position = new JLabel();
  private final Viewer viewer = new Viewer(this::moved);
  private final Note status = new Note("status");
  private final GridPanel place = new GridPanel();
  private final GridPanel rows = new GridPanel();
  private final ReportView report;
  private @Nullable Subject subject;
  private @Nullable Region requested;
  private List<String> planned = List.of();
  private boolean inView;
  private boolean consented;

  /** Makes a preview that keeps a report in step with what it shows. */
  public PreviewPanel(ReportView report) {
    this.report = report;
    pause.setRepeats(false);
    band.setName("previewBand");
    position.setName("position");
    position.setToolTipText("The pixel at the centre of the crop.");
    consent.setName("consent");
    consent.addActionListener(
        event -> {
          consented = true;
          refresh();
        });
    askConsent(false);
    status.setRows(1);
    rows.row(place.row(new JLabel("Band:"), band, consent, position))
        .growing(1, viewer.component())
        .wide(status);
  }

  public JComponent component() {
    return rows;
  }

  public void setInView(boolean shown) {
    inView = shown;
    refresh();
  }

  /**
   * Previews one of the bands that a run would filter.
   *
   * @throws BadInputException if the run would refuse the product or the bands
   */
  public void preview(PreviewSource source, PreviewSource.Order order) {
    Plan plan = source.plan(order);
    if (!plan.titles().equals(planned)) {
      planned = plan.titles();
      band.setChoices(planned);
    }
    subject = new Subject(source, order);
    report.showPlan(plan);
    place.setVisible(true);
    viewer.fit(plan.image());
    refresh();
  }

  /** Stops previewing, and says why. */
  public void suspend(String reason) {
    subject = null;
    report.clear();
    refresh();
    place.setVisible(false);
    showFailure(reason);
  }

  @Override
  public void showMeasured(Run run) {
    band.setChoices(run.plan().titles());
    report.showRun(run);
  }

  @Override
  public void show(Picture picture) {
    viewer.show(picture);
    status.setText("Expected run time: measuring...");
  }

  @Override
  public void showRunTime(String sentence) {
    status.setText(sentence);
  }

  @Override
  public void showFailure(String message) {
    viewer.clear();
    status.setText(message);
  }

  /**
   * A crop within the last one needs no new picture. That also ends the circle in which a result's
   * text takes room from the pictures, whose new size would ask for a new result.
   */
  private void moved() {
    Region crop = viewer.crop();
    position.setText(
        "At x = " + (crop.x() + crop.width() / 2) + ", y = " + (crop.y() + crop.height() / 2));
    if (requested == null || !requested.intersect(crop).equals(crop)) {
      refresh();
    }
  }

  private void refresh() {
    previewer.cancel();
    pause.stop();
    requested = null;
    Subject now = subject;
    if (now == null) {
      return;
    }
    if (now.source().isClosed()) {
      suspend(Phrases.CLOSED);
      return;
    }
    boolean waiting = now.source().isComputed() && !consented;
    askConsent(waiting);
    if (waiting) {
      showFailure(NEEDS_CONSENT);
    } else if (inView) {
      viewer.markStale();
      status.setText("Computing the preview...");
      pause.restart();
    }
  }

  private void askConsent(boolean asking) {
    consent.setVisible(asking);
    position.setVisible(!asking);
  }

  private void request() {
    Subject now = subject;
    if (now != null) {
      requested = viewer.crop();
      previewer.request(new Previewer.Request(now.source(), now.order(), band.text(), requested));
    }
  }
}
