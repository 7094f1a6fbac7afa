package org.esa.snap.core.gpf;

import java.awt.RenderingHints;
import java.util.Map;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;

public abstract class OperatorSpi {
  protected OperatorSpi(Class<? extends Operator> operatorClass) {}

  protected OperatorSpi(OperatorDescriptor descriptor) {}

  public native OperatorDescriptor getOperatorDescriptor();

  public final native String getOperatorAlias();

  public native Operator createOperator();

  public native Operator createOperator(
      Map<String, Object> parameters, Map<String, Product> sources);

  public native Operator createOperator(
      Map<String, Object> parameters, Map<String, Product> sources, RenderingHints hints);
}
