package org.sparsedespeckle.ui;

import com.bc.ceres.binding.Property;
import com.bc.ceres.binding.PropertySet;
import java.util.Map;
import java.util.Objects;
import javax.swing.JComponent;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.graphbuilder.gpf.ui.BaseOperatorUI;
import org.esa.snap.graphbuilder.gpf.ui.UIValidation;
import org.esa.snap.ui.AppContext;
import org.esa.snap.ui.help.HelpDisplayer;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.ui.form.Entries;
import org.sparsedespeckle.ui.source.PreviewSource;
import org.sparsedespeckle.ui.source.ProductSource;

/**
 * Puts either operator's panel into SNAP's operator dialog and Graph Builder. It is public only for
 * SNAP.
 */
public final class SparseDespeckleUi extends BaseOperatorUI {
  private @Nullable DespecklePanel panel;
  private @Nullable Product product;
  private boolean polarimetric;

  /** SNAP makes one for each dialog and each node of a graph. */
  public SparseDespeckleUi() {}

  @Override
  @SuppressWarnings("checkstyle:MethodName")
  public JComponent CreateOpTab(String operator, Map<String, Object> parameters, AppContext app) {
    initializeOperatorUI(operator, parameters);
    dropUnusedOldParameters();
    polarimetric = operator.equalsIgnoreCase("Polarimetric-Sparse-Despeckle");
    String help = polarimetric ? "polarimetricSparseDespeckle" : "sparseDespeckle";
    DespecklePanel created = new DespecklePanel(() -> HelpDisplayer.show(help), polarimetric);
    panel = created;
    created.setSource(source());
    initParameters();
    return created.component();
  }

  /**
   * Graph Builder saves every parameter that it knows of. Those of SNAP's own filter, which the
   * operator accepts and ignores, belong only in a node that came with them.
   */
  private void dropUnusedOldParameters() {
    PropertySet properties = getPropertySet();
    for (Property property : properties.getProperties()) {
      if (property.getDescriptor().isDeprecated() && paramMap.get(property.getName()) == null) {
        properties.removeProperty(property);
      }
    }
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
      if (polarimetric) {
        paramMap.remove(Entries.RATIO);
      }
    }
  }

  /** SNAP's own method would also refill the panel from the map, and lose what was just typed. */
  @Override
  public void setSourceProducts(Product @Nullable [] products) {
    sourceProducts = products;
    Product first = products == null || products.length == 0 ? null : products[0];
    if (!Objects.equals(first, product)) {
      product = first;
      if (panel != null) {
        panel.setSource(source());
      }
    }
  }

  private @Nullable PreviewSource source() {
    return product == null ? null : new ProductSource(product, polarimetric);
  }
}
