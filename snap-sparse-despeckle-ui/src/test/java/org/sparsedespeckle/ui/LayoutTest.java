package org.sparsedespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.ui.source.MemorySource;
import org.sparsedespeckle.ui.widgets.Editor;
import org.sparsedespeckle.ui.widgets.Note;

class LayoutTest {
  private final DespecklePanel panel = new DespecklePanel(() -> {}, false);
  private final JComponent page = panel.component();

  private Dimension open(int bands) throws Exception {
    String[] names =
        IntStream.range(0, bands)
            .mapToObj(i -> "Sigma0_IW1_VV_slv" + i + "_25Dec2024")
            .toArray(String[]::new);
    SwingUtilities.invokeAndWait(() -> panel.setSource(new MemorySource(names)));
    Dimension size = Widgets.ask(page::getPreferredSize);
    Widgets.resize(page, size.width, size.height);
    return size;
  }

  private Component part(String name) {
    return Widgets.find(page, name, Component.class);
  }

  private Rectangle place(Component part) {
    return SwingUtilities.convertRectangle(part.getParent(), part.getBounds(), page);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20, 200})
  void opensSmallWithBandsPicturesAndReportInView(int bands) throws Exception {
    Dimension size = open(bands);
    assertThat(size.width).isLessThan(1000);
    assertThat(size.height).isLessThan(450);
    Component row = part("band Sigma0_IW1_VV_slv0_25Dec2024");
    assertThat(part("sourceBands").getHeight()).isGreaterThan(5 * row.getHeight());
    assertThat(part("after").getHeight()).isGreaterThan(140);
    Component report = part("report").getParent();
    assertThat(new Component[] {part("sourceBands"), part("joint"), part("ratio"), report})
        .allMatch(part -> new Rectangle(size).contains(place(part)));
  }

  @Test
  void spareRoomGoesToThePicturesAndTheBands() throws Exception {
    open(20);
    Dimension picture = part("after").getSize();
    int list = part("sourceBands").getHeight();
    Widgets.resize(page, 1600, 800);
    assertThat(part("after").getWidth()).isGreaterThan(2 * picture.width);
    assertThat(part("after").getHeight()).isGreaterThan(2 * picture.height);
    assertThat(part("sourceBands").getHeight()).isGreaterThan(2 * list);
  }

  @Test
  void withoutThePreviewTheReportHasItsRoom() throws Exception {
    Dimension size = open(20);
    SwingUtilities.invokeAndWait(((AbstractButton) part("Preview"))::doClick);
    Widgets.resize(page, size.width, size.height);
    assertThat(part("report").getParent().getHeight()).isGreaterThan(300);
  }

  @ParameterizedTest
  @CsvSource({"900, 0", "900, 1", "1500, 0", "1500, 1"})
  void cutsNothingOffAndScrollsOnlyDownwards(int width, int tab) throws Exception {
    open(2);
    SwingUtilities.invokeAndWait(() -> ((JTabbedPane) part("tabs")).setSelectedIndex(tab));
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
              Rectangle place = place(part);
              assertThat(place.getMaxX()).as("%s", part).isLessThanOrEqualTo(width);
              assertThat(place.width).isGreaterThanOrEqualTo(part.getPreferredSize().width);
              assertThat(place.height).isGreaterThanOrEqualTo(part.getPreferredSize().height);
            });
  }
}
