package org.sparsedespeckle.ui.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparsedespeckle.ui.Widgets.ask;

import java.awt.event.MouseEvent;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JScrollBar;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sparsedespeckle.ui.Widgets;
import org.sparsedespeckle.ui.form.Entries;
import org.sparsedespeckle.ui.source.MemorySource;
import org.sparsedespeckle.ui.widgets.ChoiceEditor;
import org.sparsedespeckle.ui.widgets.Note;

@Timeout(180)
class PreviewPanelTest {
  private final MemorySource source = new MemorySource("VV", "VH");
  private final ReportView report = new ReportView();
  private final PreviewPanel panel = new PreviewPanel(report);

  @AfterEach
  void stop() throws Exception {
    SwingUtilities.invokeAndWait(() -> panel.setInView(false));
  }

  private <T> T find(String name, Class<T> type) {
    return Widgets.find(panel.component(), name, type);
  }

  private void preview(boolean inView) throws Exception {
    SwingUtilities.invokeAndWait(
        () -> {
          panel.setInView(inView);
          panel.preview(source, Entries.from(Map.of("preset", "fast", "looks", 1)).order());
        });
  }

  private String status() throws Exception {
    return ask(() -> find("status", Note.class).getText());
  }

  /** Only for the event thread. */
  private String lines() {
    return Widgets.find(report.component(), "report", Note.class).getText();
  }

  private void awaitRunTime() throws Exception {
    while (!status().contains("threads")) {
      Thread.sleep(20);
    }
  }

  private void drag(int fromX, int toX) {
    CropView view = find("after", CropView.class);
    view.dispatchEvent(new MouseEvent(view, MouseEvent.MOUSE_PRESSED, 0, 0, fromX, 9, 1, false));
    view.dispatchEvent(new MouseEvent(view, MouseEvent.MOUSE_DRAGGED, 0, 0, toX, 9, 1, false));
  }

  @Test
  void readsNoPixelOnTheEventThread() throws Exception {
    preview(true);
    awaitRunTime();
    assertThat(ask(this::lines)).contains("Band VV: intensity", "looks 1.0 (given)");
    assertThat(source.readOnEventThread).isFalse();
  }

  @Test
  void theMeasuredReportLastsUntilTheOrderChanges() throws Exception {
    preview(true);
    awaitRunTime();
    String measured = ask(this::lines);
    assertThat(measured).containsOnlyOnce("No unit is declared").contains("Band VH: intensity");
    SwingUtilities.invokeAndWait(
        () -> {
          drag(50, 40);
          find("previewBand", ChoiceEditor.class).setSelectedItem("VH");
          assertThat(lines()).isEqualTo(measured);
          panel.preview(source, Entries.from(Map.of("preset", "fast", "looks", "2.0,3")).order());
          assertThat(lines()).contains("Band VH: filtered").doesNotContain("looks");
        });
    awaitRunTime();
    assertThat(ask(this::lines)).containsSubsequence("VV: ", "looks 2.0", "VH: ", "looks 3.0");
  }

  @Test
  void aClosedProductHasNoReport() throws Exception {
    preview(false);
    source.closed = true;
    SwingUtilities.invokeAndWait(() -> drag(50, 40));
    assertThat(ask(this::lines)).isEmpty();
  }

  @Test
  void startsNothingOutOfView() throws Exception {
    preview(false);
    assertThat(status()).doesNotContain("Computing");
    preview(true);
    assertThat(status()).containsAnyOf("Computing", "run time");
  }

  @Test
  void asksBeforeItRunsOtherOperators() throws Exception {
    source.computed = true;
    preview(true);
    assertThat(status()).contains("Press Compute preview");
    assertThat(source.reads).hasValue(0);
    SwingUtilities.invokeAndWait(() -> find("consent", AbstractButton.class).doClick(0));
    awaitRunTime();
    assertThat(source.reads).hasPositiveValue();
  }

  @Test
  void draggingMovesTheCropAsFarAsTheImagesEdge() throws Exception {
    preview(false);
    JLabel position = find("position", JLabel.class);
    assertThat(ask(position::getText)).isEqualTo("At x = 150, y = 130");
    SwingUtilities.invokeAndWait(() -> drag(50, 40));
    assertThat(ask(position::getText)).isEqualTo("At x = 160, y = 130");
    SwingUtilities.invokeAndWait(() -> drag(0, 900));
    assertThat(ask(position::getText)).isEqualTo("At x = " + CropView.LEAST_SIDE / 2 + ", y = 130");
  }

  @Test
  void theCropGrowsAboutItsCentreAndOnlyGrowingNeedsNewWork() throws Exception {
    preview(false);
    JScrollBar columns = find("columns", JScrollBar.class);
    Widgets.resize(panel.component(), 700, 300);
    assertThat(ask(columns::getVisibleAmount))
        .isGreaterThan(200)
        .isEqualTo(find("after", CropView.class).getWidth());
    assertThat(ask(find("position", JLabel.class)::getText)).isEqualTo("At x = 150, y = 130");
    preview(true);
    awaitRunTime();
    int reads = source.reads.get();
    Widgets.resize(panel.component(), 500, 280);
    assertThat(status()).contains("threads");
    assertThat(source.reads).hasValue(reads);
    Widgets.resize(panel.component(), 3000, 300);
    awaitRunTime();
    assertThat(ask(columns::getVisibleAmount)).isEqualTo(MemorySource.WIDTH);
    assertThat(source.reads).hasValueGreaterThan(reads);
  }

  @Test
  void keepsTheChosenBandWhenSettingsChange() throws Exception {
    preview(false);
    ChoiceEditor band = find("previewBand", ChoiceEditor.class);
    SwingUtilities.invokeAndWait(() -> band.setSelectedItem("VH"));
    preview(false);
    assertThat(ask(band::text)).isEqualTo("VH");
  }
}
