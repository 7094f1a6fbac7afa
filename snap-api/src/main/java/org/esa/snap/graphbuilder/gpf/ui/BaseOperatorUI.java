package org.esa.snap.graphbuilder.gpf.ui;

import com.bc.ceres.binding.PropertySet;
import java.util.Map;
import javax.swing.JComponent;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.ui.AppContext;

public abstract class BaseOperatorUI {
  protected Map<String, Object> paramMap = Map.of();
  protected Product[] sourceProducts = {};

  @SuppressWarnings("checkstyle:MethodName")
  public abstract JComponent CreateOpTab(String name, Map<String, Object> map, AppContext context);

  public abstract void initParameters();

  public abstract UIValidation validateParameters();

  public abstract void updateParameters();

  protected native void initializeOperatorUI(String name, Map<String, Object> map);

  public native PropertySet getPropertySet();

  public native void setSourceProducts(Product[] products);
}
