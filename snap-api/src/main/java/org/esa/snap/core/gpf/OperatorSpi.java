package org.esa.snap.core.gpf;

import java.awt.RenderingHints;
import java.util.Map;
import org.esa.snap.core.datamodel.Product;

public abstract class OperatorSpi {
  protected OperatorSpi(Class<? extends Operator> operatorClass) {}

  public native Operator createOperator(
      Map<String, Object> parameters, Map<String, Product> sources);

  public native Operator createOperator(
      Map<String, Object> parameters, Map<String, Product> sources, RenderingHints hints);
}
