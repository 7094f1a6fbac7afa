package org.sparsedespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.ui.form.Entries;
import org.sparsedespeckle.ui.source.MemorySource;
import org.sparsedespeckle.ui.widgets.Editor;
import org.sparsedespeckle.ui.widgets.Fold;
import org.sparsedespeckle.ui.widgets.Note;

class LayoutTest {
  private final DespecklePanel panel = new DespecklePanel(() -> {}, false);
  private final JComponent page = panel.component();

  @BeforeEach
  void fill() throws Exception {
    SwingUtilities.invokeAndWait(
        () -> {
          panel.setSource(new MemorySource("Sigma0_VV_mst_01Jan2020", "Sigma0_VV_slv1_13Jan2020"));
          panel.show(Entries.from(Map.of("solver", "admm", "looks", "4,4")));
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"sourceBands", "after"})
  void growsBothWays(String name) throws Exception {
    Component part = Widgets.find(page, name, Component.class);
    Widgets.resize(page, 700, 700);
    Dimension small = part.getSize();
    Widgets.resize(page, 1500, 1100);
    assertThat(part.getWidth()).isGreaterThan(2 * small.width);
    assertThat(part.getHeight()).isGreaterThan(small.height + 60);
  }

  @Test
  void aWideLowPageHasThePreviewBesideTheForm() throws Exception {
    SwingUtilities.invokeAndWait(() -> Widgets.find(page, "Advanced", Fold.class).doClick(0));
    Widgets.resize(page, 1500, 420);
    Component after = Widgets.find(page, "after", Component.class);
    assertThat(after.getHeight()).isGreaterThan(220);
    assertThat(SwingUtilities.convertPoint(after, 0, after.getHeight(), page).y).isLessThan(420);
  }

  @ParameterizedTest
  @ValueSource(ints = {570, 700, 1500})
  void cutsNothingOffAndScrollsOnlyDownwards(int width) throws Exception {
    Widgets.resize(page, width, 280);
    assertThat(Widgets.all(page).filter(Widgets::isUnfolded))
        .filteredOn(
            part ->
                part instanceof Note
                    || part instanceof Editor
                    || (part instanceof JLabel label && label.getLabelFor() != null))
        .isNotEmpty()
        .allSatisfy(
            part -> {
              Rectangle place =
                  SwingUtilities.convertRectangle(part.getParent(), part.getBounds(), page);
              assertThat(place.getMaxX()).as("%s", part).isLessThanOrEqualTo(width);
              assertThat(place.width).isGreaterThanOrEqualTo(part.getPreferredSize().width);
              assertThat(place.height).isGreaterThanOrEqualTo(part.getPreferredSize().height);
            });
  }
}
