package org.esa.snap.core.gpf.internal;

import com.bc.ceres.core.ProgressMonitor;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.OperatorSpi;

public class OperatorContext {
  public native Product[] getSourceProducts();

  public native void executeOperator(ProgressMonitor monitor);

  public native OperatorSpi getOperatorSpi();
}
