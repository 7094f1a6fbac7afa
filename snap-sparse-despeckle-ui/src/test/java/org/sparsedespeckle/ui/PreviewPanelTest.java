package org.sparsedespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparsedespeckle.ui.Widgets.ask;

import java.awt.event.MouseEvent;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(180)
class PreviewPanelTest {
  private final MemoryScene scene = new MemoryScene("VV", "VH");
  private final PreviewPanel panel = new PreviewPanel();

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
          panel.preview(scene, scene.inputs(Entries.from(Map.of("preset", "fast", "looks", 1))));
        });
  }

  private String note(String name) throws Exception {
    return ask(() -> find(name, Note.class).getText());
  }

  private void awaitRunTime() throws Exception {
    while (!note("runTime").contains("threads")) {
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
    assertThat(note("speckle")).contains("Read as intensity", "Looks: 1.0 (given)");
    assertThat(scene.readOnEventThread).isFalse();
  }

  @Test
  void startsNothingOutOfView() throws Exception {
    preview(false);
    assertThat(note("speckle")).doesNotContain("Computing");
    preview(true);
    assertThat(note("speckle")).containsAnyOf("Computing", "Looks");
  }

  @Test
  void asksBeforeItRunsOtherOperators() throws Exception {
    scene.computed = true;
    preview(true);
    assertThat(note("speckle")).contains("Press Compute preview");
    assertThat(scene.reads).hasValue(0);
    SwingUtilities.invokeAndWait(() -> find("consent", AbstractButton.class).doClick(0));
    awaitRunTime();
    assertThat(scene.reads).hasPositiveValue();
  }

  @Test
  void draggingMovesTheCropAsFarAsTheImagesEdge() throws Exception {
    preview(false);
    JLabel position = find("position", JLabel.class);
    assertThat(ask(position::getText)).isEqualTo("Centre at x = 150, y = 130");
    SwingUtilities.invokeAndWait(() -> drag(50, 40));
    assertThat(ask(position::getText)).isEqualTo("Centre at x = 160, y = 130");
    SwingUtilities.invokeAndWait(() -> drag(0, 900));
    assertThat(ask(position::getText))
        .isEqualTo("Centre at x = " + CropView.SIDE / 2 + ", y = 130");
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
