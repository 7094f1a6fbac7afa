package org.sparsedespeckle.ui;

import java.util.Map;
import java.util.Objects;
import javax.swing.JComponent;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.graphbuilder.gpf.ui.BaseOperatorUI;
import org.esa.snap.graphbuilder.gpf.ui.UIValidation;
import org.esa.snap.ui.AppContext;
import org.esa.snap.ui.help.HelpDisplayer;
import org.jspecify.annotations.Nullable;

/** Puts the panel into SNAP's operator dialog and Graph Builder. It is public only for SNAP. */
public final class SparseDespeckleUi extends BaseOperatorUI {
  private @Nullable DespecklePanel panel;
  private @Nullable Product source;
  private @Nullable Scene scene;

  /** SNAP makes one for each dialog and each node of a graph. */
  public SparseDespeckleUi() {}

  @Override
  @SuppressWarnings("checkstyle:MethodName")
  public JComponent CreateOpTab(String operator, Map<String, Object> parameters, AppContext app) {
    initializeOperatorUI(operator, parameters);
    DespecklePanel created = new DespecklePanel(() -> HelpDisplayer.show("sparseDespeckle"));
    panel = created;
    created.setScene(scene);
    initParameters();
    return created.component();
  }

  @Override
  public void initParameters() {
    if (panel != null) {
      panel.show(Entries.from(paramMap));
    }
  }

  /**
   * Leaves the bands for the operator to judge: Graph Builder asks before it passes on a changed
   * source, and would never pass it on after an error here.
   */
  @Override
  public UIValidation validateParameters() {
    String problem = panel == null ? "" : panel.entries().problem().orElse("");
    return new UIValidation(
        problem.isEmpty() ? UIValidation.State.OK : UIValidation.State.ERROR, problem);
  }

  @Override
  public void updateParameters() {
    if (panel != null) {
      panel.entries().store(paramMap);
    }
  }

  /** SNAP's own method would also refill the panel from the map, and lose what was just typed. */
  @Override
  public void setSourceProducts(Product @Nullable [] products) {
    sourceProducts = products;
    Product first = products == null || products.length == 0 ? null : products[0];
    if (!Objects.equals(first, source)) {
      source = first;
      scene = first == null ? null : new ProductScene(first);
      if (panel != null) {
        panel.setScene(scene);
      }
    }
  }
}
