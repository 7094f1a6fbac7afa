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
  private final Note speckle = new Note("speckle");
  private final Note runTime = new Note("runTime");
  private final Note remarks = new Note("remarks");
  private final GridPanel place = new GridPanel();
  private final GridPanel rows = new GridPanel();
  private @Nullable Subject subject;
  private @Nullable Region requested;
  private List<String> planned = List.of();
  private boolean inView;
  private boolean consented;

  public PreviewPanel() {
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
    speckle.setRows(1);
    runTime.setRows(1);
    remarks.setRows(1);
    rows.row(place.row(new JLabel("Band:"), band, consent, position))
        .wide(speckle)
        .growing(1, viewer.component())
        .wide(runTime)
        .wide(remarks);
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
    place.setVisible(true);
    viewer.fit(plan.image());
    refresh();
  }

  /** Stops previewing, and says why. */
  public void suspend(String reason) {
    subject = null;
    refresh();
    place.setVisible(false);
    showFailure(reason);
  }

  @Override
  public void show(Picture picture, List<String> bands) {
    band.setChoices(bands);
    viewer.show(picture);
    speckle.setText(Phrases.of(picture.estimate()));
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
      showFailure(Phrases.CLOSED);
      return;
    }
    boolean waiting = now.source().isComputed() && !consented;
    askConsent(waiting);
    if (waiting) {
      showFailure(NEEDS_CONSENT);
    } else if (inView) {
      viewer.markStale();
      say("Computing the preview...");
      pause.restart();
    }
  }

  private void askConsent(boolean asking) {
    consent.setVisible(asking);
    position.setVisible(!asking);
  }

  private void say(String status) {
    speckle.setText(status);
    runTime.setText("");
    remarks.setText("");
  }

  private void request() {
    Subject now = subject;
    if (now != null) {
      requested = viewer.crop();
      previewer.request(new Previewer.Request(now.source(), now.order(), band.text(), requested));
    }
  }
}
