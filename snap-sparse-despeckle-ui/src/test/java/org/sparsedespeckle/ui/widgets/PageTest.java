package org.sparsedespeckle.ui.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import org.junit.jupiter.api.Test;

class PageTest {
  private static final Rectangle SCREEN = new Rectangle(0, 20, 1366, 748);
  private static final Rectangle WINDOW = new Rectangle(400, 50, 700, 700);

  @Test
  void aWindowGrowsAsFarAsTheScreenAllows() {
    assertThat(Page.grown(WINDOW, 480, 200, SCREEN)).isEqualTo(new Rectangle(186, 20, 1180, 748));
  }

  @Test
  void aWindowNeverShrinks() {
    assertThat(Page.grown(WINDOW, -100, 0, SCREEN)).isEqualTo(WINDOW);
    assertThat(Page.grown(WINDOW, 100, 100, new Rectangle(640, 480))).isEqualTo(WINDOW);
  }
}
